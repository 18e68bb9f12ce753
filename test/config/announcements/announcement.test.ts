import { expect } from 'chai';
import fc from 'fast-check';
import {
  FILL_IN,
  languageOfText,
  mendLine,
  readAnnouncement,
} from '../../../src/config/announcements/index.js';
import { isClear } from '../../../src/config/announcements/proposal.js';
import { isRhythm } from '../../../src/config/forms/when-parts.js';
import { cases } from '../read.js';
import { guessingIn, written } from './guessing.js';

describe('an announcement', () => {
  const all = cases('announcements');

  for (const { text, language, lines } of all) {
    it(`gives the lines of ${JSON.stringify(text.slice(7, 50))}`, () => {
      expect(languageOfText(text)).to.equal(language);
      expect(written(readAnnouncement(text, guessingIn(language)))).to.eql(lines);
    });
  }

  it('gives nothing if it has no day and no time', () => {
    expect(readAnnouncement('#queue\nHello everyone', guessingIn('en'))).to.equal(undefined);
  });

  it('gives only lines that the strict reader takes, however its words are mixed', () => {
    const words = fc.constantFrom(...all.flatMap(({ text }) => text.split(/(?<=[ \n])/)));
    const language = fc.constantFrom('en', 'uk', 'ru', 'de', 'es', 'it');
    const property = fc.property(
      fc.array(words, { minLength: 4, maxLength: 16 }),
      language,
      (some, code) => {
        const [text, guessing] = [some.join(''), guessingIn(code)];
        const lines = [
          ...(readAnnouncement(text, guessing) ?? []),
          ...mendLine(text.replaceAll('\n', ' '), guessing),
        ];
        const unclear = lines.filter(
          (line) =>
            !line.value.includes(FILL_IN) && !isRhythm(line.value) && !isClear(line, guessing),
        );
        expect(written(unclear)).to.eql([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
