/** At each start, the group's history is searched for messages that the database lacks. */
import type { Message } from '../../chat/message.js';
import { looksLikePost } from '../../render/read-back.js';
import { SECOND } from '../../time.js';
import { retire } from '../changes/posts.js';
import { settle } from '../changes/settle.js';
import { messagesById, ownMessages } from '../reading/messages.js';
import { adoptStrays } from '../recovery/adopt.js';
import { outdatedPosts } from '../recovery/outdated.js';
import { lastShownAt } from '../recovery/strays.js';
import type { Context } from '../state/context.js';
import { copiesIn } from '../state/lookup.js';

/** Every message of queuebot's that is not a post begins with one of these. */
const OWN_SIGN = /^(?:🔔|📅|⚠️|ℹ️|📊|💰)/u;

/** Commands older than these messages were carried out before the database was lost. */
function carriedOutBefore(strays: Message[]): number {
  // Where a reaction hides when a post was edited, to miss a command is safer than to repeat one.
  const hidden = strays
    .filter(({ text }) => looksLikePost(text))
    .flatMap(({ hiddenEditDate }) => hiddenEditDate ?? []);
  return Math.max(lastShownAt(strays), ...hidden) + SECOND;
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
  const unknown = ours.filter(
    ({ id, text }) => !sent.has(id) && !sending.some((one) => one.text === text),
  );
  const outdated = await outdatedPosts(ctx, groupId, chat, unknown);
  const strays = [...unknown, ...outdated.messages].sort((a, b) => a.id - b.id);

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
  const shownUpTo = carriedOutBefore(strays);
  const origins = [...commands.values()];
  Object.assign(watch, { strays, origins, searchedAt: ctx.clock.now(), recovered: true });
  if (strays.length > 0) {
    watch.configChecked = false;
    ctx.ask(groupId, 'pins');
  }
  try {
    await ctx.ledger.update((tx) => {
      tx.editGroup(
        groupId,
        (draft) => (draft.commandsFrom = Math.max(draft.commandsFrom, shownUpTo)),
      );
      for (const { occurrenceId, reason } of outdated.gone)
        retire(tx, occurrenceId, reason, 'deleted');
      for (const { occurrence } of copiesIn(tx.state, groupId)) {
        adoptStrays(tx, occurrence.id);
        settle(tx, occurrence.id);
      }
    });
  } catch (error) {
    watch.recovered = false;
    throw error;
  }
}
