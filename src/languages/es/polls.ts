import type { PollWords } from '../en/polls.js';

export const polls: PollWords = {
  closed: 'La votación está cerrada',
  closesAt: (when) => `La votación se cierra: ${when}`,
  badDeadline:
    'Indica un solo plazo anterior a la última fecha de la encuesta, como «until: mié 12:00».',
  allDay: 'todo el día',
  noneSuits: 'Ninguna fecha va bien',
  ifNoneSuits: 'si ninguna te va bien',
  doesNotSuit: 'no me va bien',
};
