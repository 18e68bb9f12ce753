/** Signing in: whose account this is, and what Telegram says of its limits and its clock. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Person } from '../../chat/person.js';
import { OwnerError } from '../../errors.js';
import { nameOf } from '../../roster/name.js';
import { MINUTE, SECOND } from '../../time.js';
import { markFixed, tellOwner } from '../changes/problems.js';
import type { Context } from '../state/context.js';
import { offsetOf, today } from '../state/known.js';
import type { Tx } from '../state/ledger.js';
import { chosenGroups } from '../state/lookup.js';
import { causeOf } from '../state/standing.js';
import { applySettings, dropOldSettings } from './settings.js';

/** Smaller differences between the clocks come from the time that a request takes. */
const LEAST_SKEW = 3 * SECOND;

/** A group that was chosen by a clock that was ahead would have its commands ignored for that long. */
function listenFromNow(tx: Tx, serverTime: number): void {
  for (const { id, commandsFrom } of Object.values(tx.state.groups)) {
    if (commandsFrom > serverTime + LEAST_SKEW)
      tx.editGroup(id, (group) => (group.commandsFrom = serverTime));
  }
}

/** Returns false if Telegram gave no answer. The usual limits hold meanwhile. */
export async function readLimits(ctx: Context): Promise<boolean> {
  const limits = await ctx.reader.limits().catch((error: unknown) => {
    if (failedAs(error, 'refused', 'flood', 'unsure')) return error;
    throw error;
  });
  if (limits instanceof TelegramError) return limits.kind === 'refused';
  const skew = limits.serverTime - ctx.clock.now();
  Object.assign(ctx.learned, {
    editLimit: limits.editLimit,
    skew: Math.abs(skew) < LEAST_SKEW ? 0 : skew,
    skewAtOffset: offsetOf(ctx.clock),
  });
  await ctx.ledger.update((tx) => listenFromNow(tx, limits.serverTime));
  if (Math.abs(skew) < 2 * MINUTE) {
    await ctx.ledger.update((tx) => markFixed(tx, (problem) => causeOf(problem) === 'clock'));
    return true;
  }
  const text = `This machine's clock is ${Math.round(Math.abs(skew) / MINUTE)} minutes ${skew > 0 ? 'behind' : 'ahead'}, so posts go out at the wrong time. Switch on time synchronisation (NTP).`;
  await ctx.ledger.update((tx) => tellOwner(tx, `clock:${today(ctx)}`, text));
  return true;
}

/** Checks whose database this is before anything is written to it. */
export async function checkOwner(ctx: Context): Promise<Person> {
  const me = await ctx.reader.me();
  const { ownerId = me.id } = ctx.state.account;
  if (ownerId !== me.id) {
    throw new OwnerError(
      'The database in this home belongs to another Telegram account, and is left untouched. Log in as that account, or give this one a home of its own with QUEUEBOT_HOME.',
      2,
    );
  }
  await ctx.ledger.update((tx) => tx.edit(({ account }) => (account.ownerId = ownerId)));
  return me;
}

export async function signIn(ctx: Context, settings: string[]): Promise<{ hasLimits: boolean }> {
  const me = await checkOwner(ctx);
  await ctx.ledger.update((tx) => dropOldSettings(tx, settings));
  const hasLimits = await readLimits(ctx);
  const known = chosenGroups(ctx.state).length > 0;
  const [failure] = await applySettings(ctx, settings).catch((error: unknown) => {
    // The groups that are known do not wait for those that cannot be looked up yet.
    if (known && failedAs(error, 'flood', 'unsure', 'refused')) return [];
    throw error;
  });
  const titles = chosenGroups(ctx.state).map(({ chat }) => chat.title);
  if (failure && titles.length === 0) throw failure;
  const serving = titles.length > 5 ? `${titles.length} groups` : titles.join(', ') || 'no group';
  ctx.log.info(`Signed in as ${nameOf(me)}, serving ${serving}.`);
  return { hasLimits };
}
