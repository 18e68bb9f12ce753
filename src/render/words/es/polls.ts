import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  allDay: 'todo el día',
  noneSuits: 'Ninguna fecha va bien',
  ifNoneSuits: 'si ninguna te va bien',
  doesNotSuit: 'no me va bien',
};
