import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  closed: 'Голосование закрыто',
  closesAt: (when) => `Голосование идёт до: ${when}`,
  badDeadline: 'Укажите один срок раньше последней даты опроса, например «until: ср 12:00».',
  allDay: 'весь день',
  noneSuits: 'Ни одна дата не подходит',
  ifNoneSuits: 'если ни одна не подходит',
  doesNotSuit: 'не подходит',
};
