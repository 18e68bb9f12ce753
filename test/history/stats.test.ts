import { expect } from 'chai';
import { statsOf } from '../../src/history/stats.js';
import { stranger } from '../../src/list/people/names.js';
import { DAY } from '../../src/time.js';
import { listOf, person, settingsOf, START } from './support.js';

/** Name, sign-ups, attended, absent, average place. */
const table = (lists, now = START) =>
  statsOf(lists, now).map(({ person, signUps, attended, absent, averagePlace }) =>
    [person.name, signUps, attended, absent, averagePlace ?? '-'].join(' '),
  );

describe('stats', () => {
  it('sums lists up, most sign-ups first', () => {
    const lists = [listOf(['Ann', 'Bo']), listOf([['Bo', { status: 'absent' }]])];
    expect(table(lists)).to.eql(['Bo 2 1 1 1.5', 'Ann 1 1 0 1']);
  });

  it('counts an open list, but no attendance before its start', () => {
    expect(table([listOf(['Ann'])], START - 1)).to.eql(['Ann 1 0 0 1']);
  });

  it('counts no attendance for those who waited, and gives them a place that was left', () => {
    const list = listOf([['Ann', { leftAt: START }], 'Bo', 'Cy'], { settings: { capacity: 1 } });
    expect(table([list])).to.eql(['Bo 1 1 0 1', 'Cy 1 0 0 2']);
  });

  it('asks for a turn only in a queue where turns are marked', () => {
    const rows = [['Ann', { status: 'done' }], ['Bo', { status: 'skip' }], 'Cy'];
    const attended = (list) => statsOf([list], START).map((one) => one.attended);
    expect(attended(listOf(rows))).to.eql([1, 0, 0]);
    expect(attended(listOf(rows.slice(1)))).to.eql([1, 1]);
    expect(attended(listOf(rows, { settings: { kind: 'attendance' } }))).to.eql([1, 1, 1]);
  });

  it('counts how often each person had a place in each role', () => {
    const settings = settingsOf('role: ⚡ Field\nrole: 🏆 Goal, 1');
    const lists = ['Goal', 'Field', 'Field'].map((part) =>
      listOf([['Ann', { part }]], { settings }),
    );
    expect(statsOf(lists, START)[0].roles).to.eql({ Field: 2, Goal: 1 });
    expect(statsOf([listOf(['Ann'])], START)[0]).to.not.have.property('roles');
  });

  it('counts no place before a draw', () => {
    const settings = { order: 'fair' };
    expect(table([listOf(['Ann'], { settings })])).to.eql(['Ann 1 0 0 -']);
    expect(table([listOf(['Ann'], { settings, drawn: true })])).to.eql(['Ann 1 1 0 1']);
  });

  it('leaves out polls, cancelled lists and maybes', () => {
    const lists = [
      listOf(['Ann'], { poll: { spread: false, dates: [] } }),
      listOf(['Ann'], { cancelled: { by: 'organizer' } }),
      listOf([], { aside: [['Ann', 'maybe']] }),
    ];
    expect(table(lists)).to.eql([]);
  });

  it('knows a person by id under the newest name, and an added one by name', () => {
    const as = (one) => ['', { person: one }];
    const old = listOf(['Ann', as(stranger(1, 'max')), as(stranger(2, 'Zoe'))], {
      starts: START - DAY,
    });
    const recent = listOf([as({ ...person('Ann'), name: 'Anna' }), as(stranger(2, 'Max'))]);
    for (const lists of [
      [old, recent],
      [recent, old],
    ]) {
      expect(table(lists)).to.eql(['Anna 2 2 0 1', 'Max 2 2 0 2', 'Zoe 1 1 0 3']);
    }
  });
});
