/** At each start, the group's history is searched for messages that the database lacks. */
import { looksLikePost } from '../../render/own-posts.js';
import { tellOwner } from '../mutations/tell-owner.js';
import { settle } from '../mutations/settle.js';
import { messagesById, ownMessages } from '../reading/messages.js';
import { adoptStrays } from '../recovery/adopt.js';
import type { Context } from '../state/context.js';
import type { Tx } from '../state/transactions.js';
import { copiesIn } from '../state/lookup.js';
import { openPosted } from './open-due-lists.js';

/** Every message of queuebot's that is not a post begins with one of these. */
const OWN_SIGN = /^(?:🔔|📅|⚠️|ℹ️|📊|💰)/u;

/** The group has had lists before, of which this database knows nothing. */
function noteLoss(tx: Tx, groupId: string): void {
  if (tx.state.groups[groupId]?.knownSince !== undefined) return;
  const now = tx.clock.now();
  tx.editGroup(groupId, (group) => (group.knownSince = now));
  const text =
    'queuebot has served this group before, and found no copy of its data. Open lists are rebuilt from their reactions. Past lists, debts, typed sign-ups and what organizers decided are missing. If you have a backup, run "queuebot restore FILE".';
  tellOwner(tx, `lost:${now}`, text, groupId);
}

export async function recover(ctx: Context, groupId: string): Promise<void> {
  const group = ctx.state.groups[groupId];
  if (!group) return;
  const { chat } = group;
  const nothingNew = (ctx.watch(groupId).topId ?? Infinity) <= (group.knownUpTo ?? 0);
  const messages = nothingNew
    ? []
    : await ownMessages(ctx.reader, group, group.knownUpTo, 'recover');
  const ours = messages.filter(({ text }) => looksLikePost(text) || OWN_SIGN.test(text));
  const sent = await ctx.store.sent(
    chat.id,
    ours.map(({ id }) => id),
  );
  // The sender finds by itself a message that it was sending when it was killed.
  const sending = Object.values(ctx.state.outbox).filter(({ tried }) => tried?.chatId === chat.id);
  const strays = ours
    .filter(({ id, text }) => !sent.has(id) && !sending.some((one) => one.text === text))
    .toReversed();

  // A list that a command made is in no config, but its post answers that command.
  const answered = strays.flatMap(({ text, replyTo }) =>
    looksLikePost(text) ? (replyTo ?? []) : [],
  );
  const commandIds = [...new Set(answered)].filter((id) =>
    strays.every((stray) => stray.id !== id),
  );
  const commands = await messagesById(ctx.reader, chat, commandIds);

  const watch = ctx.watch(groupId);
  if (ctx.state.groups[groupId]?.chat.id !== chat.id) return;
  const origins = [...commands.values()];
  Object.assign(watch, { strays, origins, searchedAt: ctx.clock.now(), recovered: true });
  if (strays.length > 0) {
    watch.configChecked = false;
    ctx.ask(groupId, 'pins');
  }
  try {
    await ctx.transactions.update((tx) => {
      const isNew = group.knownUpTo === undefined && !tx.state.configs[groupId];
      if (isNew && strays.some(({ text }) => looksLikePost(text))) noteLoss(tx, groupId);
      for (const { occurrence } of copiesIn(tx.state, groupId)) {
        adoptStrays(tx, occurrence.id);
        settle(tx, occurrence.id);
      }
    });
    if (strays.length > 0) await openPosted(ctx, groupId);
  } catch (error) {
    watch.recovered = false;
    throw error;
  }
}
