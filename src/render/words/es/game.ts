import type { GameWords } from '../en/game.js';

export const game: GameWords = {
  decision: 'Se decide si se hace',
  decidesAt: (people, when) => `Se cancela si no se llega a ${people}. Decisión: ${when}`,
  deadlinePassed: 'Ese plazo ya pasó. Pon en «decide» menos tiempo antes del comienzo.',
  isOn: 'Se hace',
  declaredOn: 'Se hace: viene suficiente gente.',
  tooFew: 'falta gente',
  short: (people, minimum) =>
    `Para la organización: estaba confirmado, pero quedan ${people} de ${minimum}. Sigue en pie salvo que respondáis /q cancel.`,
  conditional: 'Vienen si hay suficientes',
  onlyIf: (people) => `si hay ${people}`,
  youIf: (people) => `vienes si hay ${people}`,
  enough: (names) => `Ya hay suficientes, así que ahora en la lista: ${names}`,
  enoughAlready: (people) => `Ya hay ${people}, así que sigues en la lista.`,
  ifRange: (most) => `Indica cuántas personas necesitas, contándote a ti: de 2 a ${most}.`,
  ifWithGuests: 'Así se quitarían tus acompañantes. Si es lo que quieres, envía antes /q guests 0.',
  ifAfterTurn: 'En la lista ya constas como atendido o ausente. Habla con la organización.',
  team: (number, people) => `Equipo ${number} (${people})`,
  teamCount: (most) =>
    `Con esta lista salen de 2 a ${most} equipos. Los acompañantes van con quien los trae.`,
  tooFewForTeams: 'Para hacer equipos hacen falta al menos dos miembros con plaza.',
  tooManyForTeams: (most) => `En un mensaje caben equipos de ${most} personas como máximo.`,
  stillTelling: 'El último aviso aún se está enviando. Envía esto de nuevo en un minuto.',
  nobodyToTell: 'Aún no hay nadie en esa lista.',
  toldUnmentioned: (most) =>
    `La lista tiene más de ${most} personas, así que el aviso no menciona a nadie.`,
};
