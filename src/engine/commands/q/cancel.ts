import { inert } from '../../../list/people/names.js';
import { LONGEST_REASON } from '../../../render/list.js';
import { cancel, cancelDate } from '../../mutations/cancel.js';
import { dateAnswer } from '../../state/upcoming.js';
import { textOf, withoutPoliteness } from '../../typed/terms.js';
import { says } from '../../typed/words.js';
import { openLists } from '../answers.js';
import { changesDate, withList } from '../command.js';
import { freeText, optional } from '../parameters.js';
import { askToLeave, ownRow } from './leave.js';

/** "The game" and "please" give no reason. */
function reasonIn(typed = ''): string | undefined {
  const isFiller =
    says(typed, 'polite') ||
    typed.split(' ').every((word) => says(word, 'article', 'game', 'list', 'polite'));
  const text = typed.replace(/^[-–—:]\s+/, '').replace(/^["“„«]([^"“”«»]+)["“”»]$/, '$1');
  return isFiller ? undefined : inert(text, LONGEST_REASON) || undefined;
}

export const cancelCommand = changesDate('either', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  onSeveral: ({ dates }) => dates.calledOff,
  means: ({ terms }) =>
    says(textOf(withoutPoliteness(terms)), 'me') ? { name: 'leave', terms } : undefined,
  fromMembers: (call) =>
    openLists(call).some((list) => ownRow(list, call))
      ? { name: 'leave', command: askToLeave, terms: call.terms }
      : undefined,
  takes: [optional(freeText('REASON'))],
  run({ tx, occurrence }, why) {
    cancel(tx, occurrence.id, { by: 'organizer', reason: reasonIn(why) });
    return {};
  },
  runAhead: ({ tx, groupId, date }, why) => ({
    text: dateAnswer(cancelDate(tx, groupId, date, reasonIn(why))),
  }),
});
