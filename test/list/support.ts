import fc from 'fast-check';
import { parseConfig } from '../../src/config/parse.js';
import { advance } from '../../src/list/timeline/advance.js';
import { applyActs } from '../../src/list/answers/apply-acts.js';
import { diffMarks, inOrder, meaningsOf } from '../../src/list/answers/reaction-diff.js';
import { newOccurrence } from '../../src/list/phases.js';
import { HOUR, SECOND } from '../../src/time.js';
import { seeded } from '../support/seeded.js';

export const check = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 20270104, numRuns: 150 });
export const SETTINGS = parseConfig(
  '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:00\nguests: 1',
).config.events[0].settings;
export const TIMING = { number: 1, opens: 0, starts: HOUR, ends: 9 * HOUR };

export const steps = fc.array(
  fc.record({
    who: fc.integer({ min: 1, max: 9 }),
    emoji: fc.constantFrom(
      '👍',
      '👍',
      '👍',
      '😴',
      '👌',
      '🤝',
      '🤔',
      '👎',
      '❤',
      undefined,
      undefined,
    ),
    wait: fc.constantFrom(0, 1, 20, 70),
    capacity: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined, freq: 2 }),
  }),
  { maxLength: 40, size: 'max' },
);
export const ids = (entries) => entries.map(({ person }) => person.id);

/** Plays reactions through the roster's rules, and calls `after` with each result. */
export function play(script, settings, after = (...results) => results, changeCapacity = false) {
  let occurrence = newOccurrence({ ...SETTINGS, ...settings }, TIMING, 0);
  let [marks, reactions, now] = [{}, [], 0];
  for (const { who, emoji, wait, capacity } of script) {
    now += wait * SECOND;
    const person = { id: String(who), name: `P${who}` };
    reactions = reactions.filter((one) => one.person.id !== person.id);
    if (emoji) reactions.push({ person, emoji, date: now });
    const reading = { reactions, snapshot: true, provesAbsent: () => true };
    const diff = diffMarks(marks, reading, meaningsOf(occurrence.settings), now);
    const before = occurrence;
    const list = applyActs(occurrence.list, inOrder(diff.changes), { now, closesAt: Infinity });
    const edited = changeCapacity ? { ...occurrence.settings, capacity } : occurrence.settings;
    const moment = { now, checkedAt: now, since: now, past: [], random: seeded(1) };
    ({ occurrence } = advance({ ...occurrence, list, settings: edited }, moment));
    marks = diff.marks;
    after({ before, occurrence, marks, reading, moment, who: person.id });
  }
  return occurrence;
}

const SIGNS = [
  '@a',
  '/q',
  '\n',
  '2. ',
  ' +1',
  '⬅️',
  '🆗 ',
  ' (@bob)',
  ' · 12:30',
  '\u202e',
  '✍️',
  '👨‍👩‍👧',
  'a.com',
  '\ud83d',
];
/** Names that try to pass for a row, a sign or a link. */
export const names = fc
  .array(fc.oneof(fc.string({ unit: 'binary', maxLength: 20 }), fc.constantFrom(...SIGNS)), {
    maxLength: 6,
  })
  .map((parts) => parts.join(''));
