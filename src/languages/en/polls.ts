/** What polls say of whole days, and of dates that do not suit. */
export const polls = {
  closed: 'Voting is closed',
  closesAt: (when: string) => `Voting closes ${when}`,
  badDeadline:
    'Give one deadline that comes before the poll’s last date, such as “until: Wed 12:00”.',
  allDay: 'all day',
  noneSuits: 'None of these suits',
  ifNoneSuits: 'if none suits',
  doesNotSuit: 'does not suit',
};

export type PollWords = typeof polls;
