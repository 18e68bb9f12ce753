/** When Telegram restricts the account, only a person can say that writing is safe again. */
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import { tellOwner } from './outbox.js';

/** The reasons of the notes that still go to Saved Messages while writing is stopped. */
export const HALT_NOTE = /^owner::?(?:halted|status):/;

export const describeHalt = (code: string): string =>
  `Telegram has restricted this account (${code}), so all writing is stopped. Sign-ups are still recorded. Ask @SpamBot about it in Telegram; once it is lifted, run "queuebot resume" or send /q resume to Saved Messages.`;

export function halt(ctx: Context, tx: Tx, code: string): void {
  if (tx.state.account.halted) return;
  tx.edit(({ account }) => (account.halted = { code, at: ctx.clock.now() }));
  tellOwner(ctx, tx, `halted:${tx.serial()}`, describeHalt(code));
}

/** Returns whether writing had been stopped. */
export function lift(ctx: Context, tx: Tx): boolean {
  if (!tx.state.account.halted) return false;
  tx.edit(({ account }) => (account.halted = undefined));
  ctx.log.info('Writing again.');
  return true;
}
