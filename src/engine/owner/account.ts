/** Signing in: whose account this is, and what Telegram says of its limits. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Person } from '../../chat/person.js';
import { OwnerError } from '../../errors.js';
import { nameOf } from '../../list/people/names.js';
import type { Context } from '../state/context.js';
import { chosenGroups } from '../state/lookup.js';
import { applySettings, dropOldSettings } from './settings.js';

/** Returns false if Telegram gave no answer. The usual limits hold meanwhile. */
export async function readLimits(ctx: Context): Promise<boolean> {
  const limits = await ctx.reader.limits().catch((error: unknown) => {
    if (failedAs(error, 'refused', 'flood', 'unsure')) return error;
    throw error;
  });
  if (limits instanceof TelegramError) return limits.kind === 'refused';
  ctx.learned.editLimit = limits.editLimit;
  return true;
}

/** No push says when the owner changes this setting. */
export async function readNotifications(ctx: Context): Promise<void> {
  const setting = await ctx.reader.reactionNotifications().catch((error: unknown) => {
    if (failedAs(error, 'refused')) return undefined;
    throw error;
  });
  await ctx.transactions.update((tx) =>
    tx.edit(({ account }) => (account.reactionNotifications = setting)),
  );
  ctx.pulse.notificationsReadAt = ctx.clock.now();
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
  await ctx.transactions.update((tx) => tx.edit(({ account }) => (account.ownerId = ownerId)));
  return me;
}

export async function signIn(
  ctx: Context,
  settings: string[],
  restore: () => Promise<void>,
): Promise<{ hasLimits: boolean }> {
  const me = await checkOwner(ctx);
  ctx.learned.owner = me;
  await restore();
  ctx.upSince = Math.min(ctx.upSince, ctx.clock.now());
  ctx.downSince = Math.min(ctx.state.account.aliveAt ?? Infinity, ctx.upSince);
  await ctx.transactions.update((tx) => dropOldSettings(tx, settings));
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
