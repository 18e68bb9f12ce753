import { expect } from 'chai';
import fc from 'fast-check';
import { BUILT_IN } from '../../../src/config/settings.js';
import { seatInParts } from '../../../src/list/seating/part-seats.js';
import { partsOf } from '../../../src/list/seating/parts.js';
import { HOUR, MINUTE } from '../../../src/time.js';

const NAMES = ['A', 'B', 'C'];
const some = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const small = fc.integer({ min: 1, max: 4 });

const layouts = fc
  .tuple(
    some(fc.integer({ min: 1, max: 8 })),
    fc.oneof(
      fc.tuple(some(small), small, small).map((counts) => ({
        kind: 'attendance',
        roles: counts.map((places, at) => ({ name: NAMES[at], emoji: '⚡', places })),
      })),
      fc.record({
        kind: fc.constant('slots'),
        slot: fc.constantFrom(15 * MINUTE, 20 * MINUTE),
        perSlot: small,
      }),
    ),
  )
  .map(([capacity, own]) => ({
    settings: { ...BUILT_IN, capacity, ...own },
    starts: 14 * HOUR,
    ends: 15 * HOUR,
  }));

const steps = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      who: fc.nat(11),
      guests: fc.nat(2),
      wants: some(fc.constantFrom(...NAMES)),
    }),
  },
  { weight: 2, arbitrary: fc.record({ leaves: fc.nat(11) }) },
  { weight: 1, arbitrary: fc.record({ layout: layouts }) },
);

function after(entries, { who, leaves, guests, wants }, ticket) {
  if (who === undefined) return entries.filter(({ person }) => person.id !== leaves);
  const old = entries.find(({ person }) => person.id === who);
  if (old)
    return entries.map((one) =>
      one === old ? { ...one, guests, wants, wantsTicket: ticket } : one,
    );
  return [...entries, { person: { id: who }, status: 'in', seats: 0, guests, wants, ticket }];
}

const seatsOf = (entries) => entries.reduce((sum, { seats }) => sum + seats, 0);

describe('seating in parts', () => {
  it('overfills nothing, wastes nothing, moves nobody for others, and comes to rest', () => {
    const holds = (first, all) => {
      let [layout, entries] = [first, []];
      for (const [ticket, step] of all.entries()) {
        layout = step.layout ?? layout;
        const before = after(entries, step, ticket);
        entries = seatInParts(before, layout);
        expect(entries).to.have.length(before.length);
        expect(seatInParts(entries, layout)).to.equal(entries);
        const free = (layout.settings.capacity ?? Infinity) - seatsOf(entries);
        expect(free).to.be.at.least(0);
        const ids = partsOf(layout).map(({ id }) => id);
        for (const { id, places } of partsOf(layout)) {
          const room = places - seatsOf(entries.filter(({ part }) => part === id));
          expect(room).to.be.at.least(0);
          const fits = ({ seats, guests, wants }) =>
            seats === 0 &&
            (wants === id || !ids.includes(wants)) &&
            1 + guests <= Math.min(room, free);
          expect(entries.filter(fits)).to.eql([]);
        }
        for (const old of step.layout ? [] : before.filter(({ seats }) => seats > 0))
          expect(entries.find((one) => one.ticket === old.ticket).part).to.be.oneOf([
            old.part,
            old.wants ?? old.part,
          ]);
      }
    };
    fc.assert(fc.property(layouts, fc.array(steps, { maxLength: 40, size: 'max' }), holds), {
      seed: 20270104,
      numRuns: 300,
    });
  });
});
