import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  allDay: 'tutto il giorno',
  noneSuits: 'Nessuna data va bene',
  ifNoneSuits: 'se nessuna ti va bene',
  doesNotSuit: 'non mi va bene',
};
