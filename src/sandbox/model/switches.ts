/** What is not known of Telegram, or what it does only at times. Each is off by default. */
export const SWITCHES = [
  'oldestReactionsFirst',
  'changedEmojiKeepsDate',
  'noReactionsIsError',
  'noReactionPushes',
  'reactionsArriveAsEdits',
  'reactionsOffIsUnstated',
  'repeatIsError',
  'repeatGivesOnlyId',
  'extraEntitiesDropped',
  'noShortMessages',
  'anonymousNamesGroup',
  'savedMessagesNotOut',
  'upgradedIsForbidden',
] as const;

export type Switches = Partial<Record<(typeof SWITCHES)[number], boolean>>;

export function randomSwitches(random: () => number): Switches {
  return Object.fromEntries(SWITCHES.map((name) => [name, random() < 0.5]));
}
