import { expect } from 'chai';
import { linesOf } from '../../src/render/rows.js';
import { MINUTE } from '../../src/time.js';
import { listOf } from '../history/support.js';

const VIEW = { language: 'en', timezone: 'UTC' };

/** The same people and answers, on a list of the given kind. */
function linesAs(kind, more = {}) {
  const rows = [
    ['Ann', { status: 'done' }],
    ['Bob', { status: 'absent' }],
    ['Chen', { status: 'skip' }],
    'Dana',
    'Eli',
    'Femi',
  ];
  const settings = { kind, capacity: 5, slot: 15 * MINUTE };
  const aside = [
    ['Gus', 'no'],
    ['Hana', 'maybe'],
  ];
  return linesOf(listOf(rows, { settings, aside, ...more }), VIEW).map(({ text }) => text);
}

describe('the rows of a list', () => {
  it('show turns and times in a queue, and nobody who has not signed up', () => {
    expect(linesAs('queue')).to.eql([
      '1. 🆗 Ann',
      '2. 🚫 Bob',
      '3. ⬇️ Chen',
      '4. Dana · 10:30 ⬅️',
      '5. Eli · 10:45',
      '6. Femi',
    ]);
  });

  it('show no turn or time once a queue has ended', () => {
    expect(linesAs('queue', { ended: true }).slice(3)).to.eql(['4. Dana', '5. Eli', '6. Femi']);
  });

  it('show only absence on an attendance list, and then the other answers', () => {
    expect(linesAs('attendance')).to.eql([
      '1. Ann',
      '2. 🚫 Bob',
      '3. Chen',
      '4. Dana',
      '5. Eli',
      '6. Femi',
      '• Hana',
      '• Gus',
    ]);
  });
});
