import { openLists } from '../../engine/commands/answers.js';
import type { Call, ListCall } from '../../engine/commands/call.js';
import { changesList, withList } from '../../engine/commands/command.js';
import { isAddress, othersNamed, ownText } from '../../engine/commands/own-text.js';
import { asTerms, freeText } from '../../engine/commands/parameters.js';
import { entryNamed, peopleOn } from '../../engine/commands/people.js';
import { namingOf } from '../../engine/typed/person.js';
import { refuse } from '../../engine/typed/refusal.js';
import type { Term } from '../../engine/typed/terms.js';
import { recognise } from '../../list/people/recognise.js';
import { listed, withEntry } from '../../list/rows.js';
import { turnsAtOnce } from '../../list/turns/calling.js';
import type { Occurrence } from '../../list/types.js';
import { shownName } from '../../render/direction.js';
import type { RuleActions } from '../rule-actions.js';
import { noteData } from './rule.js';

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

const noteCommand = changesList('list', {
  who: 'anyone',
  inShortHelp: withList(({ settings }) => turnsAtOnce(settings) !== undefined),
  prefers: hasSender,
  takes: [asTerms(freeText('TEXT', isListKnown))],
  run(call, terms) {
    const { occurrence, organizer, message, words } = call;
    if (organizer && namesAnother(terms, call)) {
      const entry = entryNamed(terms, call);
      if (noteData.of(entry) === undefined)
        refuse(words.names.nothingToClear(shownName(entry.person)));
      return { list: withEntry(occurrence.list, entry, noteData.set(entry, undefined)) };
    }
    const list = recognise(occurrence.list, [message.from]);
    const entry =
      listed(list, message.from.id) ??
      refuse(words.reply.notListed(occurrence.settings.reactions.join));
    return {
      list: withEntry(list, entry, noteData.set(entry, ownText(terms, LONGEST_NOTE, call))),
    };
  },
});

export const notesActions: RuleActions = { commands: { note: noteCommand } };
