import { expect } from 'chai';
import { dayNamed } from '../../../src/engine/typed/day.js';

describe('a day that a command names', () => {
  const at = (wall) => Date.parse(`${wall}+02:00`);
  const MONDAY = at('2027-01-04T09:00');
  const STARTS = ['01-04T12:00', '01-05T00:30', '01-08T18:00', '01-08T20:00', '01-11T12:00'];
  const meant = (text) => {
    const isOn = dayNamed(text, 'Europe/Kyiv', MONDAY);
    return isOn && STARTS.flatMap((wall, index) => (isOn(at(`2027-${wall}`)) ? index : []));
  };

  const DAYS = [
    [[0], 'today', 'tonight', 'heute', 'сьогодні'],
    [[1], 'tomorrow', 'mañana', 'domani', 'завтра', '5 January', '05.01', '2027-01-05'],
    [[2, 3], 'Fri', 'on Friday', 'this Friday', 'am Freitag', 'el viernes', 'в пятницу', 'Jan 8'],
    [[3], 'Fri 20:00', 'Friday at 8pm', 'Friday 8 January, 20:00', '20:00'],
    [[0, 4], 'Monday'],
    [[4], 'next Monday'],
    [[], 'Sunday', '2028-01-05', 'Tuesday 8 January'],
    [undefined, '', '2', '3 1', 'rain', 'Friday the', 'next', 'Jan', 'every Friday', '2 Friday'],
  ];
  for (const [expected, ...texts] of DAYS) {
    it(`reads ${texts.join(' | ')}`, () => {
      for (const text of texts) expect(meant(text), text).to.eql(expected);
    });
  }
});
