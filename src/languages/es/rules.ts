import type { RuleWords } from '../en/rules.js';

export const rules: RuleWords = {
  lateLeaving: {
    lateFrom: (when) => `Dejar una plaza después del ${when} cuenta como baja tardía`,
    stillPays: 'La pagas igual, salvo que alguien la ocupe',
    leftLate: 'bajas tardías',
    label: 'baja tardía',
    late: 'La baja es tardía desde',
  },
  guests: {
    hostPays: (typed, host, amount) =>
      `«${typed}» viene con ${host}, que paga su parte. Para anotarla, envía /q paid ${host} ${amount}`,
    whose: (host, names) =>
      `Para un invitado de ${host}, envía /q guests ${host}: ${names}. Para uno tuyo, envía /q guests "${host} ${names}".`,
    several: (typed, host) =>
      `Varios invitados se llaman «${typed}». Indica quién los trae y quién se queda, así: /q guests ${host}: Luis, o /q guests ${host} 0.`,
  },
  offers: {
    onOffer: (join) =>
      `Se ofrece una plaza libre. Si es para ti, reacciona con ${join} a la oferta.`,
    offer: (names, join, no, when) =>
      `Hay una plaza libre para ti: ${names}\nReacciona aquí con ${join} para ocuparla, o con ${no} para salir de la lista. Después del ${when} pasa a la siguiente persona, si alguien espera.`,
    offeredToYou: (join) =>
      `Se te ofrece una plaza: reacciona con ${join} a la oferta para ocuparla.`,
    confirm: 'Tiempo para ocupar una plaza liberada',
  },
  regulars: {
    keptUntil: (when) =>
      `Las plazas se guardan para los habituales hasta el ${when}. Los demás pueden apuntarse y esperar.`,
    regulars: 'Habituales',
    came: (times, lists) => `quien vino a ${times} de las últimas ${lists}`,
    regularsUntil: 'Se les guardan las plazas hasta',
    halfway: 'la mitad del tiempo entre la publicación y el inicio',
  },
  goNoGo: {
    decision: 'Se decide si se hace',
    decidesAt: (people, when) => `Se cancela si no se llega a ${people}. Decisión: ${when}`,
    deadlinePassed: 'Ese plazo ya pasó. Pon en «decide» menos tiempo antes del comienzo.',
    isOn: 'Se hace',
    declaredOn: 'Se hace: viene suficiente gente.',
    tooFew: 'falta gente',
    short: (people, minimum) =>
      `Para la organización: estaba confirmado, pero quedan ${people} de ${minimum}. Sigue en pie salvo que respondáis /q cancel.`,
  },
  desks: {
    desks: 'Turnos a la vez',
  },
  teams: {
    team: (number, people) => `Equipo ${number} (${people})`,
    teamCount: (most) =>
      `Con esta lista salen de 2 a ${most} equipos. Los acompañantes van con quien los trae.`,
    tooFewForTeams: 'Para hacer equipos hacen falta al menos dos miembros con plaza.',
    tooManyForTeams: (most) => `En un mensaje caben equipos de ${most} personas como máximo.`,
  },
  odds: {
    odds: (position, placed, lists) =>
      `El puesto ${position} de la espera consiguió plaza en ${placed} de ${lists} listas anteriores.`,
  },
};
