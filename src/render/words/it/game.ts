import type { GameWords } from '../en/game.js';

export const game: GameWords = {
  decision: 'Si decide se si fa',
  decidesAt: (people, when) => `Si annulla se non si arriva a ${people}. Decisione: ${when}`,
  deadlinePassed: 'Quella scadenza è passata. Indica in «decide» meno tempo prima dell’inizio.',
  isOn: 'Si fa',
  declaredOn: 'Si fa: ci sono abbastanza persone.',
  tooFew: 'troppo poche persone',
  short: (people, minimum) =>
    `Per gli organizzatori: era confermato, ma restano ${people} su ${minimum}. Resta confermato, a meno che rispondiate /q cancel.`,
  conditional: 'Vengono se si è abbastanza',
  onlyIf: (people) => `se si è in ${people}`,
  youIf: (people) => `vieni se si è in ${people}`,
  enough: (names) => `Il numero è raggiunto, quindi ora in lista: ${names}`,
  enoughAlready: (people) => `Siete già in ${people}, quindi resti in lista.`,
  ifRange: (most) => `Indica quante persone servono, te compreso: da 2 a ${most}.`,
  ifWithGuests: 'Così i tuoi ospiti verrebbero tolti. Se è ciò che vuoi, invia prima /q guests 0.',
  ifAfterTurn: 'In lista risulti già come servito o assente. Chiedi a un organizzatore.',
  team: (number, people) => `Squadra ${number} (${people})`,
  teamCount: (most) =>
    `Con questa lista si fanno da 2 a ${most} squadre. Gli ospiti restano con chi li porta.`,
  tooFewForTeams: 'Per fare le squadre servono almeno due membri con un posto.',
  tooManyForTeams: (most) => `In un messaggio stanno squadre per al massimo ${most} persone.`,
  stillTelling: 'L’ultimo avviso è ancora in uscita. Invia di nuovo tra un minuto.',
  nobodyToTell: 'In quella lista non c’è ancora nessuno.',
  toldUnmentioned: (most) =>
    `La lista ha più di ${most} persone, quindi l’avviso non menziona nessuno.`,
};
