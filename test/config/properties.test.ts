import { expect } from 'chai';
import fc from 'fast-check';
import { decodeFile } from '../../src/config/decode.js';
import { JSON_KEYS } from '../../src/config/keys/index.js';
import { parseDateTime, parseOneOff } from '../../src/config/one-off.js';
import { parseConfig } from '../../src/config/parse.js';
import { BUILT_IN } from '../../src/config/settings.js';
import { describeProblem } from '../../src/render/problems.js';
import { cases, eventOf, take } from './read.js';

const RUNS = { seed: 3, numRuns: 600 };
const NOW = Date.parse('2027-01-01');

const word = fc.constantFrom(
  ...'every other last 2nd Tue mar March day weeks month year at to none - .. , : / 0 1 2 31 99'.split(
    ' ',
  ),
  ...'18:00 9.30 2027 0000 2027-03-01 01.03.2027 9999-12-31 min h t n ** // ( ) 🔥 join @a'.split(
    ' ',
  ),
);
const phrase = fc.array(word, { maxLength: 6 }).map((words) => words.join(' '));
const noise = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.constantFrom(...'"“{}[],\n\\#`'),
);
const key = fc.constantFrom(...JSON_KEYS, 'when', 'when', 'name', '__proto__');

const damaged = fc
  .tuple(fc.constantFrom(...cases('typed-configs')), fc.nat(200), fc.nat(5), noise)
  .map(([{ config }, at, cut, put]) => config.slice(0, at) + put + config.slice(at + cut));
const plainText = fc
  .array(fc.tuple(key, phrase), { maxLength: 2 })
  .map((lines) =>
    ['event: E', 'when: Mon 9:00', ...lines.map((line) => line.join(': '))].join('\n'),
  );
const jsonText = fc
  .dictionary(key, fc.oneof(phrase, fc.jsonValue(), fc.record({ days: phrase })), { maxKeys: 2 })
  .map((keys) =>
    JSON.stringify({ events: [{ name: 'E', initial_date: '2027-01-05 10:00', ...keys }] }),
  );

function expectLocated(problems, text) {
  expect(problems).not.to.be.empty;
  for (const problem of problems) {
    expect(problem.line).to.be.within(1, text.split(/[\r\n\u2028\u2029\u0085]/).length);
    expect(describeProblem(problem, 'en')).not.to.match(/\n|undefined|NaN/);
  }
}

describe('any input', () => {
  for (const [name, texts] of Object.entries({ damaged, plainText, jsonText })) {
    it(`gives a config with dates, or located errors (${name})`, () => {
      const holds = (text) => {
        const result = parseConfig(text);
        if (!result.ok) return expectLocated(result.errors, text);
        for (const timing of result.config.events.flatMap((event) => take(event, NOW, 3))) {
          expect(Object.values(timing).every(Number.isSafeInteger)).to.equal(true);
        }
      };
      fc.assert(fc.property(texts, holds), RUNS);
    });
  }

  it('gives a time to come, or a problem', () => {
    const holds = (text) => {
      const read = parseDateTime(text, 'Europe/Kyiv', NOW);
      if (read.ok) expect(read.at).to.be.above(NOW);
      else expectLocated([read.problem], text);
      const oneOff = parseOneOff(`event: E\ntimezone: Europe/Kyiv\nwhen: ${text}`, BUILT_IN, {
        now: NOW,
      });
      if (read.ok) expect(take(oneOff.event, NOW, 2).map(({ starts }) => starts)).to.eql([read.at]);
    };
    const uncommented = phrase.filter((text) => !text.includes('//'));
    fc.assert(fc.property(uncommented, holds), RUNS);
  });

  it('is never decoded into garbled text', () => {
    const holds = (bytes) => void expect(decodeFile(bytes).text ?? '').not.to.match(/\ufffd|\0/);
    fc.assert(fc.property(fc.uint8Array(), holds), RUNS);
  });

  it('keeps a name in valid JSON, whatever marks it holds', () => {
    const name = fc.string({ unit: fc.constantFrom(...'a"“”«\'`,:{}#/*\\—'), minLength: 1 });
    const holds = (name) => {
      expect(eventOf({ events: [{ name, when: 'Mon 9:00' }] }).settings.name).to.equal(name);
    };
    fc.assert(fc.property(name, holds), { ...RUNS, numRuns: 200 });
  });
});
