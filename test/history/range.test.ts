import { expect } from 'chai';
import { dayRange } from '../../src/history/range.js';

describe('a range of days', () => {
  it('takes in both days whole, across a clock change, however they are typed', () => {
    for (const typed of ['2027-03-28', '28.03.2027', '28 March 2027', ' 28 березня 2027 ']) {
      expect(dayRange(typed, typed, 'Europe/Kyiv'), typed).to.eql({
        from: Date.parse('2027-03-28T00:00:00+02:00'),
        until: Date.parse('2027-03-28T23:59:59.999+03:00'),
      });
    }
  });

  it('leaves an empty end open', () => {
    expect(dayRange(undefined, '', 'Etc/UTC')).to.eql({});
    expect(dayRange('2027-01-01', ' ', 'UTC+2')).to.eql({ from: Date.UTC(2026, 11, 31, 22) });
  });

  it('is nothing if an end is not one sure date', () => {
    for (const typed of ['soon', '2027-02-30', '03/04/2027', '28.03', '7']) {
      expect(dayRange(typed, undefined, 'Etc/UTC'), typed).to.equal(undefined);
      expect(dayRange('2027-01-01', typed, 'Etc/UTC'), typed).to.equal(undefined);
    }
  });
});
