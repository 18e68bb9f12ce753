/** The ways in which a request fails. */

export type Failure =
  /** No connection: the request did not leave. */
  | 'offline'
  /** No answer, or a 500: a write may have worked. */
  | 'unsure'
  | 'flood'
  | 'slow-mode'
  /** `PEER_FLOOD` or a frozen account. */
  | 'restricted'
  | 'logged-out'
  /** Kicked, banned, or the group is gone or upgraded. */
  | 'no-access'
  | 'muted'
  | 'topic-closed'
  | 'topic-deleted'
  | 'edit-expired'
  | 'message-gone'
  | 'bad-mention'
  | 'duplicate'
  /** Any other refusal, a missing right to pin or to send files among them. */
  | 'refused';

export class TelegramError extends Error {
  constructor(
    readonly kind: Failure,
    /** Telegram's own name for it, such as `CHAT_WRITE_FORBIDDEN`. */
    readonly code: string,
    /** How long to wait, for `flood` and `slow-mode`. */
    readonly wait = 0,
  ) {
    super(code);
  }
}

export function failedAs(error: unknown, ...kinds: Failure[]): error is TelegramError {
  return error instanceof TelegramError && kinds.includes(error.kind);
}
