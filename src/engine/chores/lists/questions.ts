/** Reading the answers to a list's open questions. */
import type { Cause } from '../../../history/journal/cause.js';
import type { OccurrenceRecord, Question } from '../../../store/state.js';
import { AGREE, type Tap } from '../../mutations/questions/kind.js';
import { agreeTo, closeQuestions } from '../../mutations/questions/questions.js';
import { settle } from '../../mutations/settle.js';
import { readTaps } from '../../reading/reactions.js';
import type { Context } from '../../state/context.js';
import { READING_REACTIONS } from '../../state/failures.js';
import { inChat, type Summaries } from './gather.js';

async function tapsOn(
  ctx: Context,
  occurrence: OccurrenceRecord,
  questions: Question[],
  summaries: Summaries,
) {
  const found: { question: Question; taps: Tap[] }[] = [];
  for (const groupId of new Set(questions.map((question) => question.groupId))) {
    const group = ctx.state.groups[groupId];
    const own = questions.filter((question) => question.groupId === groupId);
    if (!group) continue;
    await inChat(ctx, group, async () => {
      for (const summary of summaries.get(groupId) ?? []) {
        const question = own.find(({ messageIds }) => messageIds.includes(summary.messageId));
        if (!question) continue;
        const emoji = [AGREE, occurrence.settings.reactions.join];
        const task = {
          doing: READING_REACTIONS,
          chatId: group.chat.id,
          messageId: summary.messageId,
        };
        const taps = await ctx.failures.during(task, () =>
          readTaps(ctx.reader, group.chat, summary, emoji),
        );
        found.push({ question, taps });
      }
    });
  }
  return found;
}

function causeOf({ id, list }: OccurrenceRecord, question: Question, { date }: Tap): Cause {
  const { askerId, otherId, kind } = question;
  const by = [...list.entries, ...list.aside].find(({ person }) => person.id === otherId)?.person;
  const about = [askerId, otherId].map((one) => ({ id: one, name: '' }));
  const command = kind === 'swap' ? kind : undefined;
  const asker = question.kind === 'meant' ? question.asker : undefined;
  return { how: 'tap', command, by: by ?? asker, at: date, listId: id, about };
}

export async function checkQuestions(
  ctx: Context,
  id: string,
  summaries: Summaries,
): Promise<void> {
  const before = ctx.state.occurrences[id];
  const questions = before?.questions ?? [];
  if (!before || questions.length === 0) return;
  const isOver = ({ expires }: Question) => expires <= ctx.clock.now();
  const found = before.ended
    ? []
    : await tapsOn(
        ctx,
        before,
        questions.filter((one) => !isOver(one) && one.kind !== 'rule'),
        summaries,
      );
  await ctx.transactions.update((tx) => {
    for (const { question, taps } of found) {
      const tap = taps.find(({ personId }) => personId === question.otherId);
      if (!tap) continue;
      agreeTo(tx, id, question, tap.date);
      tx.causedBy(causeOf(tx.state.occurrences[id] ?? before, question, tap));
      settle(tx, id);
    }
    closeQuestions(tx, id, isOver);
  });
}
