import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  allDay: 'увесь день',
  noneSuits: 'Жодна дата не підходить',
  ifNoneSuits: 'якщо жодна не підходить',
  doesNotSuit: 'не підходить',
};
