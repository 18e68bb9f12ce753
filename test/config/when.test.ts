import { expect } from 'chai';
import { isoDate } from '../../src/config/days.js';
import { codes, eventOf, plain, refused, startsOf } from './read.js';

/** 1 January 2027 is a Friday. */
const config = (when) => plain(`when: ${when}`, 'from: 2027-01-01');
const firstThree = (when) =>
  startsOf(eventOf(config(when)), '2026-12-01', 3)
    .map((at) => at.slice(0, 16).replace('2027-', '').replace('T', ' '))
    .join(', ');

const SAME_DATES = {
  '01-05 12:30, 01-07 12:30, 01-12 12:30': [
    'every Tue, Thu 12:30',
    'Tuesdays and Thursdays 12.30',
    'Every Tues. & Thurs. at 12:30 p.m.',
    '12:30 every tue/thu',
    'every\u00a0Tue,\u200b Thu 12h30.',
    'every Tue and every Thu 12:30 # after lunch',
    'щовівторка і щочетверга о 12:30',
    'по вторникам и по четвергам в 12-30',
    'jeden Di, Do 12:30 Uhr',
    'todos los martes y jueves a las 12:30',
    'ogni mar e gio alle 12:30',
  ],
  '01-01 09:00, 01-04 09:00, 01-05 09:00': [
    'every weekday 9am',
    'Mon–Fri 9:00',
    'по буднях о 9',
    'с понедельника по пятницу в 9 утра',
    'werktags um 9 Uhr',
    'de lunes a viernes a las 9',
    'dal lunedì al venerdì 9:00',
  ],
  '01-01 18:00, 01-04 18:00, 01-06 18:00': ['пн-ср-пт 18:00', 'every Mon, Wed, Fri 6pm'],
  '01-01 00:00, 01-02 00:00, 01-03 00:00': [
    'every day 12am',
    'daily at midnight',
    'щодня 0:00',
    'ежедневно 00:00',
    'täglich 0 Uhr',
    'todos los días 0:00',
    'tutti i giorni 0:00',
  ],
  '01-04 18:00, 01-18 18:00, 02-01 18:00': [
    'every 2 weeks on Mon 18:00',
    'every other Monday 18:00',
    'fortnightly on Mon 18:00',
    'every first and third Mon 18:00',
    'кожні 2 тижні у понеділок 18:00',
    'раз в две недели по понедельникам 18:00',
    'jede zweite Woche am Montag 18.00 Uhr',
    'cada dos semanas los lunes 18:00',
    'ogni 2 settimane di lunedì alle 18',
  ],
  '01-02 18:00, 01-11 18:00, 01-16 18:00': ['every 2 weeks on Mon, Sat 18:00'],
  '01-04 09:00, 01-07 14:15, 01-11 09:00': ['every Mon 9:00, Thu 14:15'],
  '01-01 09:00, 01-01 18:00, 01-04 09:00': ['every 3 days 18:00, 9:00'],
  '01-15 10:00, 02-15 10:00, 03-15 10:00': [
    'every month on the 15th 10:00',
    'every 15th at 10',
    'щомісяця 15-го числа о 10:00',
    '15 числа каждого месяца 10:00',
    'jeden Monat am 15. um 10:00',
    'el día 15 de cada mes a las 10:00',
    'il 15 di ogni mese ore 10:00',
  ],
  '01-31 10:00, 02-28 10:00, 03-31 10:00': [
    'last day of the month 10:00',
    'останній день місяця 10:00',
  ],
  '01-29 19:00, 02-26 19:00, 03-26 19:00': [
    'every last Fri 19:00',
    'останню п’ятницю місяця 19:00',
    'каждую последнюю пятницу в 7 вечера',
    'jeden letzten Freitag im Monat 19:00',
    'el último viernes de cada mes 19:00',
    "l'ultimo venerdì del mese alle 19:00",
  ],
  '01-12 09:00, 04-13 09:00, 07-13 09:00': ['every 3 months on the 2nd Tue 9:00'],
  '02-28 09:00, 2028-02-29 09:00, 2029-02-28 09:00': ['every year on 29 Feb 9:00'],
  '03-02 18:00': [
    '2027-03-02 18:00',
    '2027-03-02T18:00',
    '02.03.2027 18.00',
    '2-3-2027 18:00',
    'March 2nd, 2027 6pm',
    'Tue 2 Mar 2027 18:00',
    'mar 2 mar 2027 alle 18:00',
    '2 березня 2027 р. о 18:00',
    '2 марта 2027 года в 18:00',
    'am 2. März 2027 um 18:00',
    '2 de marzo de 2027 a las 18:00',
  ],
  '04-13 12:00': ['13/04/2027 12:00', '04/13/2027 noon'],
};

const MISTAKES = {
  'missing-time': ['every Tue', 'every Tue 1800', '2027-03-01'],
  'bad-time': ['every Tue 25:00', 'every Tue 12:60', 'every Tue 18am'],
  'time-range': ['every Tue 18:00-18:00', 'every Tue until 18:00'],
  'no-such-date': ['29.02.2027 18:00', '03.13.2027 18:00', 'every year on 30 Feb 9:00'],
  'wrong-weekday': ['Tue 1 March 2027 18:00'],
  'bad-when': [
    '18:00',
    'every fifth Mon 19:00',
    'every 2 hours',
    'every 0 days 9:00',
    'every month on the 32nd 9:00',
    'every Mon and every other Thu 9:00',
    'every Mon 9:00, every 2 weeks on Thu 10:00',
    '2027-03-01T18:00+02:00',
  ],
};

describe('when', () => {
  for (const [dates, forms] of Object.entries(SAME_DATES)) {
    for (const form of forms) it(`reads ${form}`, () => expect(firstThree(form)).to.equal(dates));
  }

  for (const [code, forms] of Object.entries(MISTAKES)) {
    for (const form of forms) {
      it(`refuses ${form}`, () => expect(codes(refused(config(form)))).to.eql([`3 ${code}`]));
    }
  }

  it('knows every weekday and month as Intl writes it in the six languages', () => {
    for (const locale of ['en', 'uk', 'ru', 'de', 'es', 'it']) {
      for (const style of ['long', 'short'] as const) {
        for (let month = 0; month < 12; month++) {
          const date = new Date(Date.UTC(2027, month, 10 + month, 18));
          const parts = { weekday: style, day: 'numeric', month: style, year: 'numeric' } as const;
          const when = `${date.toLocaleDateString(locale, { ...parts, timeZone: 'UTC' })} 18:00`;
          expect(startsOf(eventOf(config(when)), 0, 1).map(Date.parse), when).to.eql([+date]);
        }
      }
    }
  });

  it('suggests the word that was meant', () => {
    expect(refused(config('every Tusday 12:00'))[0]).to.include({ suggestion: 'Tuesday' });
  });
});

describe('skip', () => {
  const skipping = (value) => plain('when: every day 9:00', `skip: ${value}`);

  for (const value of [
    '2026-12-24..2027-01-06',
    '2026-12-24…2027-01-06',
    '24.12.2026 – 06.01.2027',
    '24.12..06.01.2027',
    'Dec 24, 2026 to Jan 6, 2027',
    'з 24 грудня 2026 по 6 січня 2027',
    '1-6 January 2027, 24-31 December 2026; 2026-12-25',
  ]) {
    it(`reads ${value}`, () => {
      const ranges = eventOf(skipping(value)).skip.map((range) => range.map(isoDate));
      expect(ranges).to.eql([['2026-12-24', '2027-01-06']]);
    });
  }

  it('refuses what is no date or range', () => {
    const values = ['2027-01-06..2026-12-24', '2027-01-06..', 'Tue', '31.11', '03/04/2027'];
    expect(values.map((value) => refused(skipping(value))[0].code)).to.eql([
      'backwards',
      'bad-date',
      'bad-date',
      'no-such-date',
      'ambiguous-date',
    ]);
  });
});
