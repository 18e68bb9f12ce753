import { expect } from 'chai';
import { parseConfig } from '../../src/config/parse.js';
import { understood } from '../../src/render/understood.js';
import { HOUR, MINUTE } from '../../src/time.js';

const read = (lines, context) =>
  parseConfig(['#queue', 'timezone: UTC', 'event: A', ...lines].join('\n'), context);
const WHEN = 'when: every Tue 14:00-16:00';
const SLOTS = [WHEN, 'kind: slots', 'slot: 15 min'];
const settingsOf = (...lines) => read(lines).config.events[0].settings;
const problemsOf = (lines, context) => {
  const { errors, warnings } = read(lines, context);
  return (errors ?? warnings).map(({ line, code }) => `${line} ${code}`);
};

describe('the keys of slots', () => {
  it('are read in other languages, and read back', () => {
    const lines = [
      'коли: щовівторка 14:00-16:00',
      'тип: слоти',
      'слот: 15 хв',
      'перерва: 15:00–15:15',
      'на слот: 2',
    ];
    const [event] = read(lines).config.events;
    expect(event.settings).to.deep.include({
      kind: 'slots',
      perSlot: 2,
      breaks: [{ time: 15 * HOUR, end: 15 * HOUR + 15 * MINUTE }],
    });
    expect(understood(event, 'en').slice(-2)).to.eql([
      'Times to book: 15 minutes each, for up to 2',
      'Break: 15:00–15:15',
    ]);
  });

  it('leave `slots` with a number a capacity, and `break` a remark on other lists', () => {
    expect(settingsOf(WHEN, 'slots: 8')).to.include({ kind: 'queue', capacity: 8 });
    expect(settingsOf(...SLOTS, 'slots: 4')).to.include({ kind: 'slots', capacity: 4 });
    for (const remark of [
      'Break: 10 min',
      'Rules: no shoes',
      'Roles: decided on the day',
      'Bread: bring some',
    ])
      expect(settingsOf(WHEN, remark)).to.include({ kind: 'queue', description: remark });
  });

  for (const [lines, problem] of [
    [[WHEN, 'kind: slots'], '5 missing-key'],
    [['when: every Tue 14:00', 'kind: slots', 'slot: 15 min'], '5 slots-hours'],
    [[WHEN, 'kind: slots', 'slot: 3 hours'], '6 slot-length'],
    [[WHEN, 'kind: slots', 'slot: 90 s'], '6 slot-length'],
    [[...SLOTS, 'break: 15:00'], '7 bad-value'],
    [[...SLOTS, 'break: 10 min'], '7 bad-value'],
    [[...SLOTS, 'break: 17:00-17:15'], '7 break-outside'],
    [[...SLOTS, 'per slot: 0'], '7 bad-number'],
    [[...SLOTS, 'role: ⚡ Field, 2'], '7 conflict'],
  ]) {
    it(`say ${problem} for ${lines.slice(-2).join(', ')}`, () =>
      expect(problemsOf(lines)).to.eql([problem]));
  }
});

describe('the key role', () => {
  const TWO = [
    { name: 'Field', emoji: '⚡', places: 12 },
    { name: 'Goalkeeper', emoji: '🏆', places: 2 },
  ];

  for (const typed of [
    'role: ⚡ Field, 12\nrole: 🏆 Goalkeeper, 2',
    'Role: ⚡️Field - 12\nRole: Goalkeeper 🏆 (2)',
    'roles: ⚡ Field, 12 players; Goalkeeper, max 2 🏆',
    'Roles:\n- ⚡ Field: 12\n- 🏆 Goalkeeper x2\ncapacity: 14',
    'rolle: ⚡, Field, 12\nроль: 🏆 Goalkeeper, 2.',
  ]) {
    it(`reads ${JSON.stringify(typed)}`, () => {
      expect(settingsOf(WHEN, typed)).to.deep.include({ kind: 'attendance', roles: TWO });
      expect(problemsOf([WHEN, typed])).to.eql([]);
    });
  }

  it('is a list in JSON', () => {
    const event = {
      name: 'A',
      when: 'every Tue 14:00',
      role: ['⚡ Field, 12', '🏆 Goalkeeper, 2'],
    };
    expect(
      parseConfig(JSON.stringify({ timezone: 'UTC', events: [event] })).config.events[0].settings
        .roles,
    ).to.eql(TWO);
  });

  it('keeps a picked emoji when a line is added above', () => {
    const lines = ['role: Court 1, 4', 'role: Court 2, 4'];
    const { roles } = settingsOf(WHEN, ...lines);
    expect(roles.map(({ name }) => name)).to.eql(['Court 1', 'Court 2']);
    expect(settingsOf(WHEN, 'role: Umpire', ...lines).roles.slice(1)).to.eql(roles);
  });

  it('as a default passes over a queue, and `none` takes it back', () => {
    const events = ['', 'kind: queue', 'role: none'].map(
      (line, at) => `event: E${at}\n${WHEN}\n${line}`,
    );
    const { config } = parseConfig(
      ['#queue', 'timezone: UTC', 'role: ⚡ Field, 12', ...events].join('\n'),
    );
    expect(config.events.map(({ settings }) => settings.roles?.length)).to.eql([
      1,
      undefined,
      undefined,
    ]);
  });

  for (const [lines, problem, context] of [
    [['role: ⚽ Field, 12'], '5 role-emoji-off'],
    [['role: ⚡ Field'], '5 role-emoji-off', { allowedReactions: ['👍', '🤔', '👎', '🔥'] }],
    [['role: Field, 12'], '5 role-no-emoji', { allowedReactions: ['👍', '🤔', '👎'] }],
    [['role: 👍 Field'], '5 role-emoji-taken'],
    [['role: ⚡ Field', 'role: ⚡ Goal'], '6 role-emoji-taken'],
    [['role: ⚡ Field', 'role: 🏆 field'], '6 role-twice'],
    [['role: ⚡ Field, 0'], '5 bad-number'],
    [['role: ⚡, 12'], '5 bad-value'],
    [['role: ⚡ Field 12'], '5 role-number-doubt'],
    [['role: ⚡ Field', 'kind: queue'], '6 roles-no-turns'],
    [[...'ABCDEFGHI'].map((name) => `role: Team ${name}`), '13 too-many-roles'],
  ]) {
    it(`says ${problem} for ${lines.at(-1)}`, () =>
      expect(problemsOf([WHEN, ...lines], context)).to.eql([problem]));
  }
});
