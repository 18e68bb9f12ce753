/** Reading the answers to a rule's questions, which can go to several people, and to some known only by `@name`. */
import type { ReactionSummary } from '../../../chat/reaction.js';
import { AGREE } from '../../mutations/questions/kind.js';
import { noteAgreement } from '../../mutations/rule-agreement.js';
import { noEarlierReading, readReactions } from '../../reading/reactions.js';
import type { Context } from '../../state/context.js';
import { READING_REACTIONS } from '../../state/failures.js';
import { inChat, type Summaries } from './gather.js';

/** A summary names only the latest few, and any of the others may be new. */
function hasNews({ counts, recent }: ReactionSummary, emoji: string[], agreed: string[]): boolean {
  const count = [...new Set(emoji)].reduce((sum, one) => sum + (counts[one] ?? 0), 0);
  const taps = recent.filter((tap) => emoji.includes(tap.emoji));
  return taps.some(({ personId }) => !agreed.includes(personId)) || count > taps.length;
}

export async function checkRuleQuestions(
  ctx: Context,
  id: string,
  summaries: Summaries,
): Promise<void> {
  const occurrence = ctx.state.occurrences[id];
  if (!occurrence || occurrence.ended) return;
  const emoji = [AGREE, occurrence.settings.reactions.join];
  for (const question of occurrence.questions) {
    const { groupId, messageIds, reason, expires } = question;
    const group = ctx.state.groups[groupId];
    if (question.kind !== 'rule' || !group) continue;
    for (const summary of summaries.get(groupId) ?? []) {
      const { messageId } = summary;
      if (!messageIds.includes(messageId) || !hasNews(summary, emoji, question.agreed)) continue;
      await inChat(ctx, group, async () => {
        const { reactions } = await ctx.failures.during(
          { doing: READING_REACTIONS, chatId: group.chat.id, messageId },
          () =>
            readReactions(ctx.reader, group.chat, { messageId, marks: {} }, noEarlierReading(true)),
        );
        const taps = reactions.filter((one) => emoji.includes(one.emoji) && one.date <= expires);
        for (const { person, date } of taps)
          await ctx.transactions.update((tx) =>
            noteAgreement(tx, id, reason, { person, date }, 'tap'),
          );
      });
    }
  }
}
