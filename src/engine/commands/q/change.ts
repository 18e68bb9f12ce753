import { isDeepStrictEqual } from 'node:util';
import { applyChange, plannedOf, type ChangedPlan, type Plan } from '../../../list/date-change.js';
import { RULE_ACTIONS } from '../../../rules/actions.js';
import { changeList } from '../../mutations/change-date.js';
import { storeDate } from '../../mutations/date-exceptions.js';
import { occurrencesOf } from '../../state/lookup.js';
import {
  activeEvents,
  changedDates,
  dateAnswer,
  datesAt,
  isChanged,
  planOf,
  withChange,
} from '../../state/upcoming.js';
import { changeAsked, saysNone } from '../../typed/change.js';
import { keyIn } from '../../typed/keys.js';
import { refuse } from '../../typed/refusal.js';
import { textOf } from '../../typed/terms.js';
import { withDateForWeek } from '../../typed/week-named.js';
import { leading } from '../../typed/words.js';
import { nameAndDate } from '../answers.js';
import type { Call } from '../call.js';
import { changeCost } from '../change-cost.js';
import { keysIn } from '../change-in-words.js';
import { changesDate, withList } from '../command.js';
import type { Parameter } from '../parameters.js';

interface Subject {
  /** The group whose date it is, which for a shared list may not be the command's. */
  groupId: string;
  planned: Plan;
  changed: ChangedPlan | undefined;
  posted: boolean;
}

/** Two lists with one name and one start could not be told apart, by people or after a lost database. */
function isTaken({ known: { state } }: Call, groupId: string, { settings, timing }: Plan): boolean {
  const usual = datesAt(state, groupId, activeEvents(state, groupId), timing.starts);
  const dates = [
    ...usual.filter((date) => !isChanged(state, groupId, date)),
    ...changedDates(state, groupId),
  ];
  return [
    ...dates.map((date) => ({ ...date.event, ...date.timing })),
    ...occurrencesOf(state, groupId).filter(({ poll, ended }) => !poll && !ended),
  ].some((other) => other.starts === timing.starts && other.settings.name === settings.name);
}

function checkedChange(call: Call, typed: string, { groupId, planned, changed, posted }: Subject) {
  const { known, words } = call;
  const current = applyChange(planned, changed?.change);
  const today = { timezone: call.locale.timezone, now: call.message.date };
  const lines = typed
    .split('\n')
    .map((line) => withDateForWeek(line, current.timing.starts, today));
  const change = changeAsked(
    known.state,
    call,
    lines.join('\n'),
    { ...current, posted, groupId },
    changed?.change,
  );
  const next = applyChange(planned, change);
  const { starts, ends } = next.timing;
  const moves = starts !== current.timing.starts;
  if (change && isDeepStrictEqual(next, current)) refuse(words.dates.same);
  if ((moves ? starts : ends) <= known.clock.now()) refuse(words.reply.inPast);
  for (const rule of RULE_ACTIONS) rule.checkChange?.(call, current, next);
  if ((moves || next.settings.name !== current.settings.name) && isTaken(call, groupId, next))
    refuse(words.dates.taken(nameAndDate({ settings: next.settings, starts }, call)));
  return change;
}

/** The keys, which begin where the words that choose the date end. A mistyped key gets its own error. */
const keys: Parameter<string> = {
  label: 'KEY: VALUE',
  optional: true,
  last: true,
  fit(terms, call) {
    const typed = textOf(terms);
    if (saysNone(typed) || keyIn(typed) || typed === call.lines.join('\n').trim()) return 'yes';
    return /^\p{L}+[:：]/u.test(typed) ? 'maybe' : 'no';
  },
  read: textOf,
};

export const changeCommand = changesDate('list', {
  who: 'organizers',
  inShortHelp: withList(),
  fixesRecord: true,
  means(call) {
    const terms = keysIn(call);
    if (terms) return { name: 'change', terms };
    // In four of the languages, one word is both "change" and "swap".
    return leading(call.terms, 'with') > 0 ? { name: 'swap', terms: call.terms } : undefined;
  },
  takes: [keys],
  run(call, typed) {
    const { tx, occurrence } = call;
    if (occurrence.ended) return changeCost(call, typed);
    const { groupId, changed } = occurrence;
    const subject = { groupId, planned: plannedOf(occurrence), changed, posted: true };
    changeList(tx, occurrence, checkedChange(call, typed, subject));
    return {};
  },
  runAhead(call, typed) {
    const { tx, groupId, date } = call;
    const subject = { groupId, planned: planOf(date), changed: date.changed, posted: false };
    const changed = withChange(date, checkedChange(call, typed, subject));
    return { text: dateAnswer(storeDate(tx, groupId, changed)) };
  },
});
