/** Reading the answers to a rule's questions, which can go to several people, and to some known only by `@name`. */
import type { Person } from '../../../chat/person.js';
import type { ReactionSummary } from '../../../chat/reaction.js';
import { isStranger, sameUsername } from '../../../list/people/names.js';
import { RULE_ACTIONS } from '../../../rules/actions.js';
import { AGREE, type QuestionOf } from '../../mutations/questions/kind.js';
import { settle } from '../../mutations/settle.js';
import { noEarlierReading, readReactions } from '../../reading/reactions.js';
import type { Context } from '../../state/context.js';
import { READING_REACTIONS } from '../../state/failures.js';
import type { Tx } from '../../state/transactions.js';
import { inChat, type Summaries } from './gather.js';

const isMeant = (asked: Person, person: Person) =>
  isStranger(asked) ? sameUsername(asked.username, person.username) : asked.id === person.id;

/** A summary names only the latest few, and any of the others may be new. */
function hasNews({ counts, recent }: ReactionSummary, emoji: string[], agreed: string[]): boolean {
  const count = [...new Set(emoji)].reduce((sum, one) => sum + (counts[one] ?? 0), 0);
  const taps = recent.filter((tap) => emoji.includes(tap.emoji));
  return taps.some(({ personId }) => !agreed.includes(personId)) || count > taps.length;
}

function noteAgreement(tx: Tx, id: string, reason: string, person: Person, date: number): void {
  const find = <Q extends { kind: string; reason: string }>(questions: Q[] = []) =>
    questions.find(
      (one): one is Q & QuestionOf<'rule'> => one.kind === 'rule' && one.reason === reason,
    );
  if (find(tx.state.occurrences[id]?.questions)?.agreed.includes(person.id) ?? true) return;
  tx.editOccurrence(id, ({ questions }) => {
    const question = find(questions);
    if (!question) return;
    question.agreed.push(person.id);
    question.asked = question.asked.map((one) => (isMeant(one, person) ? person : one));
  });
  const question = find(tx.state.occurrences[id]?.questions);
  if (!question?.asked.some((one) => one.id === person.id)) return;
  tx.causedBy({ how: 'tap', by: person, at: date, listId: id, about: [person] });
  for (const { questions } of RULE_ACTIONS)
    if (questions?.kind === question.rule) questions.agreed(tx, id, question, { person, date });
  settle(tx, id);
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
          await ctx.transactions.update((tx) => noteAgreement(tx, id, reason, person, date));
      });
    }
  }
}
