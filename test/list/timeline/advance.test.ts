import { expect } from 'chai';
import fc from 'fast-check';
import { diffMarks, meaningsOf } from '../../../src/list/answers/reaction-diff.js';
import { seatsTaken } from '../../../src/list/rows.js';
import { shownRows } from '../../../src/list/seating/places.js';
import { advance } from '../../../src/list/timeline/advance.js';
import { HOUR, MINUTE } from '../../../src/time.js';
import { check, ids, play, steps } from '../support.js';

const kinds = fc.constantFrom('queue', 'attendance');

describe('the roster', () => {
  it('is never over capacity, lists nobody twice, and leaves no place that a party would fit', () => {
    check(steps, kinds, (script, kind) => {
      const holds = ({ occurrence: { list, settings } }) => {
        const rows = shownRows({ list, settings });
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
        const again = diffMarks(marks, reading, meaningsOf(occurrence.settings), moment.now);
        expect(again.changes).to.eql([]);
        expect(again.marks).to.equal(marks);
        expect(advance(occurrence, moment)).to.eql({ occurrence, notices: [] });
      });
    });
  });
});

describe('a reading that is applied after the clock has gone back', () => {
  const noticesAt = (checkedAt) => {
    const occurrence = play([{ who: 1, emoji: '👍', wait: 0 }], {
      remind: [{ days: 0, ms: 30 * MINUTE }],
    });
    const moment = { now: checkedAt - 3 * HOUR, checkedAt, since: 0, past: [] };
    return advance(occurrence, moment).notices.map(({ kind }) => kind);
  };

  it('gives a reminder or a start only if it was fresh at the reading', () => {
    expect(noticesAt(31 * MINUTE)).to.include('reminder');
    expect(noticesAt(61 * MINUTE))
      .to.include('start')
      .and.not.include('reminder');
    expect(noticesAt(90 * MINUTE)).to.not.include('start');
  });
});
