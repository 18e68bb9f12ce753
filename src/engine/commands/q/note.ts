import { shownName } from '../../../render/direction.js';
import { withEntry } from '../../../list/answers/apply-acts.js';
import { listed } from '../../../list/organizer-edits.js';
import { recognise } from '../../../list/people/recognise.js';
import type { Occurrence } from '../../../list/types.js';
import { namingOf } from '../../typed/person.js';
import { refuse } from '../../typed/refusal.js';
import type { Term } from '../../typed/terms.js';
import { openLists } from '../answers.js';
import type { Call, ListCall } from '../call.js';
import { changesList, withList } from '../command.js';
import { isAddress, othersNamed, ownText } from '../own-text.js';
import { asTerms, freeText } from '../parameters.js';
import { entryNamed, peopleOn } from '../people.js';

const LONGEST_NOTE = 60;

const hasSender = ({ list }: Pick<Occurrence, 'list'>, { message }: Call) =>
  listed(list, message.from.id) !== undefined;

/** Where the list is known, "Lab 3" is a note, and not the note "3" for the event Lab. */
const isListKnown = (call: Call) =>
  call.message.replyTo !== undefined ||
  openLists(call).length === 1 ||
  openLists(call).filter((list) => hasSender(list, call)).length === 1;

const namesAnother = (terms: Term[], call: ListCall) =>
  isAddress(terms) ||
  namingOf(terms).row !== undefined ||
  othersNamed(terms, peopleOn([call.occurrence]), call).length > 0;

export const noteCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList(({ settings }) => settings.desks !== undefined),
  prefers: hasSender,
  takes: [asTerms(freeText('TEXT', isListKnown))],
  run(call, terms) {
    const { occurrence, organizer, message, words } = call;
    if (organizer && namesAnother(terms, call)) {
      const entry = entryNamed(terms, call);
      if (entry.note === undefined) refuse(words.names.nothingToClear(shownName(entry.person)));
      return { list: withEntry(occurrence.list, entry, { ...entry, note: undefined }) };
    }
    const list = recognise(occurrence.list, [message.from]);
    const entry =
      listed(list, message.from.id) ??
      refuse(words.reply.notListed(occurrence.settings.reactions.join));
    return { list: withEntry(list, entry, { ...entry, note: ownText(terms, LONGEST_NOTE, call) }) };
  },
});
