import { expect } from 'chai';
import { holdsFacts, mendLine, mendValue } from '../../../src/config/announcements/index.js';
import { guess, isClear } from '../../../src/config/announcements/proposal.js';
import { leadText, patternText } from '../../../src/config/announcements/write.js';
import { readKeyLine } from '../../../src/config/forms/line.js';
import { readLead } from '../../../src/config/values/lead.js';
import { readWhen } from '../../../src/config/values/when.js';
import { guessingIn, written, ZONES } from './guessing.js';

/** By language, each line and what a draft has in its place. */
const VALUES = {
  en: {
    'when: Tuesday at 8': 'when: every Tuesday 20:00',
    'when: Saturday at 9': 'when: every Saturday 09:00',
    'when: Mon 7-9': 'when: every Monday 19:00-21:00',
    'when: every second Tuesday 19:00': 'when: every 2 weeks, Tuesday 19:00; from: 5 January 2027',
    'when: every third Thursday 7pm': 'when: every month, third Thursday 19:00',
    'when: Fri 18:00 - Sun 16:00': 'when: every Friday 18:00 to Sunday 16:00',
    'when: Mondays 6pm except bank holidays': 'when: every Monday 18:00; skip: …',
    'when: every Tusday 12:00 in Room 4': 'when: every Tuesday 12:00; where: Room 4',
    'when: Tue 10:00 (max 12)': 'when: every Tuesday 10:00; capacity: 12',
    'when: every Sunday': 'when: every Sunday …',
    'when: tomorrow 18:00': 'when: 5 January 2027 18:00',
    'when: Friday at midnight': 'when: every Friday 24:00',
    'when: 02/03/2027 7pm': 'when: 2 March 2027 19:00',
    'from: 1 Feb - 30 May': 'from: 1 February 2027; until: 30 May 2027',
    'skip: w/c 15 Feb': 'skip: 15 February 2027 - 21 February 2027',
    'opens: Thursday': 'opens: Thursday 09:00',
    'remind: the evening before': 'remind: 1 day before 19:00',
    'remind: 1 hour before closing': undefined,
    'capacity: 14 + 2 reserves': 'capacity: 14',
    'capacity: 10-14': 'capacity: 14; minimum: 10',
    'price: £5': 'cost: 5 GBP each',
    'cost: 90': 'cost: 90 GBP total',
    'cost: £30 per month': 'description: £30 per month',
    'role: Drivers 2': 'role: Drivers, 2',
    'timezone: Lodnon': 'timezone: Europe/London',
  },
  uk: {
    'коли: вт 10:25 по непарних тижнях': 'when: перший тиждень, вівторок 10:25; from: …',
    'ціна: 200 грн': 'cost: 200 UAH з особи',
  },
  de: {
    'wann: Mi 14-16 Uhr c.t.': 'when: jeden Mittwoch 14:15-16:00',
    'wann: gerade Wochen Do 18 Uhr': 'when: gerade KW, Donnerstag 18:00',
    'wann: Sa 13.02.': 'when: 13. Februar 2027 …',
  },
  es: { 'cuándo: L, X y V a las 7:15': 'when: cada lunes, miércoles, viernes 07:15' },
  it: { 'quando: ogni giovedì 19:00/20:30': 'when: ogni giovedì 19:00-20:30' },
};

const LINES = {
  en: {
    'No session on 15 January, the hall is booked': 'skip: 15 January 2027',
    'Not during school holidays': 'skip: …',
    'Term: 11 Jan - 26 March': 'from: 11 January 2027; until: 26 March 2027',
    'Also Thursdays 8pm': 'when: every Thursday 20:00',
    'Meet at 17:45': 'description: Meet at 17:45',
    'we stop at 14': 'description: we stop at 14',
    '14 places': 'capacity: 14',
    '£5 on the door': 'cost: 5 GBP each',
  },
  uk: {
    'тільки по чисельнику': 'when: перший тиждень; from: …',
    'тиждень: 2': 'when: другий тиждень; from: …',
  },
  ru: { '8 марта занятий не будет': 'skip: 8 марта 2027' },
  de: {
    'Takt: alle 2 Wochen': 'when: alle 2 Wochen; from: …',
    'Zeitraum: 12.01. - 09.02.': 'from: 12. Januar 2027; until: 9. Februar 2027',
  },
  es: {
    'sin clase: del 22 de marzo al 5 de abril': 'skip: 22 de marzo de 2027 - 5 de abril de 2027',
  },
  it: { 'volontari: 5': 'capacity: 5' },
};

describe('the likeliest reading', () => {
  for (const [language, values] of Object.entries(VALUES)) {
    for (const [line, expected] of Object.entries(values)) {
      it(`of ${line}`, () => {
        const { key, value, spelling } = readKeyLine(line);
        const lines = key && mendValue(key, value, guessingIn(language), spelling?.word);
        expect(written(lines)?.join('; ')).to.equal(expected);
      });
    }
  }

  for (const [language, lines] of Object.entries(LINES)) {
    for (const [line, expected] of Object.entries(lines)) {
      it(`of ${line}`, () => {
        expect(holdsFacts(line)).to.equal(true);
        expect(written(mendLine(line, guessingIn(language))).join('; ')).to.equal(expected);
      });
    }
  }

  it('is not needed for a line with no date, time, amount or number of people', () => {
    const remarks = [
      'Bring boots and water',
      'We may go to the pub after',
      'First come first served',
      'Have a good day',
      'Court: 3',
      'level: B1',
      'contact: +44 7700 900123',
      '5-a-side, all levels',
      'Ages 18+',
      'Season 2027',
      'вул. Франка 12',
      'Bitte so früh wie möglich absagen',
      'Portare scarpe di ricambio',
    ];
    expect(remarks.filter(holdsFacts)).to.eql([]);
  });
});

describe('what a draft writes', () => {
  const weekdays = 'Mon Tue Wed Thu Fri Sat Sun'.split(' ');
  const schedules = [
    ...weekdays.flatMap((day) =>
      ['', 'first', '2nd', '3rd', '4th', 'last'].map((nth) => `${nth} ${day} 07:00`),
    ),
    ...['day', 'week', 'month', 'year']
      .flatMap((period) => [1, 2, 5].map((count) => `every ${count} ${period} @ 09:00`))
      .slice(0, -3),
    'Mon-Fri 08:00-10:00, 22:00-02:00',
    'every 3 weeks on Mon, Thu 24:00',
    'week 1 Tue 10:25',
    'week 2 Tue, Sat 10:25',
    'even calendar weeks Thu 14:00',
    'odd calendar weeks Thu 14:00',
    '1st and 3rd Sat of the month 10:00',
    'every month on the 1st and 15th 10:00',
    'every 2 months on the 2nd 10:00',
    'every year on 1 March 12:00',
    '1 March 2027, 2 May 2027 06:00',
    'Fri 18:00 to Sun 16:00',
    '15 May 2027 10:00 to 17 May 2027 16:00',
    'Sat 00:00-24:00',
  ];
  const leads = [
    'Mon 07:00',
    'on the day 08:00',
    '1 day before 24:00',
    '5 days before 06:30',
    '2 days',
    '1 hour',
    '90 min',
    '30 min after start',
  ];

  for (const language of Object.keys(ZONES)) {
    it(`reads back as it was meant, with no doubt, in ${language}`, () => {
      const guessing = guessingIn(language);
      const read = (key, reader, text) =>
        guess(key, guessing, (reading) => reader(text, key, reading));
      const meaning = (patterns) =>
        JSON.stringify(patterns, (name, value) => (name === 'text' ? undefined : value));
      for (const schedule of schedules) {
        const patterns = read('when', readWhen, schedule);
        const value = patternText(patterns[0], guessing.language);
        expect(isClear({ key: 'when', value }, guessing), value).to.equal(true);
        expect(meaning(read('when', readWhen, value)), value).to.equal(meaning(patterns));
      }
      for (const lead of leads.map((text) => read('closes', readLead, text))) {
        const value = leadText(lead, guessing.language);
        expect(isClear({ key: 'closes', value }, guessing), value).to.equal(true);
        expect(read('closes', readLead, value), value).to.eql(lead);
      }
    });
  }
});
