import { INFO } from '../../engine/commands/answers.js';
import { changesList, withList } from '../../engine/commands/command.js';
import { numberIn, parsed } from '../../engine/commands/parameters.js';
import { needsFreedomToLeave } from '../../engine/commands/people.js';
import { refuse } from '../../engine/typed/refusal.js';
import { says } from '../../engine/typed/words.js';
import { satisfied, withCondition } from '../../list/answers/conditions.js';
import { recognise } from '../../list/people/recognise.js';
import { isFixed } from '../../list/phases.js';
import { hadTurn, listed } from '../../list/rows.js';
import { capacityOf } from '../../list/seating/parts.js';
import { verdictData } from './rule.js';

const MOST_NEEDED = 1000;

/** `10`, `10+`, `10 people` or `there are 10`. */
function peopleIn(typed: string): number | undefined {
  const [, before, digits = '', after] = /^(?:(\D+) )?([#+]?\d+\.?) ?(\D*)$/.exec(typed) ?? [];
  const isPlain = (!before || says(before, 'atLeast')) && (!after || says(after, 'people'));
  return isPlain ? numberIn(digits) : undefined;
}

export const ifCommand = changesList('list', {
  who: 'anyone',
  answers: 'maybe',
  inShortHelp: withList(({ list }) => verdictData.of(list)?.is === 'pending'),
  takes: [parsed('N', peopleIn)],
  run(call, needs) {
    const { tx, occurrence, message, groupId, words } = call;
    const { from: person } = message;
    const most = capacityOf(occurrence) ?? MOST_NEEDED;
    const before = recognise(occurrence.list, [person]);
    const entry = listed(before, person.id);
    if (occurrence.closed || isFixed(occurrence)) refuse(words.reply.closed);
    if (needs < 2 || needs > most) refuse(words.conditions.ifRange(most));
    if (entry) needsFreedomToLeave(call, entry);
    if (entry && hadTurn(entry)) refuse(words.conditions.ifAfterTurn);
    if (entry && entry.guests > 0) refuse(words.conditions.ifWithGuests);

    const writing = { person, date: message.date, via: groupId };
    const list = withCondition(before, writing, needs, tx.clock.now());
    const isReached = satisfied(list).some((one) => one.person.id === person.id);
    if (!entry || !isReached) return { list };
    return { answer: { text: `${INFO} ${words.conditions.enoughAlready(needs)}` } };
  },
});
