import { expect } from 'chai';
import { checkZoneData } from '../../../src/cli/doctor/machine.js';

describe('checkZoneData', () => {
  it('speaks up once the data is over a year old', () => {
    expect(checkZoneData('2025c', Date.parse('2026-06-01'))).to.eql([]);
    expect(checkZoneData('2025a', Date.parse('2026-06-01'))[0].text).to.include('2025a');
  });
});
