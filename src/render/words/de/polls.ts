import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  allDay: 'ganztägig',
  noneSuits: 'Kein Termin passt',
  ifNoneSuits: 'wenn keiner passt',
  doesNotSuit: 'passt nicht',
};
