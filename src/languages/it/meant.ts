import type { meant as english } from '../en/meant.js';

export const meant: typeof english = {
  join: 'ti iscrivo?',
  leave: 'ti tolgo dalla lista?',
  maybe: 'ti segno come «forse»?',
  done: 'hai già fatto il tuo turno?',
  skip: 'lasci passare gli altri?',
  moreGuests: (guests) => `ti iscrivo con +${guests}?`,
  fewerGuests: (guests) => `porti meno ospiti (−${guests})?`,
  tap: (emoji) => `Se sì, tocca ${emoji} qui.`,
  notAReply: (join) =>
    `Un + in chat non ti iscrive. Tocca ${join} o invialo in risposta a questo messaggio`,
};
