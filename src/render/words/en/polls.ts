/** What polls say of whole days, and of dates that do not suit. */
export const polls = {
  allDay: 'all day',
  noneSuits: 'None of these suits',
  ifNoneSuits: 'if none suits',
  doesNotSuit: 'does not suit',
};

export type PollWords = typeof polls;
