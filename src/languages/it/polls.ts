import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  closed: 'La votazione è chiusa',
  closesAt: (when) => `La votazione si chiude: ${when}`,
  badDeadline:
    'Indica una sola scadenza prima dell’ultima data del sondaggio, come «until: mer 12:00».',
  allDay: 'tutto il giorno',
  noneSuits: 'Nessuna data va bene',
  ifNoneSuits: 'se nessuna ti va bene',
  doesNotSuit: 'non mi va bene',
};
