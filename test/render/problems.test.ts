import { expect } from 'chai';
import { WORDS } from '../../src/languages/index.js';
import { describeProblem } from '../../src/render/problems.js';
import { accepted, plain } from '../config/read.js';

const fieldsOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe('describeProblem', () => {
  for (const [language, { problems: texts }] of Object.entries(WORDS)) {
    it(`has the same facts in ${language} as in English`, () => {
      for (const [code, text] of Object.entries(texts)) {
        expect(fieldsOf(text), code).to.eql(fieldsOf(WORDS.en.problems[code]));
      }
      const problem = { line: 1, code: 'unknown-key', value: 'capasity', suggestion: 'capacity' };
      expect(describeProblem(problem, language)).to.match(/capasity.*capacity/);
    });

    it(`gives fixes in ${language} that the parser takes`, () => {
      const quoted = (code) =>
        [...texts[code].matchAll(/[“«„]([^{“«„”»]*\d[^“”»]*)[”»“]/g)].map((m) => m[1]);
      const lines = [
        ...['bad-when', 'not-once'].flatMap(quoted).map((when) => `when: ${when}`),
        ...quoted('bad-duration').map((span) => `remind: ${span}`),
        ...['no-events', 'needs-from'].flatMap(quoted),
        ...quoted('time-range').map((hours) => `when: Mon ${hours}`),
      ];
      expect(lines).to.have.length(9);
      expect(accepted(plain(...lines)).config.events).to.have.length(1);
    });
  }

  it('quotes a value as one short line, and as nothing but text', () => {
    const value = `{limit}\n\u202e\x1b${'😀'.repeat(500)}`;
    const message = describeProblem({ line: 1, code: 'ignored-line', value }, 'en');
    expect(message).to.match(/^“\{limit\} (?:😀){51}…”/u);
  });
});
