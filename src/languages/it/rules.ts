import type { RuleWords } from '../en/rules.js';

export const rules: RuleWords = {
  lateLeaving: {
    lateFrom: (when) => `Lasciare un posto dopo ${when} conta come ritiro tardivo`,
    stillPays: 'Lo paghi comunque, a meno che qualcuno lo prenda',
    leftLate: 'ritiri tardivi',
    label: 'ritiro tardivo',
    late: 'Il ritiro è tardivo da',
  },
  guests: {
    hostPays: (typed, host, amount) =>
      `«${typed}» è ospite di ${host}, che paga la sua quota. Per registrarla, invia /q paid ${host} ${amount}`,
    whose: (host, names) =>
      `Per un ospite di ${host}, invia /q guests ${host}: ${names}. Per uno tuo, invia /q guests "${host} ${names}".`,
    several: (typed, host) =>
      `Più ospiti si chiamano «${typed}». Indica chi li porta e chi resta, così: /q guests ${host}: Luca, oppure /q guests ${host} 0.`,
  },
  offers: {
    onOffer: (join) => `È offerto un posto libero. Se è per te, reagisci con ${join} all’offerta.`,
    offer: (names, join, no, when) =>
      `Si è liberato un posto per te: ${names}\nReagisci qui con ${join} per prenderlo, o con ${no} per uscire dalla lista. Dopo ${when} passa alla persona successiva, se qualcuno attende.`,
    offeredToYou: (join) =>
      `Ti è offerto un posto: reagisci con ${join} all’offerta per prenderlo.`,
    confirm: 'Tempo per prendere un posto liberato',
  },
  regulars: {
    keptUntil: (when) =>
      `I posti sono riservati agli abituali fino a ${when}. Gli altri possono iscriversi e attendere.`,
    regulars: 'Abituali',
    came: (times, lists) => `chi è venuto ${times} delle ultime ${lists} volte`,
    regularsUntil: 'Posti riservati a loro fino a',
    halfway: 'metà del tempo tra il post e l’inizio',
  },
  goNoGo: {
    decision: 'Si decide se si fa',
    decidesAt: (people, when) => `Si annulla se non si arriva a ${people}. Decisione: ${when}`,
    deadlinePassed: 'Quella scadenza è passata. Indica in «decide» meno tempo prima dell’inizio.',
    isOn: 'Si fa',
    declaredOn: 'Si fa: ci sono abbastanza persone.',
    tooFew: 'troppo poche persone',
    short: (people, minimum) =>
      `Per gli organizzatori: era confermato, ma restano ${people} su ${minimum}. Resta confermato, a meno che rispondiate /q cancel.`,
  },
  desks: {
    desks: 'Turni in contemporanea',
  },
  teams: {
    team: (number, people) => `Squadra ${number} (${people})`,
    teamCount: (most) =>
      `Con questa lista si fanno da 2 a ${most} squadre. Gli ospiti restano con chi li porta.`,
    tooFewForTeams: 'Per fare le squadre servono almeno due membri con un posto.',
    tooManyForTeams: (most) => `In un messaggio stanno squadre per al massimo ${most} persone.`,
  },
  odds: {
    odds: (position, placed, lists) =>
      `La posizione ${position} in attesa ha ottenuto un posto in ${placed} su ${lists} liste precedenti.`,
  },
};
