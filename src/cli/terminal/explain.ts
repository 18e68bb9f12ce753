import { TelegramError } from '../../chat/failure.js';
import { messageOf, OwnerError } from '../../errors.js';
import { Damage, sqliteCause } from '../../store/records/check.js';
import { adviceOn } from '../../telegram/advice.js';
import { SECOND } from '../../time.js';

/** The error as the owner should read it, or nothing if it is a fault in queuebot itself. */
export function explain(error: unknown): OwnerError | undefined {
  if (error instanceof OwnerError) return error;
  if (/SQLITE_(CORRUPT|NOTADB)/.test(messageOf(error))) return new Damage(sqliteCause(error));
  if (!(error instanceof TelegramError)) return undefined;
  const { kind, code, wait } = error;
  if (code.includes('API_ID')) {
    return new OwnerError(`Telegram refuses this API id (${code}). Check TELEGRAM_API_ID.`, 2);
  }
  const advice = adviceOn(code);
  if (advice) return new OwnerError(advice);
  switch (kind) {
    case 'logged-out':
      return new OwnerError(`The login is gone (${code}). Run "queuebot login".`, 3);
    case 'offline':
    case 'unsure':
      return new OwnerError(
        `Telegram did not answer (${code}). Check the network and TELEGRAM_PROXY, then try again.`,
      );
    case 'flood':
    case 'slow-mode':
      return new OwnerError(
        `Telegram asks for a pause. Try again in ${Math.ceil(wait / SECOND)} s.`,
      );
    case 'restricted':
      return new OwnerError(
        `Telegram has restricted this account (${code}). Ask @SpamBot in Telegram for how long, ` +
          'and run "queuebot resume" once it is over.',
      );
    default:
      return new OwnerError(`Telegram refused (${code}). "queuebot doctor" may name the cause.`);
  }
}
