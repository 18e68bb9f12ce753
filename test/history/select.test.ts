import { expect } from 'chai';
import { OwnerError } from '../../src/errors.js';
import { select } from '../../src/history/select.js';
import { listOf } from './support.js';

const starts = Date.parse('2027-01-12T23:00:00Z');
const lists = [
  listOf([], { starts }),
  listOf([], { starts, settings: { name: 'Lab 2', timezone: 'Etc/UTC' } }),
];
const names = (selection) =>
  select(lists, selection, ['Chess']).map(({ settings }) => settings.name);

describe('selecting lists', () => {
  it('prefers the exact name to a part, and knows events with no list yet', () => {
    expect(names({ event: ' LAB' })).to.eql(['Lab']);
    expect(names({ event: 'la' })).to.eql(['Lab', 'Lab 2']);
    expect(names({ event: 'chess' })).to.eql([]);
  });

  it("reads a date in each event's own zone", () => {
    expect(names({ from: '2027-01-13' })).to.eql(['Lab']);
    expect(names({ until: '12.01.2027' })).to.eql(['Lab 2']);
  });

  it('names the fix for a wrong flag', () => {
    expect(() => names({ event: 'Golf' })).to.throw(OwnerError, 'Chess, Lab, Lab 2');
    expect(() => names({ until: '03/04/2027' })).to.throw(OwnerError, '--until "03/04/2027"');
    expect(() => names({ from: '2027-02-01', until: '2027-01-31' })).to.throw(OwnerError, 'Swap');
  });
});
