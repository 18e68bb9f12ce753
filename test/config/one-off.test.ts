import { expect } from 'chai';
import { parseDateTime, parseOneOff } from '../../src/config/one-off.js';
import { accepted, codes, iso, startsOf } from './read.js';

/** Sunday noon in Kyiv. */
const now = Date.parse('2026-12-20T10:00:00Z');

describe('parseDateTime', () => {
  for (const [text, expected] of Object.entries({
    '2027-07-01 18:00': '2027-07-01T15:00:00Z',
    '1 March 18:00': '2027-03-01T16:00:00Z',
    '29 Feb 18:00': '2028-02-29T16:00:00Z',
    '- Sat 02.01 18.00': '2027-01-02T16:00:00Z',
    'Sat 18.30': '2026-12-26T16:30:00Z',
    'Sun 18:00': '2026-12-20T16:00:00Z',
    'Sun 11:00': '2026-12-27T09:00:00Z',
    'next Sun 18:00': '2026-12-27T16:00:00Z',
    'завтра о 18': '2026-12-21T16:00:00Z',
    '18.30': '2026-12-20T16:30:00Z',
    '9am': '2026-12-21T07:00:00Z',
    '19 Dec 18:00': 'past-date',
    'today 9:00': 'past-date',
    'every Sat 18:00': 'not-once',
    'Saturdays 18:00': 'not-once',
    'Sat, Sun 18:00': 'not-once',
    'Sat 1 March 18:00': 'wrong-weekday',
    '03/04 18:00': 'ambiguous-date',
    Sat: 'missing-time',
  })) {
    it(`reads ${text} as ${expected}`, () => {
      const read = parseDateTime(text, 'Europe/Kyiv', now);
      expect(read.ok ? iso(read.at) : read.problem.code).to.equal(expected);
    });
  }
});

describe('parseOneOff', () => {
  const { defaults } = accepted('timezone: Europe/Kyiv\ncapacity: 8\naccepts: @other').config;
  const read = (text) => parseOneOff(text, defaults, { now });

  it("reads one event over the group's defaults", () => {
    for (const text of [
      'event: Quiz: finals\nwhen: Sat 18:00\nkind: attendance',
      '\nQuiz: finals\nkind: attendance\nwhen: 26 Dec 6pm',
      'Quiz: finals\nSat 18:00\nkind: attendance',
    ]) {
      const { event } = read(text);
      expect(event.settings).to.include({ name: 'Quiz: finals', capacity: 8, kind: 'attendance' });
      expect(startsOf(event, now, 2)).to.eql(['2026-12-26T16:00:00Z']);
    }
  });

  it('reads the date in a zone of its own', () => {
    const { event } = read('Call\nwhen: tomorrow 9:00\ntimezone: UTC');
    expect(startsOf(event, now, 1)).to.eql(['2026-12-21T09:00:00Z']);
  });

  it('refuses all but one named event with one date', () => {
    for (const [text, problems] of [
      ['Quiz\nwhen: every Sat 18:00', ['2 not-once']],
      ['Quiz\nwhen: Sat 18:00\nwhen: Sun 18:00', ['3 not-once']],
      ['event: Quiz\nwhen: Sat 18:00\nevent: Other', ['3 one-event']],
      ['Quiz', ['1 missing-key']],
      ['when: Sat 18:00', ['1 missing-name']],
    ]) {
      expect(codes(read(text).errors), text).to.eql(problems);
    }
  });
});
