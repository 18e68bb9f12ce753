/** Carrying out a typed answer. A clear one gets no reply but the post's edit, and a likely one a question. */
import type { Message } from '../../../chat/message.js';
import { wouldChange, type TypedAnswer } from '../../../list/answers/typed-answers.js';
import { agreementIn } from '../../../list/replies/bills-and-questions.js';
import { outcomeOf, saidTo, type Reply } from '../../../list/replies/outcome.js';
import { partsOf } from '../../../list/seating/parts.js';
import { endsAt } from '../../../list/turns/overtime.js';
import type { OccurrenceRecord, Question } from '../../../store/state.js';
import { askIfMeant } from '../../commands/ask-if-meant.js';
import { answerReason } from '../../commands/reply.js';
import { drawnIn } from '../../mutations/allowance.js';
import { isOverruled } from '../../mutations/overruled.js';
import { agreeTo, closeQuestions } from '../../mutations/questions/questions.js';
import { awaits } from '../../mutations/questions/rule.js';
import { noteAgreement } from '../../mutations/rule-agreement.js';
import { settle } from '../../mutations/settle.js';
import { answerTyped } from '../../mutations/typed-and-left.js';
import type { Context } from '../../state/context.js';
import { localeOf, openIn } from '../../state/lookup.js';
import type { Tx } from '../../state/transactions.js';
import { partOfList, takingAnswers } from '../../typed/replied-to.js';
import { clockIn, momentOf } from '../../typed/time.js';
import { readPayment } from './payment-replies.js';
import { notePlusUnderPost } from './plus-under-post.js';
import { commitFor, readFirst, runAs } from './run.js';

interface Heard {
  groupId: string;
  /** Dated by its last edit, or an old reply could be made into an early sign-up. */
  message: Message;
  /** It was read before, with another text. */
  isReread: boolean;
}

/** The only open list, if there is just one. */
function loneList(ctx: Context, { groupId, message }: Heard): OccurrenceRecord | undefined {
  const lists = takingAnswers(ctx.state, groupId)
    .filter(({ copy }) => copy.posts.some(({ sentAt = Infinity }) => sentAt <= message.date))
    .map(({ occurrence }) => occurrence)
    .filter((list) => message.date <= endsAt(list));
  const [only, another] = lists.length > 1 ? lists.filter(({ closed }) => !closed) : lists;
  return another ? undefined : only;
}

function partAt(list: OccurrenceRecord, time: string, timezone: string) {
  const clock = clockIn(time);
  const at = clock === undefined ? undefined : momentOf(list, clock, timezone);
  return at === undefined ? undefined : partsOf(list).find((part) => part.at === at);
}

function askOnce(tx: Tx, { groupId, message }: Heard, list: OccurrenceRecord, answer: TypedAnswer) {
  const reason = answerReason({ known: tx, groupId, message });
  // After a start with no copy of the database, old messages are not answered again.
  const wasAnswered =
    message.date < (tx.state.account.commandsFrom ?? 0) ||
    drawnIn(tx, groupId).some((one) => one.reason === reason);
  const writing = { person: message.from, date: message.date, via: groupId };
  const isOpen = !list.ended && !isOverruled(list, answer, writing);
  if (isOpen && !wasAnswered && wouldChange(list, answer, writing, tx.clock.now()))
    askIfMeant(tx, { groupId, message }, list, answer);
}

async function answerList(ctx: Context, heard: Heard, before: OccurrenceRecord, to: Reply['to']) {
  const { groupId, message, isReread } = heard;
  const locale = localeOf(ctx.state, groupId);
  const reply = { ...message, to };
  if (!saidTo(before, reply, locale)) return;
  await readFirst(ctx, heard, before);
  const list = ctx.state.occurrences[before.id];
  const outcome = list && outcomeOf(list, reply, locale);
  if (!list || !outcome) return;
  const { answer, time } = outcome;
  const hasGuests = (answer.guests ?? answer.people) !== undefined;
  // The first text may have been counted, and guests would be counted twice.
  if (isReread && hasGuests) return;
  const isClear = outcome.isClear && !isReread && !(time && answer.guests);
  const part = time === undefined ? undefined : partAt(list, time, locale.timezone)?.id;
  const meant = part === undefined ? answer : { ...answer, part };
  const writing = { person: message.from, date: message.date, via: groupId };
  // A time that cannot be had is not worth a question. The command names the nearest free ones.
  const isHopeless =
    part !== undefined && !isReread && !wouldChange(list, meant, writing, ctx.clock.now());
  if (time !== undefined && (isClear || isHopeless))
    return runAs(ctx, groupId, message, `at ${time}`);

  const commit = commitFor(ctx, groupId, message, { how: 'typed', about: [message.from] });
  await commit((tx) =>
    isClear
      ? answerTyped(tx, list.id, groupId, message, meant)
      : askOnce(tx, heard, tx.state.occurrences[list.id] ?? list, meant),
  );
  ctx.ask(list.groupId, 'lists');
}

/** A "yes" in reply to a question is as good as the tap, and a "no" ends it. */
async function answerQuestion(
  ctx: Context,
  heard: Heard,
  list: OccurrenceRecord,
  question: Question,
) {
  const { groupId, message } = heard;
  const isAboutLeaving = question.kind === 'meant' && question.answer.means !== 'join';
  const said = agreementIn(message.text, localeOf(ctx.state, groupId).language);
  if (said === undefined || (said === '+' && isAboutLeaving)) return false;
  await readFirst(ctx, heard, list);
  const about = [message.from, { id: question.askerId, name: '' }];
  await commitFor(ctx, groupId, message, { how: 'typed', about })((tx) => {
    if (question.kind === 'rule') {
      // Others may be asked too, so one "no" does not end it.
      const writing = { person: message.from, date: message.date };
      if (said !== 'no' && message.date <= question.expires)
        noteAgreement(tx, list.id, question.reason, writing, 'typed');
      return;
    }
    if (said === 'no')
      return closeQuestions(tx, list.id, ({ reason }) => reason === question.reason);
    agreeTo(tx, list.id, question, message.date);
    settle(tx, list.id);
  });
  return true;
}

export async function readAnswer(ctx: Context, groupId: string, found: Message, isReread = false) {
  const chatId = ctx.state.groups[groupId]?.chat.id;
  const { id, from, replyTo = 0, editDate = found.date } = found;
  // An anonymous admin writes as the group, which is nobody to put on a list.
  if (chatId === undefined || from.id === chatId) return;
  const heard = { groupId, message: { ...found, date: editDate }, isReread };
  const sent = await ctx.store.sent(chatId, [id, replyTo]);
  if (sent.has(id)) return;

  const held = openIn(ctx.state, groupId).find(
    (one) => partOfList(one, chatId, replyTo) ?? one.occurrence.id === sent.get(replyTo),
  );
  const listId = held?.occurrence.id ?? sent.get(replyTo);
  if (!isReread && (await readPayment(ctx, groupId, heard.message, listId))) return;
  // A reply to last week's post is not meant for this week's list.
  if (listId !== undefined) {
    if (!held || held.occurrence.poll || held.occurrence.cancelled) return;
    const { occurrence: list } = held;
    const question = list.questions.find(
      (one) => one.groupId === groupId && awaits(one, from) && one.messageIds.includes(replyTo),
    );
    if (question && (await answerQuestion(ctx, heard, list, question))) return;
    return answerList(ctx, heard, list, partOfList(held, chatId, replyTo) ?? 'answer');
  }
  const list = isReread ? undefined : loneList(ctx, heard);
  if (!list) return;
  const listens = list.settings.typed && id > (ctx.watch(groupId).chatterUpTo ?? 0);
  if (listens) return answerList(ctx, heard, list, found.replyTo === undefined ? 'chat' : 'member');
  await notePlusUnderPost(ctx, groupId, found, list);
}
