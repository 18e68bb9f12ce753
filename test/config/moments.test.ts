import { expect } from 'chai';
import { parseDates, parseDateTime } from '../../src/config/moments.js';
import { NOW } from './as-typed.js';
import { iso } from './read.js';

const short = (at) => at && iso(at).slice(5, 16);

describe('dates typed in the chat', () => {
  it('can have an end, and a part of the day', () => {
    const read = (text) => parseDateTime(text, 'UTC', NOW);
    expect(
      ['Fri 10pm-1am', 'tonight at 9:30', 'tonight at 1', 'завтра в 2 часа дня']
        .map(read)
        .map(({ at, ends }) => [short(at), short(ends)]),
    ).to.eql([
      ['01-08T22:00', '01-09T01:00'],
      ['01-04T21:30', undefined],
      ['01-05T01:00', undefined],
      ['01-05T14:00', undefined],
    ]);
    expect(read('Fri at 7').problem).to.include({ read: '07:00', other: '19:00' });
  });

  it('can be whole days, and several', () => {
    const read = (text) =>
      parseDates(text, 'UTC', NOW).dates.map(({ at, wholeDay }) => `${short(at)} ${wholeDay}`);
    expect(read('Sa 13.02.')).to.eql(['02-13T00:00 true']);
    expect(read('8-9 March 18:00')).to.eql(['03-08T18:00 false', '03-09T18:00 false']);
  });
});
