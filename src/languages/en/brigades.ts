/** What `/q with` and `/q alone` say. The other languages follow this shape. */
export const brigades = {
  ask: (names: string, others: string, emoji: string) =>
    `${names}, would you go together with ${others}? You would share one row, at the later position. React ${emoji} here to agree.`,
  already: 'You are together already. /q alone ends that.',
  tooMany: (most: number) => `On this list, at most ${most} can go together.`,
  cannotAsk: (name: string) =>
    `I cannot ask ${name}. Name a member of this group by their @name, or with a mention.`,
  otherGroup: (name: string) =>
    `${name} signed up in another group, and would not see the question here. One of you can send /q with in the group where the other signed up.`,
  turnOver: (name: string) => `${name} has had a turn already, or is marked absent.`,
  noPartner: (name: string) => `${name} shares a row with nobody.`,
  onlyYourself:
    'Only organizers can do that for someone else. To leave a shared row yourself, send /q alone.',
  ownTimes:
    'On this list, each person books a time of their own, so rows cannot be shared. Book the same or the next time with /q at.',
  ownRoles: 'In a queue with roles, each role has its own rows, so a turn cannot be shared.',
};

export type BrigadeWords = typeof brigades;
