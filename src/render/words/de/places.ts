import type { PlaceWords } from '../en/places.js';

export const places: PlaceWords = {
  keptUntil: (when) =>
    `Die Plätze sind bis ${when} für Stammgäste reserviert. Andere können sich schon eintragen und warten.`,
  onOffer: (join) =>
    `Ein freier Platz wird angeboten. Gilt das dir, reagiere mit ${join} auf das Angebot.`,
  lateFrom: (when) => `Wer seinen Platz nach ${when} aufgibt, sagt spät ab`,
  offer: (names, join, no, when) =>
    `Für dich ist ein Platz frei: ${names}\nReagiere hier mit ${join}, um ihn zu nehmen, oder mit ${no}, um dich auszutragen. Nach ${when} geht er an die nächste Person, falls jemand wartet.`,
  offeredToYou: (join) =>
    `Dir wird ein Platz angeboten: Reagiere mit ${join} auf das Angebot, um ihn zu nehmen.`,
  odds: (position, placed, lists) =>
    `Position ${position} der Warteliste bekam auf ${placed} von ${lists} früheren Listen einen Platz.`,
  leftLate: 'spät abgesagt',
  regulars: 'Stammgäste',
  came: (times, lists) => `wer bei ${times} der letzten ${lists} Termine dabei war`,
  regularsUntil: 'Plätze für sie reserviert bis',
  halfway: 'zur Hälfte der Zeit zwischen Beitrag und Beginn',
  confirm: 'Zeit, einen frei gewordenen Platz zu nehmen',
  late: 'Absagen gelten als spät ab',
};
