import * as decide from '../../../list/organizer-edits.js';
import type { Entry } from '../../../list/types.js';
import { undecidedOn, withUnansweredAbsent } from '../../../list/unanswered.js';
import { nameAmong } from '../../../render/label.js';
import type { Expected } from '../../../rules/rule.js';
import { fitting, namingOf } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import { echo, type Term } from '../../typed/terms.js';
import type { ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { withoutSender } from '../own-row.js';
import { listedPerson, several } from '../parameters.js';
import { entriesNamed, peopleOn } from '../people.js';
import { askToLeave } from './leave.js';

const MOST_NAMED = 5;

/** Those in a row, or someone who is expected and has said neither yes nor no. */
function missing(terms: Term[], call: ListCall): (Entry | Expected)[] {
  const { occurrence, message, words } = call;
  const naming = namingOf(terms);
  const unanswered = naming.row === undefined ? undecidedOn(occurrence) : [];
  const others = peopleOn([occurrence]).filter(({ id }) =>
    unanswered.every(({ person }) => person.id !== id),
  );
  const everyone = [...others, ...unanswered.map(({ person }) => person)];
  const meant = fitting(naming, everyone, message.from.id);
  const rowless = unanswered.filter(({ person }) => meant.includes(person));
  if (rowless.length === 0) return entriesNamed(terms, call);
  const names = meant.slice(0, MOST_NAMED).map((one) => nameAmong(one, meant));
  return meant.length > 1 ? refuse(words.names.whichKnown(echo(terms), names.join(', '))) : rowless;
}

const isMarked = (one: Entry | Expected) =>
  'status' in one ? one.status === 'absent' : one.absent;

/** Sent again for the same people, it takes the marks back. */
export const absentCommand = changesList('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  looksBack: true,
  fromMembers(call) {
    const terms = call.terms.length === 0 ? [] : withoutSender(call);
    return terms && { name: 'leave', command: askToLeave, terms };
  },
  takes: [several({ ...listedPerson('NAME'), read: missing })],
  run({ occurrence }, named) {
    const entries = [...new Set(named.flat())];
    const undoes = entries.every(isMarked);
    let { list } = occurrence;
    for (const entry of entries) {
      if (!('status' in entry)) list = withUnansweredAbsent(list, entry.person.id, !undoes);
      else if (undoes) list = decide.withStatus(list, entry, 'in');
      else if (occurrence.started) list = decide.withStatus(list, entry, 'absent');
      else list = decide.excuse(list, entry);
      if (undoes && occurrence.ended && 'seats' in entry && entry.seats > 0)
        list = decide.tookPart({ ...occurrence, list }, entry.person.id);
    }
    return { list, about: entries.map(({ person }) => person) };
  },
});
