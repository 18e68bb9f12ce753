import type { meant as english } from '../en/meant.js';

export const meant: typeof english = {
  join: 'Soll ich dich eintragen?',
  leave: 'Soll ich dich austragen?',
  maybe: 'Soll ich dich als „vielleicht“ eintragen?',
  done: 'Warst du schon dran?',
  skip: 'Lässt du andere vor?',
  moreGuests: (guests) => `Soll ich dich mit +${guests} eintragen?`,
  fewerGuests: (guests) => `Bringst du weniger Gäste mit (−${guests})?`,
  tap: (emoji) => `Wenn ja, reagiere hier mit ${emoji}.`,
  notAReply: (join) =>
    `Ein + im Chat meldet dich nicht an. Reagiere mit ${join} oder schicke es als Antwort auf diese Nachricht`,
};
