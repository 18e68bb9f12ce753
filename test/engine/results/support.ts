import { LANGUAGES, WORDS } from '../../../src/languages/index.js';
import { billRows, billsIn } from '../../support/bills.js';

export { game, leave, placed, postOf, waiting } from '../../rules/support.js';

/** Runs a test in each language. */
export function inEachLanguage(title, test) {
  for (const language of LANGUAGES)
    it(`${title}: ${language}`, () => test(`language: ${language}`, WORDS[language]));
}

/** The rows of the newest bill, without their signs. */
export const billed = (chat) =>
  billRows(billsIn(chat).at(-1)).map((row) => row.replace(/^\S+ /, ''));

/** The rows of an answer that has one line for each person. */
export const linesOf = ([{ text }]) => text.split('\n\n')[0].split('\n').slice(1);
