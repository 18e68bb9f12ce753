/** What a command changes, once its sender is known to be allowed. */
import type { Person } from '../../chat/person.js';
import type { Cause } from '../../history/journal/cause.js';
import { withGuestsRecorded } from '../../list/organizer-edits.js';
import { listed } from '../../list/rows.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { actOn } from '../mutations/notice-causes.js';
import { open, settle } from '../mutations/settle.js';
import { hasRoom, MOST_OPEN } from '../state/lookup.js';
import type { Opening } from '../state/opening.js';
import type { Tx } from '../state/transactions.js';
import type { Upcoming } from '../state/upcoming.js';
import { refuse } from '../typed/refusal.js';
import type { Term } from '../typed/terms.js';
import type { Call } from './call.js';
import type { ListCommand } from './command.js';
import { takeFromHistory, unseenFix } from './fix-ended-list.js';
import { reply } from './reply.js';

function causeOf({ name, message }: Call, listId: string, about: Person[]): Cause {
  const cause = { how: 'command', command: name, by: message.from, at: message.date } as const;
  return { ...cause, listId, about: about.length > 0 ? about : undefined };
}

/** Puts an organizer's command on record. The list keeps only what later commands go by. */
function decide(tx: Tx, call: Call, id: string, about: Person[] = []): void {
  tx.causedBy({ ...causeOf(call, id, about), isDecision: true });
  tx.editOccurrence(id, (draft) => {
    draft.decidedAt = call.message.date;
    const served = call.name === 'next' && listed(draft.list, about[0]?.id);
    if (served) (draft.turnsEnded ??= []).push(served.ticket);
  });
}

export function openFor(tx: Tx, call: Call, opening: Opening): void {
  if (!hasRoom(tx, call.groupId)) refuse(call.words.reply.tooManyLists(MOST_OPEN));
  decide(tx, call, open(tx, opening));
}

/** A repeated request to swap gets no new notice, so a 👍 on the first one must still count. */
function keepEarlierRequest(tx: Tx, before: OccurrenceRecord): void {
  tx.editOccurrence(before.id, (draft) => {
    draft.questions = draft.questions.map(
      (request) =>
        before.questions.find(
          ({ kind, askerId, otherId }) =>
            kind === request.kind && askerId === request.askerId && otherId === request.otherId,
        ) ?? request,
    );
  });
}

export function perform(
  tx: Tx,
  call: Call,
  command: ListCommand,
  target: OccurrenceRecord,
  given: Term[][],
  organizer: boolean,
): void {
  const { id } = target;
  if (target.ended) takeFromHistory(tx, target);
  const occurrence = tx.state.occurrences[id];
  const copy = occurrence?.copies.find((one) => one.groupId === call.groupId);
  if (!occurrence || !copy || (occurrence.ended && !command.fixesRecord))
    refuse(call.words.reply.over);
  const listCall = { ...call, tx, organizer, occurrence, copy };
  const { list, about = [], answer, opens } = command.does(listCall, given);
  const changed = list && occurrence.ended ? withGuestsRecorded(occurrence.list, list) : list;
  if (changed) tx.editOccurrence(id, (draft) => (draft.list = changed));
  if (command.who === 'organizers') decide(tx, call, id, about);
  else tx.causedBy(causeOf(call, id, about.length > 0 ? about : [call.message.from]));
  actOn(tx, occurrence, organizer ? [] : [call.message.from]);
  settle(tx, id);
  if (opens) openFor(tx, call, opens);
  const said = answer ?? (occurrence.ended ? unseenFix(listCall, about) : undefined);
  if (said && !reply(tx, call, organizer, said, id)) keepEarlierRequest(tx, occurrence);
}

/** A date with no post has nothing that would show the change, so it is always answered. */
export function performAhead(
  tx: Tx,
  call: Call,
  { doesAhead }: ListCommand,
  date: Upcoming,
  given: Term[][],
): void {
  if (doesAhead) reply(tx, call, true, doesAhead({ ...call, tx, date }, given));
}
