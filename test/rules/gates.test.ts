import { expect } from 'chai';
import fc from 'fast-check';
import { applyActs } from '../../src/list/answers/apply-acts.js';
import { circumstancesOf } from '../../src/list/answers/circumstances.js';
import { newOccurrence } from '../../src/list/phases.js';
import { reservedFor, takenByPart } from '../../src/list/seating/free-places.js';
import { partsOf } from '../../src/list/seating/parts.js';
import { advance } from '../../src/list/timeline/advance.js';
import { nextMoment } from '../../src/list/timeline/moments.js';
import {
  announceOffers,
  awaitsTelling,
  offerOf,
  startOffers,
} from '../../src/rules/offers/offers.js';
import { HOUR, MINUTE } from '../../src/time.js';
import { eventOf, plain } from '../config/read.js';

const STARTS = Date.parse('2027-01-10T11:00Z');
const OPENS = STARTS - 48 * HOUR;
const RULES = ['regulars: @user0, @user1', 'regulars until: 42 hours before', 'confirm: 1 hour'];

/** Each has three places. */
const LISTS = {
  'a plain list': ['when: every Sunday 11:00', 'kind: attendance', 'capacity: 3', 'guests: 1'],
  'a list with roles': ['when: every Sunday 11:00', 'role: Field, 2', 'role: Goal, 1', 'guests: 1'],
  'a list of times': ['when: every Sunday 11:00-11:45', 'kind: slots', 'slot: 15 min'],
};

const steps = fc.array(
  fc.record({
    who: fc.integer({ min: 0, max: 6 }),
    meaning: fc.constantFrom('join', 'join', 'join', 'guest', 'no', undefined),
    after: fc.constantFrom(5_000, 2 * MINUTE, 70 * MINUTE),
  }),
  { maxLength: 35, size: 'max' },
);

function at(occurrence, now) {
  const moment = { now, checkedAt: now, since: now, past: [], random: () => 0 };
  const next = advance(occurrence, moment).occurrence;
  const list = announceOffers(next.list, next.list.entries.filter(awaitsTelling), now);
  return { ...next, list: startOffers({ ...next, list }, now) };
}

function check(before, after, { who, meaning }, now) {
  const { entries } = after.list;
  const claimed = entries.reduce((sum, entry) => sum + entry.seats + reservedFor(entry), 0);
  const opened = after.list.rules.regulars.over && !before.list.rules.regulars.over;
  expect(claimed).to.be.at.most(3);
  for (const { id, places } of partsOf(after))
    expect(takenByPart(entries).get(id) ?? 0, id).to.be.at.most(places);
  expect(nextMoment(after)).to.be.above(now);
  expect(at(after, now).list).to.eql(after.list);
  for (const entry of entries.filter(({ leftAt }) => leftAt === undefined)) {
    const was = before.list.entries.find(({ ticket }) => ticket === entry.ticket);
    const answered = entry.person.id === String(who) && ['join', 'guest'].includes(meaning);
    const isRegular = Number(entry.person.id) < 2;
    if (was?.seats > 0) expect(entry.seats, 'a place is kept').to.be.above(0);
    if (!after.list.rules.regulars.over) expect(entry.seats).to.be.at.most(isRegular ? 1 : 0);
    if (was?.knows?.places === 'waits' && !answered && !opened)
      expect(entry.seats, 'nobody who waits is given a place unasked').to.equal(0);
    if (
      after.list.rules.regulars.over &&
      entry.seats === 0 &&
      !offerOf(entry) &&
      entry.guests === 0
    )
      expect(claimed, 'no place is idle').to.equal(3);
  }
}

describe('regulars and offers, in any order of taps', () => {
  for (const [name, lines] of Object.entries(LISTS)) {
    it(`neither overfill ${name} nor leave its places idle`, () => {
      const { settings } = eventOf(plain(...lines, ...RULES));
      const timing = { number: 1, opens: OPENS, starts: STARTS, ends: STARTS + 45 * MINUTE };
      const property = fc.property(steps, (taps) => {
        let now = OPENS;
        let occurrence = at(newOccurrence(settings, timing, now), now);
        for (const tap of taps) {
          now += tap.after;
          const person = { id: String(tap.who), name: 'P', username: `user${tap.who}` };
          const change = { person, meaning: tap.meaning, date: now };
          const list = applyActs(occurrence.list, [change], circumstancesOf(occurrence, now));
          const next = at({ ...occurrence, list }, now);
          check(occurrence, next, tap, now);
          occurrence = next;
        }
      });
      fc.assert(property, { seed: 15, numRuns: 100 });
    });
  }
});
