import type { PlaceWords } from '../en/places.js';

export const places: PlaceWords = {
  keptUntil: (when) =>
    `I posti sono riservati agli abituali fino a ${when}. Gli altri possono iscriversi e attendere.`,
  onOffer: (join) => `È offerto un posto libero. Se è per te, reagisci con ${join} all’offerta.`,
  lateFrom: (when) => `Lasciare un posto dopo ${when} conta come ritiro tardivo`,
  offer: (names, join, no, when) =>
    `Si è liberato un posto per te: ${names}\nReagisci qui con ${join} per prenderlo, o con ${no} per uscire dalla lista. Dopo ${when} passa alla persona successiva, se qualcuno attende.`,
  offeredToYou: (join) => `Ti è offerto un posto: reagisci con ${join} all’offerta per prenderlo.`,
  odds: (position, placed, lists) =>
    `La posizione ${position} in attesa ha ottenuto un posto in ${placed} su ${lists} liste precedenti.`,
  leftLate: 'ritiri tardivi',
  regulars: 'Abituali',
  came: (times, lists) => `chi è venuto ${times} delle ultime ${lists} volte`,
  regularsUntil: 'Posti riservati a loro fino a',
  halfway: 'metà del tempo tra il post e l’inizio',
  confirm: 'Tempo per prendere un posto liberato',
  late: 'Il ritiro è tardivo da',
};
