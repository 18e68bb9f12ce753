/** What the owner can say in Saved Messages, and in a group that is not chosen yet. */
import { SAVED_MESSAGES, type Chat } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { SECOND } from '../../time.js';
import { noteToOwner } from '../mutations/tell-owner.js';
import { lift } from '../mutations/restriction.js';
import type { Context } from '../state/context.js';
import { typedIn } from '../typed/command.js';
import { isStillMeant } from '../typed/command-age.js';
import { describeGroups, statusOf } from './status.js';
import { switchGroup } from './switch-group.js';

export async function ownerCommand(ctx: Context, chat: Chat, message: Message): Promise<void> {
  const name = typedIn(message.text)?.word;
  if (name === undefined || !message.own || message.forwarded || !isStillMeant(ctx, message))
    return;
  if (chat.id !== SAVED_MESSAGES.id) {
    if (name === 'on' || name === 'off') await switchGroup(ctx, chat, message, name === 'on');
    return;
  }
  await ctx.transactions.update((tx) => {
    const reason = `status:${message.id}`;
    const { halted } = tx.state.account;
    // A doubled update must not lift a stop that came after the command.
    if (name === 'resume' && halted && halted.at < message.date + SECOND) lift(tx);
    const status = statusOf(tx.state, ctx.clock.now());
    const summary = status.halted ?? `running. Groups served: ${status.groups.length}.`;
    const text =
      name === 'status' || name === 'resume'
        ? [summary, ...describeGroups(status.groups)].join('\n\n')
        : 'here I know /q status and /q resume. In a group, /q on chooses it and /q off lets it go.';
    noteToOwner(tx, reason, text);
  });
}
