import type { meant as english } from '../en/meant.js';

export const meant: typeof english = {
  join: '¿te apunto?',
  leave: '¿te quito de la lista?',
  maybe: '¿te apunto como «quizá»?',
  done: '¿ya has tenido tu turno?',
  skip: '¿dejas pasar a otros?',
  moreGuests: (guests) => `¿te apunto con +${guests}?`,
  fewerGuests: (guests) => `¿traes menos invitados (−${guests})?`,
  tap: (emoji) => `Si es así, toca ${emoji} aquí.`,
  notAReply: (join) =>
    `Un + en el chat no te apunta. Toca ${join} o envíalo como respuesta a este mensaje`,
};
