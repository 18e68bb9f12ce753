import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { toCsv, toJson } from '../../src/history/export.js';
import { stranger } from '../../src/list/people/names.js';
import { DAY } from '../../src/time.js';
import { ACCESS_HASH, GROUP, groupOf, listOf, person, START } from './support.js';

const groups = { [GROUP]: groupOf(GROUP, 'Фізика') };
const rowsOf = (lists, now = START) =>
  parse(toCsv(lists, groups, now), { bom: true, columns: true });
const nameCell = (name) => rowsOf([listOf([name])])[0].name;

describe('the CSV export', () => {
  it('has a BOM, CRLF, fixed columns and local times', () => {
    const ann = { id: '42', name: 'Ann', username: 'ann', accessHash: ACCESS_HASH };
    const list = listOf([['', { person: ann, guests: 2 }]], { id: 'o7' });
    expect(toCsv([list], groups, START)).to.equal(
      '\ufeffgroup,event,starts,place,name,username,status,attended,guests,guests_waiting,answered_at,timezone,kind,number,list_state,list_id,group_id,person_id,slot,role,chosen_name,note,needs,guest_names,together_with,carried_over,always\r\n' +
        "Фізика,Lab,2027-01-12 12:30:00,1,Ann,ann,in,yes,2,0,2027-01-11 12:30:00,Europe/Kyiv,queue,1,started,o7,'-1001234567890,42,,,,,,,,,\r\n",
    );
  });

  it('has chosen names, notes and the numbers of /q if', () => {
    const ann = { id: '42', name: 'Ann', chosenName: 'Anna Lee' };
    const list = listOf([['', { person: ann, rules: { notes: '=work 3' } }]]);
    list.list.aside = [{ person: { id: '43', name: 'Bob' }, as: 'if', needs: 10, date: START }];
    const [, first, second] = toCsv([list], groups, START).split('\r\n');
    expect(first).to.match(/,Ann,.*,Anna Lee,'=work 3,,,,,$/);
    expect(second).to.match(/,Bob,,if,.*,10,,,,$/);
  });

  it('has a row for every answer, oldest list first, and none for a poll', () => {
    const football = listOf([['Ann', { guests: 1, seats: 1 }], ['Gone', { leftAt: 1 }], 'Bo'], {
      settings: { kind: 'attendance', capacity: 1 },
      aside: [
        ['Cy', 'maybe'],
        ['Gone', 'no'],
      ],
    });
    const off = listOf(['Di'], { starts: START - DAY, cancelled: { by: 'organizer' } });
    const poll = listOf(['Ed'], { poll: { spread: false, dates: [] } });
    const brief = (row) =>
      [row.name, row.place, row.status, row.attended, row.guests_waiting, row.list_state].join();
    expect(rowsOf([football, poll, off]).map(brief)).to.eql([
      'Di,1,in,,0,cancelled',
      'Ann,1,in,yes,1,started',
      'Bo,2,waiting,no,0,started',
      'Cy,,maybe,,0,started',
      'Gone,,no,,0,started',
    ]);
  });

  it('keeps names in any script as they are', () => {
    for (const name of ['Ґанна', '陈伟', 'محمد', '👩‍🔬 Zoë', 'Lee, "Ann"; Jr', "O'Neil", '2Pac']) {
      expect(nameCell(name)).to.equal(name);
    }
  });

  it('marks as text what a spreadsheet would compute or convert', () => {
    for (const name of ['=1+2', '+1', '-1', '@x', '＝1', ' =1', '007', '1e5', '1/2', "'t Hart"]) {
      expect(nameCell(name)).to.equal(`'${name}`);
    }
    const long = ['', { person: { id: '4503599627370495', name: 'Ann' } }];
    const [row] = rowsOf([listOf([long], { settings: { name: '=A1' } })]);
    expect(row).to.include({ event: "'=A1", person_id: "'4503599627370495" });
  });

  it('gives any name back once a leading apostrophe is taken off', () => {
    const unit = fc.constantFrom(...'=+-@\'",; \t\r\n1aя');
    fc.assert(
      fc.property(fc.string({ unit }), (name) => {
        const cell = nameCell(name);
        expect(cell).to.not.match(/^\s*[=+\-@]/);
        expect(cell.replace(/^'/, '')).to.equal(name.replace(/\s/g, ' '));
      }),
      { seed: 1 },
    );
  });
});

describe('the JSON export', () => {
  it('has lists, people and decisions, and no access hash', () => {
    const by = person('Olga');
    const list = listOf([['', { person: stranger(1, '=Max') }]], {
      id: 'o7',
      aside: [['Ann', 'no']],
    });
    const decisions = [
      { command: 'add', by, person: stranger(1, '=Max') },
      { command: 'remove', by, person: { id: '77', name: '' } },
      { command: 'close' },
      { command: 'close', listId: 'another' },
    ].map((one) => ({ listId: 'o7', at: START, ...one }));
    const at = '2027-01-12T10:30:00Z';
    const olga = { id: by.id, name: 'Olga' };
    const max = { id: null, name: '=Max', username: null };
    const answer = { guests: 0, guestsWaiting: 0, answeredAt: '2027-01-11T10:30:00Z' };
    expect(JSON.parse(toJson([list], groups, START + DAY, decisions))).to.eql({
      exportedAt: '2027-01-13T10:30:00Z',
      lists: [
        {
          id: 'o7',
          group: { id: GROUP, title: 'Фізика' },
          event: 'Lab',
          number: 1,
          kind: 'queue',
          state: 'ended',
          starts: at,
          timezone: 'Europe/Kyiv',
          capacity: null,
          cancelReason: null,
          people: [
            { ...max, status: 'in', place: 1, attended: true, ...answer },
            {
              id: person('Ann').id,
              name: 'Ann',
              username: null,
              status: 'no',
              place: null,
              attended: null,
              ...answer,
            },
          ],
          decisions: [
            { command: 'add', at, by: olga, about: max },
            { command: 'remove', at, by: olga, about: { id: '77', name: null, username: null } },
            { command: 'close', at, by: null, about: null },
          ],
        },
      ],
    });
  });
});
