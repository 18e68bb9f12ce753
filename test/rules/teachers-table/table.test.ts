import { expect } from 'chai';
import { WORDS } from '../../../src/languages/index.js';
import { toTable } from '../../../src/rules/teachers-table/table.js';
import { DAY, HOUR } from '../../../src/time.js';
import { listOf, START } from '../../history/support.js';

const tableOf = (lists, more = {}) =>
  toTable(lists, { groups: {}, now: START + DAY, words: WORDS.en, delimiter: ',', ...more });

const linesOf = (lists, more = {}) => tableOf(lists, more).trim().split('\r\n');

describe('the teacher’s table', () => {
  it('marks each answer, and has no column for a date that is cancelled or still ahead', () => {
    const first = listOf([['Ann', { status: 'done' }], ['Bo', { status: 'absent' }], 'Cy'], {
      starts: START - 7 * DAY,
      aside: [['Di', 'no']],
    });
    const off = listOf(['Ed'], { starts: START - DAY, cancelled: { by: 'organizer' } });
    const ahead = listOf(['Ann'], { starts: START + 7 * DAY, started: false });
    expect(linesOf([ahead, listOf(['Cy']), off, first])).to.eql([
      'name,username,2027-01-05,2027-01-12,came,absent,excused,no answer,waited',
      'Ann,,came,no answer,1,0,0,1,0',
      'Bo,,absent,no answer,0,1,0,1,0',
      'Cy,,waited,came,1,0,0,0,1',
      'Di,,excused,no answer,0,0,1,1,0',
    ]);
  });

  it('tells columns apart by event and time, and leaves a cell empty for someone not expected', () => {
    const [one, two] = [listOf(['Ann']), listOf(['Bo'], { starts: START + HOUR })];
    two.list.rules = {
      members: { expected: [{ person: two.list.entries[0].person, via: two.groupId }] },
    };
    const [head, ann] = linesOf([one, two, listOf([], { settings: { name: 'Viva' } })]);
    expect(head).to.include('2027-01-12 12:30 Lab,2027-01-12 12:30 Viva,2027-01-12 13:30 Lab,');
    expect(ann).to.equal('Ann,,came,no answer,,1,0,0,1');
  });

  it('opens in a spreadsheet, in any language, and no name is a formula', () => {
    const list = listOf([['', { person: { id: '1', name: '=1+1; x' } }]]);
    expect(tableOf([list], { words: WORDS.de, delimiter: ';' })).to.equal(
      '\ufeffName;Benutzername;2027-01-12;anwesend;gefehlt;entschuldigt;keine Antwort\r\n"\'=1+1; x";;anwesend;1;0;0;0\r\n',
    );
  });
});
