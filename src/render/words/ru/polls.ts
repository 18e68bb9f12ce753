import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  allDay: 'весь день',
  noneSuits: 'Ни одна дата не подходит',
  ifNoneSuits: 'если ни одна не подходит',
  doesNotSuit: 'не подходит',
};
