/** Telegram's reasons for refusing a login, in the owner's words. */
import { OwnerError } from '../../errors.js';
import { HOUR, MINUTE, SECOND } from '../../time.js';
import { adviceOn, UPDATE_QUEUEBOT } from '../advice.js';
import { failureOf } from '../failures.js';
import type { Dialogue } from './line.js';

const BAD_API_PAIR =
  'Telegram does not accept this API id and hash. Copy both again from https://my.telegram.org ' +
  '(API development tools) into TELEGRAM_API_ID and TELEGRAM_API_HASH in .env.';
const TRY_QR = 'Try "queuebot login --qr", which needs no code.';

const TYPE_QR = 'Type qr to log in without a code.';

/** Telegram will send no code, so the question is put again, for the owner to answer "qr". */
export const NO_CODE = ['PHONE_NUMBER_FLOOD', 'SEND_CODE_UNAVAILABLE', 'SMS_CODE_CREATE_FAILED'];

export const NO_ACCOUNT =
  'This number has no Telegram account, and queuebot never creates one. ' +
  'Check the number, or sign up in the Telegram app first.';

const WRONG_SETTINGS: Record<string, string> = {
  API_ID_INVALID: BAD_API_PAIR,
  CONNECTION_API_ID_INVALID: BAD_API_PAIR,
  API_ID_PUBLISHED_FLOOD:
    'This API id was published somewhere, so Telegram has blocked it. ' +
    'Get your own at https://my.telegram.org and put it in .env.',
};

const EXPLANATIONS: Record<string, string> = {
  PHONE_NUMBER_INVALID:
    'Telegram does not know such a number. Type it with its country code, like +44 7700 900123.',
  PHONE_NUMBER_UNOCCUPIED: NO_ACCOUNT,
  PHONE_NUMBER_BANNED: 'Telegram has banned this number. Only its support can lift that.',
  PHONE_NUMBER_FLOOD: `Too many codes were asked for this number. Wait a day. ${TYPE_QR}`,
  PHONE_PASSWORD_FLOOD: 'There were too many attempts to log in. Wait a day and try again.',
  PHONE_CODE_INVALID: 'That code is wrong. Check it and type it again.',
  PHONE_CODE_EMPTY: 'Type the code that Telegram sent.',
  PHONE_CODE_EXPIRED:
    'That code has expired. A code is also void once it is pasted into any Telegram chat. ' +
    'Run "queuebot login" again for a new one.',
  CODE_INVALID: 'That code is wrong. Check it and type it again.',
  EMAIL_INVALID: 'That is no e-mail address. Type it again.',
  EMAIL_NOT_ALLOWED: 'Telegram does not accept this address. Type another.',
  EMAIL_VERIFY_EXPIRED: 'The e-mail code has expired. Run "queuebot login" again.',
  PASSWORD_HASH_INVALID:
    'That password is wrong. It is the one under Settings > Privacy and Security > ' +
    'Two-Step Verification, where you can also reset it.',
  SEND_CODE_UNAVAILABLE: `Telegram has no other way to send a code to this number. ${TYPE_QR}`,
  SMS_CODE_CREATE_FAILED: `Telegram could not send a code. ${TYPE_QR}`,
  UPDATE_APP_TO_LOGIN:
    `Telegram lets only its own apps log in to this number by code. ${TRY_QR} ` +
    `If that fails too, Telegram finds this program too old. ${UPDATE_QUEUEBOT}`,
  AUTH_RESTART:
    'Telegram asks to start the login over. Wait a minute and run "queuebot login" again. ' +
    TRY_QR,
};

function spanOf(ms: number): string {
  if (ms < 2 * MINUTE) return `${Math.ceil(ms / SECOND)} seconds`;
  return ms < 2 * HOUR ? `${Math.ceil(ms / MINUTE)} minutes` : `${Math.ceil(ms / HOUR)} hours`;
}

export function explain(error: unknown): OwnerError {
  if (error instanceof OwnerError) return error;
  const { kind, code, wait } = failureOf(error);
  if (WRONG_SETTINGS[code]) return new OwnerError(WRONG_SETTINGS[code], 2);
  const explanation = EXPLANATIONS[code] ?? adviceOn(code);
  if (explanation) return new OwnerError(explanation);
  if (kind === 'flood') {
    return new OwnerError(
      `There were too many attempts, and Telegram asks you to wait ${spanOf(wait)}. ` +
        'Trying sooner makes the wait longer.',
    );
  }
  if (kind === 'offline' || kind === 'unsure') {
    return new OwnerError(
      `Telegram did not answer (${code}). Check the network, and TELEGRAM_PROXY if you need ` +
        'a proxy, then run "queuebot login" again.',
    );
  }
  return new OwnerError(`Telegram refused the login (${code}). ${TRY_QR}`);
}

/** Repeats a step for as long as Telegram refuses it over something that was mistyped. */
export async function untilRight<T>(
  dialogue: Dialogue,
  typos: string[],
  step: () => Promise<T | undefined>,
): Promise<T> {
  for (;;) {
    try {
      const result = await step();
      if (result !== undefined) return result;
    } catch (error) {
      if (!typos.includes(failureOf(error).code)) throw error;
      dialogue.tell(explain(error).message);
    }
  }
}
