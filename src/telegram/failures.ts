import { errors } from 'telegram';
import { TelegramError, type Failure } from '../chat/failure.js';
import { SECOND } from '../time.js';

const CODES: Partial<Record<Failure, string[]>> = {
  restricted: ['PEER_FLOOD', 'FROZEN_METHOD_INVALID', 'FROZEN_PARTICIPANT_MISSING'],
  'logged-out': [
    'AUTH_KEY_DUPLICATED',
    'AUTH_KEY_INVALID',
    'AUTH_KEY_UNREGISTERED',
    'SESSION_EXPIRED',
    'SESSION_REVOKED',
    'USER_DEACTIVATED',
    'USER_DEACTIVATED_BAN',
  ],
  'no-access': [
    'CHANNEL_INVALID',
    'CHANNEL_PRIVATE',
    'CHANNEL_PUBLIC_GROUP_NA',
    'CHAT_FORBIDDEN',
    'CHAT_GUEST_SEND_FORBIDDEN',
    'CHAT_ID_INVALID',
    'CHAT_INVALID',
    'PEER_ID_INVALID',
    'USER_KICKED',
    'USER_NOT_PARTICIPANT',
  ],
  muted: [
    'CHAT_RESTRICTED',
    'CHAT_SEND_PLAIN_FORBIDDEN',
    'CHAT_WRITE_FORBIDDEN',
    'USER_BANNED_IN_CHANNEL',
  ],
  'topic-closed': ['TOPIC_CLOSED'],
  'topic-deleted': ['TOPIC_DELETED', 'TOPIC_ID_INVALID'],
  'edit-expired': ['MESSAGE_EDIT_TIME_EXPIRED'],
  'message-gone': [
    'MESSAGE_ID_INVALID',
    'MESSAGE_IDS_EMPTY',
    'MSG_ID_INVALID',
    'REPLY_MESSAGE_ID_INVALID',
  ],
  'bad-mention': ['ENTITY_MENTION_USER_INVALID'],
  duplicate: ['RANDOM_ID_DUPLICATE'],
  refused: ['ALLOW_PAYMENT_REQUIRED', 'EDIT_MESSAGE_TEMP_RESTRICTED'],
};

const KINDS = new Map(
  Object.entries(CODES).flatMap(([kind, codes]) => codes.map((code) => [code, kind as Failure])),
);

/** For a flood error that names no wait. */
const UNNAMED_WAIT = 60 * SECOND;

/** Telegram may append a price or a reason to these, which would make one failure look like many. */
const NUMBERED = /^(ALLOW_PAYMENT_REQUIRED|EDIT_MESSAGE_TEMP_RESTRICTED|AUTH_RESTART)_\d+$/;

/** GramJS keeps the refused request only as a name in the error's message. */
const CAUSED_BY_WRITE =
  /caused by messages\.(SendMessage|SendMedia|EditMessage|UpdatePinnedMessage)\)/;

/** Whatever a request failed with, in the product's terms. */
export function failureOf(error: unknown): TelegramError {
  if (error instanceof TelegramError) return error;
  // The text of a parsing error quotes the answer's bytes, which may be anyone's messages.
  if (!(error instanceof errors.RPCError)) return new TelegramError('unsure', 'UNREADABLE_ANSWER');
  if (error instanceof errors.SlowModeWaitError) {
    return new TelegramError('slow-mode', 'SLOWMODE_WAIT', error.seconds * SECOND);
  }
  if (error instanceof errors.FloodWaitError || error instanceof errors.FloodTestPhoneWaitError) {
    return new TelegramError('flood', 'FLOOD_WAIT', error.seconds * SECOND);
  }
  if (error instanceof errors.MsgWaitError) return new TelegramError('unsure', 'MSG_WAIT_FAILED');
  if (error instanceof errors.InvalidDCError) return new TelegramError('refused', 'DC_MIGRATE');
  const { errorMessage, code: status = 400 } = error;
  const code = errorMessage.replace(NUMBERED, '$1');
  // On a write, this is the spam limit on the whole account rather than a ban in one group.
  if (code === 'USER_BANNED_IN_CHANNEL' && CAUSED_BY_WRITE.test(error.message)) {
    return new TelegramError('restricted', code);
  }
  const kind = KINDS.get(code);
  if (kind) return new TelegramError(kind, code);
  if (status === 401) return new TelegramError('logged-out', code);
  if (status === 420) return new TelegramError('flood', code, UNNAMED_WAIT);
  return new TelegramError(Math.abs(status) >= 500 ? 'unsure' : 'refused', code);
}

/** For `catch`: the named refusals mean that there is nothing to do, or nothing to return. */
export function ignoring(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (codes.includes(failureOf(error).code)) return undefined;
    throw error;
  };
}
