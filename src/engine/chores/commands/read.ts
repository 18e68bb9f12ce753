/** Commands are read from the history, in order. A push only says that there may be one. */
import { TelegramError } from '../../../chat/failure.js';
import type { Message } from '../../../chat/message.js';
import { isConfigCaption } from '../../../config/recognise.js';
import { messageOf } from '../../../errors.js';
import { pageBack } from '../../reading/messages.js';
import { forgetAdopted } from '../../recovery/strays.js';
import type { Context } from '../../state/context.js';
import { telegramNow } from '../../state/known.js';
import { isChosen } from '../../state/lookup.js';
import { markStale } from '../../state/watch.js';
import { typedIn } from '../../typed/command.js';
import { isStillMeant, LATEST_FIND } from '../../typed/late.js';
import { runCommand } from './run.js';

const MOST_MESSAGES = 2000;

async function attempt(ctx: Context, groupId: string, message: Message): Promise<void> {
  const typed = typedIn(message.text);
  if (!typed && !(message.text.startsWith('/') && isConfigCaption(message.text))) return;
  try {
    await runCommand(ctx, groupId, message, typed);
  } catch (error) {
    if (error instanceof TelegramError || error === ctx.ledger.failure) throw error;
    // A fault in one command must not block those after it.
    ctx.log.error(`A command failed and is skipped: ${messageOf(error)}`);
  }
}

export async function readCommands(ctx: Context, groupId: string): Promise<void> {
  const group = ctx.state.groups[groupId];
  if (!group) return;
  const { chat } = group;
  const watch = ctx.watch(groupId);
  const oldest = Math.max(telegramNow(ctx) - LATEST_FIND, group.commandsFrom);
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
    if (message.date >= oldest && isStillMeant(ctx, message) && !message.forwarded && isServed())
      await attempt(ctx, groupId, message);
  }
  // Someone pinned, or the group changed, and the push for it may have been lost.
  if (group.readUpTo !== undefined && messages.some(({ service }) => service)) {
    ctx.ask(groupId, 'pins');
    markStale(watch, 'info', ctx.clock.monotonic());
  }
  if (messages.some(({ text }) => typedIn(text))) watch.stirredAt = ctx.clock.monotonic();

  const newest = messages[0]?.id ?? group.readUpTo;
  if (newest === undefined || !isServed()) return;
  for (const id of watch.heardAt.keys()) if (id <= newest) watch.heardAt.delete(id);
  // The next start must find again a stray that nothing has claimed yet.
  forgetAdopted(ctx, groupId);
  const [unclaimed] = watch.strays;
  await ctx.ledger.update((tx) =>
    tx.editGroup(groupId, (draft) => {
      draft.readUpTo = newest;
      draft.knownUpTo = unclaimed ? unclaimed.id - 1 : newest;
    }),
  );
}
