import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  closed: 'Die Abstimmung ist geschlossen',
  closesAt: (when) => `Abstimmen bis ${when}`,
  badDeadline:
    'Gib eine einzige Frist vor dem letzten Termin der Umfrage an, etwa „until: Mi 12:00“.',
  allDay: 'ganztägig',
  noneSuits: 'Kein Termin passt',
  ifNoneSuits: 'wenn keiner passt',
  doesNotSuit: 'passt nicht',
};
