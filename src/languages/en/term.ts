/** What is said of members, standing sign-ups, carrying over and the table. The other languages follow this shape. */
export const term = {
  unanswered: {
    heading: 'No answer',
    ask: (join: string, no: string) => `No answer yet? Please react ${join} or ${no}.`,
  },
  unasked: {
    leave: (no: string) => `To leave, react ${no}`,
    leaveByCommand: 'To leave, reply /q leave',
    listed: (names: string) => `You are on this list automatically: ${names}`,
    billed: 'Whoever has a place pays for it.',
    binding: 'Leaving late goes on record.',
  },
  members: {
    /** What the config reads, with commas between. */
    everyone: 'everyone, everybody, all, whole group, the whole group, all members',
    expected: 'Members',
    all: 'everyone in the group',
    allBut: (names: string) => `everyone in the group except ${names}`,
    hidden: () =>
      'I cannot tell who has not answered, since the group hides its members. Make this account an admin, or name the people under “members” in the config.',
    tooMany: (most: number) =>
      `I cannot tell who has not answered, since the group has over ${most} members. Name the people under “members” in the config.`,
  },
  carryOver: {
    fact: 'Whoever gets no turn or place goes first next time',
    awaited: (when: string) => `Whoever gets no turn or place on ${when} will go first here`,
    carried: (when: string) => `Carried over from ${when}`,
  },
  standing: {
    /** What the command reads, with commas between. */
    offWords: 'off, stop, no, none, never, cancel',
    listed: 'Signed up for every date',
    started: (names: string, event: string, no: string, absences: number) =>
      `Signed up for every date of ${event}: ${names}. To leave one date, react ${no} on its post. /q always off stops it, and so do ${absences} absences in a row.`,
    stopped: (names: string, event: string) =>
      `No longer signed up for every date of ${event}: ${names}. Lists that are posted already stay as they are.`,
    hasNone: (names: string, event: string) =>
      `Not signed up for every date of ${event}: ${names}.`,
    lapsed: (names: string, absences: number) =>
      `${names}: after ${absences} absences in a row, you are no longer signed up for every date. /q always starts that again.`,
    yours: (events: string) => `You are signed up for every date of: ${events}`,
    noEvent: 'That works only for an event in the pinned config.',
    unknown: (typed: string) =>
      `I know no event or person called “${typed}”. Give an @username or a mention, or put the name of someone outside Telegram in "quotes".`,
  },
  table: {
    /** What `/q export` reads, with commas between. */
    typed: 'table',
    name: 'name',
    username: 'username',
    came: 'came',
    absent: 'absent',
    excused: 'excused',
    noAnswer: 'no answer',
    waited: 'waited',
  },
};

export type TermWords = typeof term;
