import type { DateWords } from '../en/dates.js';

export const dates: DateWords = {
  changed: 'Modificato solo per questa data',
  movedFrom: (when: string) => `Spostato da ${when}`,
  opensAt: (when: string) => `Iscrizioni da ${when}`,
  newPlace: (where: string) => `Nuovo luogo: ${where}.`,
  noPlace: 'Il luogo annunciato non vale più.',
  sayWhen: 'Non capisco il nuovo orario. Scrivilo così: «/q move a gio 14:30».',
  sayWhat:
    'Scrivi che cosa cambia, per esempio «/q change when: gio 20:00» o «/q change where: Sala 9». «/q change none» annulla la modifica.',
  notChanged: 'Quella data non è stata modificata.',
  taken: (date: string) => `${date} è un’altra data di questo evento. Scegli un altro orario.`,
  posted: (key: string) => `La lista è già pubblicata, quindi «${key}» non può cambiare.`,
  same: 'Quella data è già così.',
  calledOff: 'Date annullate',
  resumed: 'Date ripristinate',
  needsEnd:
    'Indica il primo e l’ultimo giorno, per 100 date al massimo, ad esempio «/q cancel 16 febbraio - 2 marzo».',
  whichEvents: (events) =>
    `In quei giorni ci sono più eventi: ${events}. Scrivi un nome, o «tutti», subito dopo il comando.`,
  whichDay: (typed) =>
    `Non ho fatto nulla: «${typed}» può essere il nuovo giorno o la data da cambiare. Rispondi al post della lista, o scrivi prima il nome dell’evento.`,
  reasonOrDate: (typed) =>
    `Non ho fatto nulla: «${typed}» è una data o il motivo? Scrivi prima le date, come in «/q cancel 16 febbraio - 2 marzo». Se è il motivo, invia:`,
  reasonOrPerson: (typed) =>
    `Non ho fatto nulla: così si annullerebbe tutto l’evento. Per togliere «${typed}» dalla lista, usa /q remove. Se è il motivo, mettilo tra "virgolette".`,
  reasonOrOther: (typed) =>
    `Non ho fatto nulla: così si annullerebbe tutto l’evento. Se è ciò che vuoi e «${typed}» è il motivo, mettilo tra "virgolette".`,
};
