import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  closed: 'Голосування закрито',
  closesAt: (when) => `Голосування триває до: ${when}`,
  badDeadline:
    'Вкажіть один строк, раніший за останню дату опитування, наприклад «until: ср 12:00».',
  allDay: 'увесь день',
  noneSuits: 'Жодна дата не підходить',
  ifNoneSuits: 'якщо жодна не підходить',
  doesNotSuit: 'не підходить',
};
