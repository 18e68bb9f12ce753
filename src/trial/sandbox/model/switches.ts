/** What is not known of Telegram, or what it does only at times. Each is off by default. */
const SWITCHES = [
  /** The list of who reacted starts with the oldest. */
  'oldestReactionsFirst',
  /** A changed emoji keeps the date and the place of the one that it replaces. */
  'changedEmojiKeepsDate',
  /** Listing a message with no reactions fails with `MSG_ID_INVALID`. */
  'noReactionsIsError',
  /** No reaction is pushed in any form. */
  'noReactionPushes',
  /** A reaction to anyone's message is pushed as a hidden edit, and overwrites its edit date. */
  'reactionsArriveAsEdits',
  /** With reactions off, `available_reactions` is absent. */
  'reactionsOffIsUnstated',
  /** Every repeated `random_id` gets `RANDOM_ID_DUPLICATE`. */
  'repeatIsError',
  /** A repeated `random_id` is answered with `updateMessageID` and no message. */
  'repeatGivesOnlyId',
  /** Entities past the 100th vanish instead of failing with `ENTITIES_TOO_LONG`. */
  'extraEntitiesDropped',
  /** Basic groups use full updates instead of the short forms. */
  'noShortMessages',
  /** An anonymous admin's message has the group as `from_id`, rather than none. */
  'anonymousNamesGroup',
  /** Messages in Saved Messages lack the `out` flag. */
  'savedMessagesNotOut',
  /** A write to an upgraded group gets `CHAT_WRITE_FORBIDDEN` instead of `CHAT_ID_INVALID`. */
  'upgradedIsForbidden',
  /** New and changed reactions are pushed, but removed ones are not. */
  'noRemovalPushes',
  /** Pages of messages, dialogs and reactions lack their last third, though more follow. */
  'shortPages',
  /** With all reactions allowed, `available_reactions` is absent. */
  'reactionsAllIsUnstated',
  /** `pinned_msg_id` leaves out a pin that lies in hidden history. */
  'hiddenPinIsUnstated',
  /** A supergroup writes no service message when a member joins, leaves or is removed. */
  'noMemberMessages',
  /** An edit shows the owner as online, as a send does. */
  'editsShowOnline',
  /** A send through a door does not mark the chat as read. */
  'sendLeavesUnread',
] as const;

export type Switches = Partial<Record<(typeof SWITCHES)[number], boolean>>;

export function randomSwitches(random: () => number): Switches {
  return Object.fromEntries(SWITCHES.map((name) => [name, random() < 0.5]));
}
