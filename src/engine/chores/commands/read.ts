/** Commands are read from the history, in order. A push only says that there may be one. */
import { countIn } from '../../../chat/count.js';
import { TelegramError } from '../../../chat/failure.js';
import type { Message } from '../../../chat/message.js';
import { timeIn } from '../../../chat/time.js';
import { isConfigCaption } from '../../../config/recognise.js';
import { messageOf } from '../../../errors.js';
import { memberLeft } from '../../mutations/typed-and-left.js';
import { pageBack } from '../../reading/messages.js';
import { forgetAdopted } from '../../recovery/strays.js';
import type { Context } from '../../state/context.js';
import { isChosen, openIn } from '../../state/lookup.js';
import { markStale } from '../../state/group-watch.js';
import { typedIn } from '../../typed/command.js';
import { isStillMeant, LATEST_FIND } from '../../typed/command-age.js';
import { runCount, runTime } from './count.js';
import { runCommand } from './run.js';

const MOST_MESSAGES = 2000;

/** Commands lapse, but a sign-up or a leaving holds however late it is found. */
async function follow(ctx: Context, groupId: string, message: Message): Promise<void> {
  const { text, left, date } = message;
  if (left !== undefined) {
    return ctx.transactions.update((tx) => memberLeft(tx, groupId, left, date));
  }
  const count = countIn(text);
  if (count) return runCount(ctx, groupId, message, count);
  const time = timeIn(text);
  if (time !== undefined) return runTime(ctx, groupId, message, time);
  const typed = typedIn(text);
  const isCommand = typed !== undefined || (text.startsWith('/') && isConfigCaption(text));
  if (isCommand && isStillMeant(ctx, message)) await runCommand(ctx, groupId, message, typed);
}

/** The date back to which messages are read. After downtime, an open list may have been answered. */
function horizon(ctx: Context, groupId: string): number {
  const recent = ctx.clock.now() - LATEST_FIND;
  const lastRead = Math.max(ctx.watch(groupId).chores.commands.doneAt, ctx.downSince);
  const wasAway = lastRead < ctx.upSince && openIn(ctx.state, groupId).length > 0;
  return wasAway ? Math.min(recent, lastRead - LATEST_FIND) : recent;
}

async function attempt(ctx: Context, groupId: string, message: Message): Promise<void> {
  try {
    await follow(ctx, groupId, message);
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
  const oldest = Math.max(horizon(ctx, groupId), group.commandsFrom);
  const messages = await pageBack(ctx.reader, chat, 'history', {
    afterId: group.readUpTo,
    most: MOST_MESSAGES,
    isFarEnough: ({ date }) => date < oldest,
  });
  const isServed = () => {
    const now = ctx.state.groups[groupId];
    return isChosen(now) && now?.chat.id === chat.id;
  };
  for (const message of messages.toReversed()) {
    if (message.date >= group.commandsFrom && !message.forwarded && isServed())
      await attempt(ctx, groupId, message);
  }
  // Someone pinned, or the group changed, and the push for it may have been lost.
  if (group.readUpTo !== undefined && messages.some(({ service }) => service)) {
    ctx.ask(groupId, 'pins');
    markStale(watch, 'info', ctx.clock.now());
  }
  if (messages.some(({ text }) => typedIn(text))) watch.commandAt = ctx.clock.now();

  const newest = messages[0]?.id ?? group.readUpTo;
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
