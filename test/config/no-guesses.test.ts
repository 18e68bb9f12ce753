import { expect } from 'chai';
import { outcomeOf } from './as-typed.js';

const outcome = (lines, zone = 'UTC') =>
  outcomeOf(
    [
      `#queue\ntimezone: ${zone}\nevent: E`,
      ...(lines.includes('when:') ? [] : ['when: Sun 18:00-20:00']),
      lines,
    ].join('\n'),
  );

function read(lines, zone?) {
  const { read, told } = outcome(lines, zone);
  expect(told).to.eql([]);
  return read;
}

const asked = (lines, zone?) =>
  outcome(lines, zone)
    .told.map(({ code }) => code)
    .join();
const days = ({ starts }) => starts.map((at) => at.slice(5, 10)).join(' ');

function table(title, rows, answer) {
  describe(title, () => {
    for (const [lines, expected] of Object.entries(rows)) {
      it(JSON.stringify(lines), () => expect(answer(lines)).to.eql(expected));
    }
  });
}

table(
  'a start and its end',
  {
    'Sat 22:00 - Sun 06:00': '01-09 01-16 01-23 for 480',
    'Fri 10pm - 2am Saturday': '01-08 01-15 01-22 for 240',
    '10pm Saturday to 6am Sunday': '01-09 01-16 01-23 for 480',
    'с пятницы 18:00 до воскресенья 16:00': '01-08 01-15 01-22 for 2760',
    '15.05.2027 10:00 bis 17.05.2027 16:00': '05-15 for 3240',
    'Sat 15 May 10am - Sun 16 May 4pm': '05-15 for 1800',
    '31 Dec 20:00 - 1 Jan 2028 02:00': '12-31 for 360',
    'Saturday 12:00am - 12:00am': '01-09 01-16 01-23 for 1440',
    'Mon 18:00 - Thu 19:00': '01-04 01-07 01-11 for 720',
    'Mon 18:00 - Tue 17:00 - Fri 20:00': '01-04 01-05 01-08 for 720',
  },
  (when) => {
    const event = read(`when: ${when}`);
    return `${days(event)} for ${event.lasts_minutes}`;
  },
);

table(
  'seasons, cycles and exceptions',
  {
    'Mon 19:00\nfrom: 16 August\nuntil: 27 August': '08-16 08-23',
    'Mon 19:00 from 16 August until 27 August': '08-16 08-23',
    'Mon 19:00\nfrom: 1 September\nuntil: 12 January': '01-04 01-11',
    'Mon 19:00\nfrom: 1 December\nuntil: 31 December 2029': '01-04 01-11 01-18',
    'Fri 19:30 from May to September': '05-07 05-14 05-21',
    'Mondays 7pm except January': '02-01 02-08 02-15',
    'Mondays 7pm (not on 11 January)': '01-04 01-18 01-25',
    'другий тиждень, четвер 12:20\nfrom: 1 February': '02-11 02-25 03-11',
    '1 неделя пн 9:00\nfrom: 3 February': '02-15 03-01 03-15',
    'пн 8:30 (чисельник), чт 14:15 (знаменник)\nfrom: 1 February': '02-01 02-11 02-15',
    'кожен другий тиждень вт 10:25\nfrom: 1 February': '02-02 02-16 03-02',
    'week B Monday 10:00\nfrom: 1 February': '02-08 02-22 03-08',
    'Thu 12:20\nwhen: week 2\nfrom: 1 February': '02-11 02-25 03-11',
    'L, X y V 19:00': '01-04 01-06 01-08',
  },
  (when) => days(read(`when: ${when}`)),
);

table(
  'a line that is asked about',
  {
    'when: Tuesday at 8': 'value-doubt',
    'when: giovedì alle 9': 'value-doubt',
    'when: Thursdays 8.30': 'value-doubt',
    'when: Tue 2:00': 'value-doubt',
    'when: Mon 6pm, Wed 9:30': 'value-doubt',
    'when: Thu 20:30/21:30': 'value-doubt',
    'when: Fri 18:00 - Sun 16:00': 'one-or-two',
    'when: every second Tuesday 19:00': 'nth-doubt',
    'when: вт 12:20 по чисельнику': 'needs-from',
    'when: Mondays 6pm (except in the holidays)': 'holidays',
    'when: Mondays 6pm (term time only)': 'holidays',
    'when: Mondays 6pm (bimonthly)': 'bad-when',
    'when: Mondays 6pm, weeks 10-12': 'bad-when',
    'when: weeks 10, 12': 'bad-when',
    'when: Mondays 6pm after school': 'bad-when',
    'when: Mi 14 Uhr c.t.': 'bad-when',
    'skip: from 15 February': 'bad-date',
    'capacity: 4 teams': 'bad-number',
    'capacity: 6 per shift': 'bad-number',
    'guests: 4 in total': 'bad-number',
    'remind: 1 hour before closing': 'bad-duration',
    'cost: £60 per session': 'price-doubt',
    'cost: 50 pesos': 'bad-amount',
    'when: Sun 18:00\ncloses: 1 hour before the end': 'no-end',
    'kind: slots\nslot: 15\nguests: 1': 'guests-no-place',
  },
  (lines) => asked(lines, 'London'),
);

table(
  'a morning that its line settles',
  {
    'Mo.-Fr. 7.30 Uhr': '07:30',
    'пн 7:30': '07:30',
    'Tue 7:30, Thu 19:00': '07:30',
    'Sat 8-12': '08:00',
    'weekdays at 9': '09:00',
    'Tue 08:30': '08:30',
  },
  (when) => read(`when: ${when}`, 'London').starts[0].slice(11, 16),
);

table(
  'money by zone',
  {
    'Toronto: $10 each': 'CAD each',
    'Toronto: US$10': 'USD',
    'Mexico City: 50 pesos': 'MXN',
    'Mexico City: 5 dollars': 'USD',
    'Kyiv: $10': 'USD',
    'Kyiv: по 150 грн': 'UAH each',
    'Shanghai: ¥50': 'CNY',
    'Tokyo: ¥500': 'JPY',
    'Minsk: 10 руб': 'BYN',
    'Minsk: 10 ₽': 'RUB',
    'Oslo: 100 kr': 'NOK',
    'London: £6 per session': 'GBP each',
    'Belgrade: 60 евро за корт': 'EUR',
  },
  (row) => {
    const [zone, value] = row.split(': ');
    const { currency, each } = read(`cost: ${value}`, zone).cost;
    return currency + (each ? ' each' : '');
  },
);

describe('words beside a value', () => {
  it('leave a number or a length as it is', () => {
    expect(read('capacity: 8 volunteers\ndesks: 3 TAs\nconfirm: within 3 hours')).to.include({
      capacity: 8,
      desks: 3,
      confirm: 3 * 3_600_000,
    });
  });

  it('can count `closes` from the end', () => {
    expect(read('closes: 1 hour before the end').closes[0]).to.equal('2027-01-10T19:00:00Z');
    expect(read('closes: at the end').closes).to.equal(undefined);
  });

  it('can name the place after a time, but no zone beside `timezone`', () => {
    expect(read('when: Mi 13:15 in Hörsaal T02').where).to.equal('Hörsaal T02');
    expect(read('when: Mon 7pm at Victoria')).to.include({
      where: 'Victoria',
      timezone: 'Etc/UTC',
    });
  });

  for (const roles of [
    '2 Bar, 4 Grill',
    'Bar 2 / Grill 4',
    '2 Bar and 4 Grill',
    'Bar 2, Grill 4',
  ]) {
    it(`give several roles in ${roles}`, () => {
      const places = read(`roles: ${roles}`).roles.map(({ name, places }) => `${name} ${places}`);
      expect(places).to.eql(['Bar 2', 'Grill 4']);
    });
  }

  it('can begin a name with the word of a key', () => {
    const { read } = outcomeOf('#queue\ntimezone: UTC\nLate football: Sun 18:00');
    expect(read?.event).to.equal('Late football');
  });
});
