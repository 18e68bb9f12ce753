/** Asking people to share a row. No member puts another in one, or moves them back, without their yes. */
import type { Message } from '../../chat/message.js';
import type { Person } from '../../chat/person.js';
import { answerReason, reply } from '../../engine/commands/reply.js';
import { actOn } from '../../engine/mutations/notice-causes.js';
import { isOverruled } from '../../engine/mutations/overruled.js';
import type { QuestionOf } from '../../engine/mutations/questions/kind.js';
import { agreeEmoji, closeQuestions } from '../../engine/mutations/questions/questions.js';
import { localeOf } from '../../engine/state/lookup.js';
import type { Tx } from '../../engine/state/transactions.js';
import { WORDS } from '../../languages/index.js';
import { applyAnswer } from '../../list/answers/typed-answers.js';
import { isComing } from '../../list/answers/typed-counts.js';
import { recognise } from '../../list/people/recognise.js';
import { awaitsDraw } from '../../list/phases.js';
import { listed } from '../../list/rows.js';
import { seated } from '../../list/seating/places.js';
import type { Entry, Occurrence } from '../../list/types.js';
import { shownName } from '../../render/direction.js';
import { mentioning } from '../../render/mentions.js';
import { noticeHead } from '../../render/notices.js';
import type { OccurrenceRecord, Question } from '../../store/state.js';
import { membersWith, mostMembers, movedBack, united } from './brigade.js';

export type Request = QuestionOf<'rule'>;

export const REQUEST = 'rule:brigades';

export const isRequest = (question: Question): question is Request =>
  question.kind === 'rule' && question.rule === REQUEST;

/** These people's entries, with those of the brigades that they are in. */
export function brigadeWith({ list }: Occurrence, people: Pick<Person, 'id'>[]): Entry[] {
  const entries = people.map(({ id }) => listed(list, id)).filter(isComing);
  return [...new Set(entries.flatMap((entry) => membersWith(list.entries, entry)))];
}

/** Before a draw nobody has a position, but a partner's history or lateness can still cost one. */
export const affected = (occurrence: Occurrence, members: Entry[]): Entry[] =>
  awaitsDraw(occurrence) ? members : movedBack(occurrence, members);

/** Sends the request's message, in answer to `message`, for those who are still to agree. */
export function ask(
  tx: Tx,
  occurrence: OccurrenceRecord,
  { groupId, askerId, asked, agreed }: Request,
  message: Message,
  organizer = false,
): boolean {
  const locale = localeOf(tx.state, groupId);
  const people = asked.filter(({ id }) => !agreed.includes(id));
  const others = brigadeWith(occurrence, [{ id: askerId }, ...asked])
    .map(({ person }) => person)
    .filter(({ id }) => people.every((one) => one.id !== id));
  const emoji = agreeEmoji(tx, groupId, occurrence);
  const say = (names: string) =>
    WORDS[locale.language].brigades.ask(names, others.map(shownName).join(', '), emoji);
  const [answer] = mentioning(noticeHead(occurrence, locale), [{ people, say }]);
  const call = { known: tx, groupId, message };
  return answer !== undefined && reply(tx, call, organizer, answer, occurrence.id);
}

/** Since the request was sent, people have joined whom it would move back. They are asked as well. */
function askFurther(
  tx: Tx,
  occurrence: OccurrenceRecord,
  request: Request,
  more: Person[],
  by: Person,
) {
  const { groupId, messageIds, reason } = request;
  const { topicId } = occurrence.copies.find((copy) => copy.groupId === groupId) ?? {};
  const plain = { text: '', entities: [], own: false, forwarded: false, service: false };
  const message = { ...plain, id: messageIds.at(-1) ?? 0, from: by, date: tx.clock.now(), topicId };
  const asked = [...request.asked, ...more];
  const further = { ...request, asked, reason: answerReason({ known: tx, groupId, message }) };
  tx.editOccurrence(occurrence.id, (draft) => {
    draft.questions = draft.questions.map((one) => (one.reason === reason ? further : one));
  });
  ask(tx, occurrence, further, message);
}

/** The tap signs up someone who is not on the list yet. */
function signUp(tx: Tx, occurrence: OccurrenceRecord, person: Person, date: number, via: string) {
  const known = recognise(occurrence.list, [person]);
  const [answer, writing] = [{ means: 'join' as const }, { person, date, via }];
  const list =
    listed(known, person.id) || isOverruled(occurrence, answer, writing)
      ? known
      : seated(applyAnswer(occurrence, answer, writing, tx.clock.now()), occurrence, -Infinity);
  tx.editOccurrence(occurrence.id, (draft) => (draft.list = list));
}

/** Puts someone who has agreed with the asker, once all whom that concerns have agreed too. */
function join(tx: Tx, id: string, { messageIds }: Request, person: Person): void {
  const occurrence = tx.state.occurrences[id];
  const request = occurrence?.questions
    .filter(isRequest)
    .find((one) => one.messageIds[0] === messageIds[0]);
  if (!occurrence || !request) return;
  const both = [{ id: request.askerId }, person];
  if (!both.every((one) => isComing(listed(occurrence.list, one.id)))) return;
  const members = brigadeWith(occurrence, both);
  const isNews = members.length > brigadeWith(occurrence, [person]).length;
  if (!isNews || members.length > mostMembers(occurrence)) return;
  const isAsked = ({ id }: Person) => request.asked.some((one) => one.id === id);
  const missing = affected(occurrence, members)
    .map((entry) => entry.person)
    .filter(({ id }) => id !== request.askerId && !request.agreed.includes(id));
  if (missing.length === 0)
    tx.editOccurrence(id, (draft) => (draft.list = united(occurrence, members)));
  else if (!missing.every(isAsked))
    askFurther(
      tx,
      occurrence,
      request,
      missing.filter((one) => !isAsked(one)),
      person,
    );
}

export function agreed(
  tx: Tx,
  id: string,
  request: Request,
  tap: { person: Person; date: number },
) {
  const occurrence = tx.state.occurrences[id];
  if (!occurrence || occurrence.cancelled) return;
  actOn(tx, occurrence, [tap.person]);
  signUp(tx, occurrence, tap.person, tap.date, request.groupId);
  for (const person of request.asked)
    if (request.agreed.includes(person.id)) join(tx, id, request, person);
  closeQuestions(
    tx,
    id,
    (one) => isRequest(one) && one.asked.every((person) => one.agreed.includes(person.id)),
  );
}
