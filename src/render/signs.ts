/** The signs in a post. They are the same in every language. */
export const SIGN = {
  done: '🆗',
  skip: '⬇️',
  absent: '🚫',
  turn: '⬅️',
  added: '✍️',
  waits: '⏳',
  failed: '⚠️',
  page: '📄',
  poll: '🗳',
  closed: '🔒',
  drawPending: '🎲',
  drawn: '🔀',
  cancelled: '❌',
  ended: '🏁',
  continued: '⤵️',
  carried: '↪️',
  shared: '🔗',
  changed: '✏️',
  unposted: '🕒',
  condition: '❔',
} as const;

/** Telegram's limits for one message: https://core.telegram.org/method/messages.sendMessage */
export const LONGEST_MESSAGE = 4096;
export const MOST_ENTITIES = 100;
