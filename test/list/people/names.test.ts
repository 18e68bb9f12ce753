import { expect } from 'chai';
import { inert } from '../../../src/list/people/names.js';
import { check, names } from '../support.js';

describe('a name', () => {
  it('makes any name one short inert line, and leaves that as it is', () => {
    check(names, (name) => {
      const text = inert(name);
      expect([...text].length).to.be.at.most(40);
      expect(text).not.to.match(
        /[\n\r\u2028\u2029@/#\u202a-\u202e\u2066-\u2069]|\w\.[a-z]{2}|\p{Cs}/u,
      );
      expect(inert(text)).to.equal(text);
    });
  });
});
