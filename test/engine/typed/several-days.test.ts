import { expect } from 'chai';
import { dateWordsIn } from '../../../src/engine/typed/date-words.js';
import { severalDays } from '../../../src/engine/typed/several-days.js';
import { DAY } from '../../../src/time.js';

describe('several days in a command', () => {
  const now = Date.parse('2027-01-04T09:00Z');
  const TUESDAYS = Array.from(
    { length: 300 },
    (_, at) => Date.parse('2027-01-05T19:00Z') + at * 7 * DAY,
  );
  const meant = (text) =>
    severalDays(text, { timezone: 'UTC', now })
      ?.flatMap(({ isOn, takes }) =>
        TUESDAYS.filter(isOn).slice(0, takes === 'nearest' ? 1 : takes),
      )
      .map((at) => new Date(at).toISOString().slice(5, 10))
      .join(' ');

  const DAYS = [
    ['01-05', 'this week', 'цього тижня', 'на этой неделе', 'diese Woche', 'the next game'],
    ['01-12', 'next week', "next week's game", 'Tuesday next week', 'the 12th', 'наступного тижня'],
    ['01-12', 'через неделю', 'nächste Woche', 'la semana que viene', 'la settimana prossima'],
    [
      '01-19',
      'in 2 weeks',
      'in two weeks time',
      '2 weeks from now',
      'the week after next',
      'übernächste Woche',
      'tra due settimane',
    ],
    ['01-05 01-12', 'the next two games', 'for 2 weeks', 'this and next week', 'until 12 Jan'],
    ['01-05 01-12', 'на два тижні', 'las próximas dos semanas', '28 Dec - 15 Jan'],
    ['02-16 02-23', '16 and 23 Feb', '16, 23 Feb', 'Feb 16-23', '16.02-23.02', 'з 16 по 23 лютого'],
    ['02-16 02-23 03-02', '16 Feb - 2 March', 'vom 16.2. bis 2.3.', 'dal 16 febbraio al 2 marzo'],
    ['02-16 02-23 03-02', 'between 15 Feb and 3 March', 'del 16 de febrero al 2 de marzo'],
    ['02-02 02-09 02-16 02-23', 'February', 'all of February', 'next month', 'в феврале'],
    ['', '24 Feb', 'the 13th'],
    [
      undefined,
      'rain',
      '2 weeks',
      '2 March - 16 Feb',
      '16 Feb -',
      '18:00-20:00',
      'next',
      'until next week',
    ],
  ];
  for (const [expected, ...texts] of DAYS) {
    it(`reads ${texts.join(' | ')}`, () => {
      for (const text of texts) expect(meant(text), text).to.equal(expected);
    });
  }

  it('finds the words that could be a date among others', () => {
    for (const text of [
      'no hall on Friday',
      'nxt week',
      'tomorow',
      'shut 25:70 on 3 May',
      'дощ у суботу',
    ])
      expect(dateWordsIn(text), text).to.not.eql([]);
    for (const text of ['rain', 'we are so sorry', 'only 3 players', 'тренер заболел', 'Halle zu'])
      expect(dateWordsIn(text), text).to.eql([]);
  });
});
