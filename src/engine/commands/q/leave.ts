import { applyAnswer } from '../../../list/answers/typed-answers.js';
import { recognise } from '../../../list/people/recognise.js';
import { listed } from '../../../list/rows.js';
import type { Occurrence } from '../../../list/types.js';
import { unansweredOn } from '../../../list/unanswered.js';
import { refuse } from '../../typed/refusal.js';
import { says } from '../../typed/words.js';
import { askIfMeant } from '../ask-if-meant.js';
import type { Call } from '../call.js';
import { changesList } from '../command.js';
import { freeText, optional, parsed } from '../parameters.js';
import { needsFreedomToLeave } from '../people.js';

export const ownRow = ({ list }: Pick<Occurrence, 'list'>, { message: { from } }: Call) =>
  listed(recognise(list, [from]), from.id);

/** A "maybe" and a `/q if` can be taken back too. */
const hasAnswered = (occurrence: Pick<Occurrence, 'list'>, call: Call) =>
  ownRow(occurrence, call) !== undefined ||
  occurrence.list.aside.some(({ person, as }) => person.id === call.message.from.id && as !== 'no');

export const leaveCommand = changesList<[unknown]>('list', {
  who: 'anyone',
  answers: 'leave',
  prefers: hasAnswered,
  takes: [{ ...optional(parsed('', (typed) => says(typed, 'me') || undefined)), label: '' }],
  run(call) {
    const { tx, occurrence, message, groupId, words } = call;
    const isExpected = unansweredOn(occurrence).some(({ person }) => person.id === message.from.id);
    if (!isExpected && !hasAnswered(occurrence, call)) refuse(words.reply.notOnIt);
    const entry = ownRow(occurrence, call);
    if (entry) needsFreedomToLeave(call, entry);
    const writing = { person: message.from, date: message.date, via: groupId };
    return { list: applyAnswer(occurrence, { means: 'leave' }, writing, tx.clock.now()) };
  },
});

/** For a member's `/q cancel` and the like, which most likely mean their own sign-up. */
export const askToLeave = changesList<[unknown]>('list', {
  who: 'anyone',
  prefers: (list, call) => ownRow(list, call) !== undefined,
  takes: [optional(freeText(''))],
  run(call) {
    if (!ownRow(call.occurrence, call)) refuse(call.words.reply.organizersOnly);
    askIfMeant(call.tx, call, call.occurrence, { means: 'no' });
    return {};
  },
});
