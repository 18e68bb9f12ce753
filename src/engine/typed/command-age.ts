/** How old a command may be when it is found. */
import type { Message } from '../../chat/message.js';
import { MINUTE, SECOND } from '../../time.js';
import type { Context } from '../state/context.js';
import type { Known } from '../state/known.js';
import { OLDEST_COMMAND } from './command.js';

/** A command that no push announced is found within 15 minutes, and then a restart may come between. */
export const LATEST_FIND = OLDEST_COMMAND + 18 * MINUTE;

/** Only a command sent while queuebot was down lapses early: by then its sender has given up on it. */
export function isStillMeant(
  ctx: Known & Pick<Context, 'downSince' | 'upSince'>,
  { date }: Message,
  neverLapses = false,
): boolean {
  if (date < (ctx.state.account.commandsFrom ?? 0) - SECOND) return false;
  const whileDown = date > ctx.downSince - SECOND && date < ctx.upSince;
  return neverLapses || ctx.clock.now() - date <= (whileDown ? OLDEST_COMMAND : LATEST_FIND);
}
