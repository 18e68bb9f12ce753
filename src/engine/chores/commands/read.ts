/** Commands and typed answers are carried out in the order in which they were sent. */
import { TelegramError } from '../../../chat/failure.js';
import type { Message } from '../../../chat/message.js';
import { isConfigCaption } from '../../../config/recognise.js';
import { messageOf } from '../../../errors.js';
import { endsAt } from '../../../list/turns/overtime.js';
import { isOwnAnswer } from '../../commands/table.js';
import { memberLeft } from '../../mutations/typed-and-left.js';
import { forgetAdopted } from '../../recovery/strays.js';
import { endWaitsFor } from '../../state/catching-up.js';
import type { Context } from '../../state/context.js';
import { markStale } from '../../state/group-watch.js';
import { isChosen, openIn } from '../../state/lookup.js';
import { isStillMeant } from '../../typed/command-age.js';
import { typedIn } from '../../typed/command.js';
import { mayBeAnswer } from '../../typed/replied-to.js';
import { refreshLists } from '../lists/refresh.js';
import { newMessages } from './new-messages.js';
import { readAnswer } from './replies.js';
import { runCommand } from './run.js';

/** A command must not find a list open whose end only waited for the answers before it. */
async function endListsBefore(ctx: Context, groupId: string, date: number): Promise<void> {
  const over = openIn(ctx.state, groupId).filter(
    ({ occurrence }) => endWaitsFor(ctx, occurrence).length > 0 && endsAt(occurrence) <= date,
  );
  if (over.length > 0) ctx.watch(groupId).isCatchingUp = false;
  for (const { occurrence } of over) await refreshLists(ctx, occurrence.groupId, true);
}

/** Commands lapse, but a sign-up or a leaving holds however late it is found. */
async function follow(ctx: Context, groupId: string, message: Message): Promise<void> {
  const { text, left, date } = message;
  if (left !== undefined) {
    return ctx.transactions.update((tx) => memberLeft(tx, groupId, left, date));
  }
  const typed = typedIn(text);
  const isCommand = typed !== undefined || (text.startsWith('/') && isConfigCaption(text));
  if (isCommand) {
    if (!isStillMeant(ctx, message, isOwnAnswer(typed?.name))) return;
    await endListsBefore(ctx, groupId, date);
    await runCommand(ctx, groupId, message, typed);
  } else if (mayBeAnswer(ctx.state, groupId, message)) await readAnswer(ctx, groupId, message);
}

async function attempt(ctx: Context, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    if (error instanceof TelegramError || error === ctx.transactions.failure) throw error;
    // A fault in one command must not block those after it.
    ctx.log.error(`A command failed and is skipped: ${messageOf(error)}`);
  }
}

export async function readCommands(ctx: Context, groupId: string): Promise<void> {
  const group = ctx.state.groups[groupId];
  if (!group) return;
  const { chat } = group;
  const watch = ctx.watch(groupId);
  const messages = await newMessages(ctx, group);
  const isServed = () => {
    const now = ctx.state.groups[groupId];
    return isChosen(now) && now?.chat.id === chat.id;
  };
  for (const message of messages) {
    if (message.date >= group.commandsFrom && !message.forwarded && isServed())
      await attempt(ctx, () => follow(ctx, groupId, message));
  }
  for (const [id, edited] of watch.editedReplies) {
    if (isServed()) await attempt(ctx, () => readAnswer(ctx, groupId, edited, true));
    watch.editedReplies.delete(id);
  }
  watch.isCatchingUp = false;
  // Someone pinned, or the group changed, and the push for it may have been lost.
  if (group.readUpTo !== undefined && messages.some(({ service }) => service)) {
    ctx.ask(groupId, 'pins');
    markStale(watch, 'info', ctx.clock.now());
  }
  if (messages.some(({ text }) => typedIn(text))) watch.commandAt = ctx.clock.now();

  const newest = messages.at(-1)?.id ?? group.readUpTo;
  if (newest === undefined || !isServed()) return;
  for (const id of watch.heardAt.keys()) if (id <= newest) watch.heardAt.delete(id);
  // The next start must find again a stray that nothing has claimed yet.
  forgetAdopted(ctx, groupId);
  const [unclaimed] = watch.strays;
  await ctx.transactions.update((tx) =>
    tx.editGroup(groupId, (draft) => {
      draft.readUpTo = newest;
      draft.knownUpTo = unclaimed ? unclaimed.id - 1 : newest;
    }),
  );
}
