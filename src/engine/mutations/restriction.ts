/** When Telegram restricts the account, only a person can say that writing is safe again. */
import type { Tx } from '../state/transactions.js';
import { tellOwner } from './tell-owner.js';

/** The reasons of the notes that still go to Saved Messages while writing is stopped. */
export const HALT_NOTE = /^owner::?(?:halted|status):/;

export const describeHalt = (code: string): string =>
  `Telegram has restricted this account (${code}), so all writing is stopped. Sign-ups are still recorded. Ask @SpamBot about it in Telegram; once it is lifted, run "queuebot resume" or send /q resume to Saved Messages.`;

export function halt(tx: Tx, code: string): void {
  if (tx.state.account.halted) return;
  tx.edit(({ account }) => (account.halted = { code, at: tx.clock.now() }));
  tellOwner(tx, `halted:${tx.serial()}`, describeHalt(code));
}

/** Returns whether writing had been stopped. */
export function lift(tx: Tx): boolean {
  if (!tx.state.account.halted) return false;
  tx.edit(({ account }) => (account.halted = undefined));
  tx.log.info('Writing again.');
  return true;
}
