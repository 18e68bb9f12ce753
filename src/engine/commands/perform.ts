/** What a command changes, once its sender is known to be allowed. */
import { hasRoom, MOST_OPEN, open, settle } from '../changes/settle.js';
import type { Tx } from '../state/ledger.js';
import type { Opening } from '../state/opening.js';
import { refuse } from '../typed/refusal.js';
import type { Call } from './call.js';
import type { ListCommand } from './command.js';
import { reply } from './reply.js';

function decide(tx: Tx, { name, message }: Call, id: string, personId?: string): void {
  const by = { id: message.from.id, name: message.from.name };
  tx.editOccurrence(id, ({ decisions }) =>
    decisions.push({ command: name, by, at: message.date, personId }),
  );
}

export function openFor(tx: Tx, call: Call, opening: Opening): void {
  if (!hasRoom(tx, call.groupId)) refuse(call.words.reply.tooManyLists(MOST_OPEN));
  decide(tx, call, open(tx, opening));
}

export function perform(
  tx: Tx,
  call: Call,
  command: ListCommand,
  id: string,
  organizer: boolean,
): void {
  const occurrence = tx.state.occurrences[id];
  const copy = occurrence?.copies.find((one) => one.groupId === call.groupId);
  if (!occurrence || !copy || occurrence.ended) refuse(call.words.reply.over);
  const { list, personId, answer, opens } = command.does({ ...call, tx, occurrence, copy });
  if (list) tx.editOccurrence(id, (draft) => (draft.list = list));
  if (command.who === 'organizers') decide(tx, call, id, personId);
  settle(tx, id);
  if (opens) openFor(tx, call, opens);
  if (answer) reply(tx, call, organizer, answer, id);
}
