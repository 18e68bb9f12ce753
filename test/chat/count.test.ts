import { expect } from 'chai';
import { countIn } from '../../src/chat/count.js';

describe('a typed count', () => {
  it('is read as phones type it', () => {
    const read = (texts) => texts.map(countIn).map(({ sign, people = '' }) => sign + people);
    expect(read(['+', ' + ', '➕', '＋', '+.'])).to.eql(['+', '+', '+', '+', '+']);
    expect(read(['+1', '+\u00a01', '\u200f+2', '+1!'])).to.eql(['+1', '+1', '+2', '+1']);
    expect(read(['-', '–', '—', '--', '➖', '−1'])).to.eql(['-', '-', '-', '-', '-', '-1']);
  });

  it('is nothing else', () => {
    const chatter = ['', '1', '+100', '+0', '+48 600', '+1 to that', '- milk', '+-', '-----'];
    expect(chatter.filter(countIn)).to.eql([]);
  });
});
