import { expect } from 'chai';
import fc from 'fast-check';
import { advance } from '../../../src/list/timeline/advance.js';
import { shownRows } from '../../../src/list/seating/places.js';
import { HOUR } from '../../../src/time.js';
import { seeded } from '../../support/seeded.js';
import { check, ids, play, steps } from '../support.js';

describe('the draw', () => {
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
      expect(ids(occurrence.list.entries)).to.have.members(ids(shownRows(before)));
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
