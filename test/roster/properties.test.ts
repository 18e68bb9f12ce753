import { expect } from 'chai';
import fc from 'fast-check';
import { parseConfig } from '../../src/config/parse.js';
import { pagesOf } from '../../src/render/pages.js';
import { rowsIn } from '../../src/render/read-back.js';
import { advance } from '../../src/roster/advance.js';
import { applyChanges } from '../../src/roster/changes.js';
import { diffMarks, inOrder, rolesOf } from '../../src/roster/marks.js';
import { inert, nameOf } from '../../src/roster/name.js';
import { newOccurrence } from '../../src/roster/phases.js';
import { rowsOf, seatsTaken } from '../../src/roster/seats.js';
import { HOUR, SECOND } from '../../src/time.js';
import { seeded } from '../support/seeded.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20270104, numRuns: 150 });
const { settings: SETTINGS } = parseConfig('#queue\nevent: Lab\nwhen: every Mon 9:00\nguests: 1')
  .config.events[0];
const TIMING = { number: 1, opens: 0, starts: HOUR, ends: 9 * HOUR };
const VIEW = { language: 'en', timezone: 'UTC', shared: false };

const steps = fc.array(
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
const kinds = fc.constantFrom('queue', 'attendance');
const ids = (entries) => entries.map(({ person }) => person.id);

/** Plays reactions through the roster's rules, and calls `after` with each result. */
function play(script, settings, after = (...results) => results, changeCapacity = false) {
  let occurrence = newOccurrence({ ...SETTINGS, ...settings }, TIMING, 0);
  let [marks, reactions, now] = [{}, [], 0];
  for (const { who, emoji, wait, capacity } of script) {
    now += wait * SECOND;
    const person = { id: String(who), name: `P${who}` };
    reactions = reactions.filter((one) => one.person.id !== person.id);
    if (emoji) reactions.push({ person, emoji, date: now });
    const reading = { reactions, snapshot: true, provesAbsent: () => true };
    const diff = diffMarks(marks, reading, rolesOf(occurrence.settings), now);
    const before = occurrence;
    const list = applyChanges(occurrence.list, inOrder(diff.changes), { now, closesAt: Infinity });
    const edited = changeCapacity ? { ...occurrence.settings, capacity } : occurrence.settings;
    const moment = { now, checkedAt: now, since: now, past: [], random: seeded(1) };
    ({ occurrence } = advance({ ...occurrence, list, settings: edited }, moment));
    marks = diff.marks;
    after({ before, occurrence, marks, reading, moment, who: person.id });
  }
  return occurrence;
}

describe('the roster', () => {
  it('is never over capacity, lists nobody twice, and leaves no place that a party would fit', () => {
    check(steps, kinds, (script, kind) => {
      const holds = ({ occurrence: { list, settings } }) => {
        const rows = rowsOf(list, settings.capacity);
        const free = (settings.capacity ?? Infinity) - seatsTaken(rows);
        expect(Math.max(seatsTaken(rows), seatsTaken(list.entries))).to.be.at.most(
          settings.capacity ?? Infinity,
        );
        expect(new Set(ids(list.entries)).size).to.equal(list.entries.length);
        expect(rows.filter(({ seats, guests }) => seats === 0 && guests < free)).to.eql([]);
      };
      play(script, { kind }, holds, true);
    });
  });

  it('never takes a place away for what someone else did', () => {
    check(steps, kinds, (script, kind) => {
      play(script, { kind, capacity: 4 }, ({ before, occurrence, who }) => {
        const placed = ({ list }) =>
          ids(list.entries.filter((e) => e.seats > 0 && e.leftAt === undefined));
        const stayed = placed(before).filter((id) => id !== who);
        expect(placed(occurrence).filter((id) => stayed.includes(id))).to.eql(stayed);
      });
    });
  });

  it('changes nothing and tells nobody when the same reactions are read again', () => {
    check(steps, kinds, (script, kind) => {
      play(script, { kind, capacity: 3 }, ({ occurrence, marks, reading, moment }) => {
        const again = diffMarks(marks, reading, rolesOf(occurrence.settings), moment.now);
        expect(again.changes).to.eql([]);
        expect(again.marks).to.equal(marks);
        expect(advance(occurrence, moment)).to.eql({ occurrence, notices: [] });
      });
    });
  });

  it('draws a permutation, once, which survives being stored', () => {
    check(steps, fc.constantFrom('random', 'fair'), fc.nat(), (script, order, seed) => {
      const before = play(script, { order, capacity: 5 });
      const at = (now) => ({
        now,
        checkedAt: now,
        since: now,
        past: [play(script.toReversed(), {})],
        random: seeded(seed + now),
      });
      const { occurrence } = advance(before, at(HOUR));
      expect(ids(occurrence.list.entries)).to.have.members(ids(rowsOf(before.list, 5)));
      const later = advance(JSON.parse(JSON.stringify(occurrence)), at(2 * HOUR));
      expect(ids(later.occurrence.list.entries)).to.eql(ids(occurrence.list.entries));
    });
  });

  it('gives everyone the same chance in a random draw', () => {
    const script = [1, 2, 3].map((who) => ({ who, emoji: '👍', wait: 1 }));
    const before = play(script, { order: 'random' });
    const random = seeded(7);
    const counts = {};
    for (let draws = 0; draws < 3000; draws++) {
      const { list } = advance(before, {
        now: HOUR,
        checkedAt: HOUR,
        since: HOUR,
        past: [],
        random,
      }).occurrence;
      counts[ids(list.entries)] = (counts[ids(list.entries)] ?? 0) + 1;
    }
    expect(Object.values(counts).filter((count) => Math.abs(count - 500) < 75)).to.have.length(6);
  });
});

describe('a rendered list', () => {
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
  const names = fc
    .array(fc.oneof(fc.string({ unit: 'binary', maxLength: 20 }), fc.constantFrom(...SIGNS)), {
      maxLength: 6,
    })
    .map((parts) => parts.join(''));

  it('makes any name one short inert line, and leaves that as it is', () => {
    check(names, (name) => {
      const text = inert(name);
      expect([...text].length).to.be.at.most(40);
      expect(text).not.to.match(
        /[\n\r\u2028\u2029@/#\u202a-\u202e\u2066-\u2069]|\w\.[a-z]{2}|\p{Cs}/u,
      );
      expect(inert(text)).to.equal(text);
    });
  });

  it("fits Telegram's limits, leaves nobody out, and reads back as it was", () => {
    const sizes = fc.constantFrom(0, 3, 101, 260);
    const texts = fc.constantFrom(
      undefined,
      '1. Bring a pen',
      'x.com '.repeat(90),
      'é'.repeat(2000),
    );
    const property = fc.property(
      fc.array(names, { minLength: 1 }),
      sizes,
      texts,
      (some, size, description) => {
        const changes = Array.from({ length: size }, (_, index) => ({
          person: {
            id: String(index),
            name: some[index % some.length],
            username: index % 5 ? `user${index}` : undefined,
          },
          role: ['join', 'skip', 'done', 'guest'][index % 4],
          date: 0,
        }));
        const empty = newOccurrence(
          { ...SETTINGS, description, capacity: 150, slot: 60 * SECOND },
          TIMING,
          0,
        );
        const list = applyChanges(empty.list, changes, { now: 0, closesAt: Infinity });
        const { occurrence } = advance(
          { ...empty, list },
          { now: 0, checkedAt: 0, since: 0, past: [], random: Math.random },
        );
        const pages = pagesOf(occurrence, VIEW).map(({ content }) => content.text);
        for (const text of pages) {
          expect(text.length).to.be.at.most(4096);
          expect(text.match(/@|x\.com/g)?.length ?? 0).to.be.below(100);
        }
        expect(pages.flatMap((text) => rowsIn(text, occurrence, VIEW))).to.eql(
          occurrence.list.entries.map(({ person, status, guests, seats }, index) => {
            return {
              number: index + 1,
              name: nameOf(person),
              username: person.username,
              status,
              guests,
              seats,
              added: false,
            };
          }),
        );
      },
    );
    fc.assert(property, { seed: 20270104, numRuns: 40 });
  });
});
