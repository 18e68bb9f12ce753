/** Finds an amount of money and numbers of people in a sentence. */
import type { Cues } from '../../languages/vocabulary.js';
import { MINUTE } from '../../time.js';
import { fold } from '../text.js';
import { costIn, readCost } from '../values/cost.js';
import { localCurrency, namesCurrency } from '../values/currency.js';
import { cuePattern, INDEX_OF, LETTER, means, patternOf, says, wordsIn } from '../words/lookup.js';
import { guess, type Guessing, type Proposal } from './proposal.js';
import { costText, spanText } from './write.js';

/** Stands in a sentence for what was taken out of it. */
export const GAP = ' | ';
const LONGEST_COST = 8;

const cue = (name: keyof Cues) => `(?:${cuePattern(name).source})`;

/** Finds a pattern for folded text, and gives its place in the text as it was typed. */
export function findFolded(text: string, pattern: RegExp) {
  const folded = text.split('').map((unit) => (/\s/.test(unit) ? ' ' : fold(unit)));
  const places = folded.flatMap((letters, at) => Array<number>(letters.length).fill(at));
  const match = pattern.exec(folded.join(''));
  if (!match) return undefined;
  const [start = 0, end = text.length] = [match.index, match.index + match[0].length].map(
    (index) => places[index],
  );
  return {
    match,
    before: text.slice(0, start),
    typed: text.slice(start, end),
    after: text.slice(end),
  };
}

/** `ten people` and `five euros`, with their numbers in digits. "One" is as often an article. */
export function withDigits(text: string): string {
  return text.replace(/(?<!\S)\p{L}+(?= (\p{L}{4,}))/gu, (word, next: string) => {
    const index = INDEX_OF.number(fold(word));
    return index && (says(next, 'people') || namesCurrency(fold(next))) ? String(index + 1) : word;
  });
}

/** In these currencies, more than `MOST_EACH` for one game is the rent of a hall. */
const DEAR = ['EUR', 'GBP', 'USD', 'CHF', 'CAD', 'AUD'];
const MOST_EACH = 25;

/** With nothing said of who pays, a `price` is for each person, as on a poster. */
export function costOf(text: string, guessing: Guessing, word = 'price'): Proposal | undefined {
  const entry = { key: 'cost', word, text };
  const cost = guess('cost', guessing, (reading) => readCost(entry, reading));
  if (!cost) return undefined;
  const { each, perVisit } = costIn(text) ?? {};
  const goesBySize = each === undefined && (perVisit === true || !cost.each);
  if (goesBySize && DEAR.includes(cost.currency.code)) cost.each = cost.amount <= MOST_EACH * 100;
  return { key: 'cost', value: costText(cost, guessing.language) };
}

/** `Fr 19` is a Friday, `Франка 12` an address, and `10 all` is no Albanian money. */
function isMoney(typed: string): boolean {
  const isMeant = (word: string) =>
    !/^[a-z]{2,3}$/.test(word) ||
    /^(?:eur|usd|gbp|uah|chf|pln|rub|rs|kr|zl|yen)$/.test(word) ||
    (typed.includes(word.toUpperCase()) && /^\d/.test(typed)) ||
    (word === 'fr' && /^\d[^ ]* ?Fr\.?(?: |$)|\.-/.test(typed));
  const cost = costIn(typed);
  const isName =
    /^\p{Lu}\p{Ll}{3,} \d/u.test(typed) &&
    !says(typed.split(' ')[0] ?? '', 'each', 'inAll', 'perVisit');
  return (
    cost !== undefined &&
    !isName &&
    !/\d[ :]\d\d?(?!\d)|\d, /.test(typed) &&
    cost.words.every(isMeant)
  );
}

/** The first amount of a sentence, with the words that say who pays it. */
function findCost(text: string) {
  const hasCurrency = fold(text)
    .split(/[\d ,.()/!;:]+/)
    .some(namesCurrency);
  const words = hasCurrency ? text.split(' ') : [];
  for (const start of words.keys()) {
    if (!/\d/.test(words.slice(start, start + 3).join(''))) continue;
    for (let end = Math.min(words.length, start + LONGEST_COST); end > start; end--) {
      const typed = words
        .slice(start, end)
        .join(' ')
        .replace(/[!;:]$/, '');
      if (isMoney(typed))
        return {
          typed,
          before: words.slice(0, start).join(' '),
          after: words.slice(end).join(' '),
        };
    }
  }
  return undefined;
}

/** `Entry 5` is in the money of the group's zone. */
function takeBareCost(text: string, guessing: Guessing, word?: string) {
  const [each, inAll] = [cue('each'), cue('inAll')];
  const pattern = `${cue('price')}:? (?:${each} )?(?<figure>\\d+(?:[.,]\\d\\d)?)(?: (?<who>${each}|${inAll})|(?=[.!]?$|[,|] ))`;
  const found = /\d/.test(text) ? findFolded(text, new RegExp(pattern)) : undefined;
  const { figure, who = '' } = found?.match.groups ?? {};
  const code = localCurrency(guessing.timezone)?.code;
  const cost = figure && code ? costOf(`${figure} ${code} ${who}`, guessing, word) : undefined;
  return found && { cost, rest: found.before + GAP + found.after, isAll: cost !== undefined };
}

/** What is paid by the month, or comes in several prices, is no cost of one date. */
export function takeCost(text: string, guessing: Guessing, word?: string) {
  const found = findCost(text);
  if (!found) return takeBareCost(text, guessing, word);
  const { typed, before, after } = found;
  const isPeriodic = new RegExp(`^${cue('perPeriod')}`).test(fold(after));
  const isShared = costIn(typed)?.each === undefined && says(`${before} ${after}`, 'inAll');
  const cost = isPeriodic ? undefined : costOf(typed, guessing, isShared ? 'cost' : word);
  const label = findFolded(before, new RegExp(`${cue('price')}[ :-]*$`));
  const isAll = cost !== undefined && findCost(after) === undefined;
  return { cost, rest: (label?.before ?? before) + GAP + after, isAll };
}

let counts: [RegExp, Proposal['key'][]][] | undefined;

function countPatterns(): [RegExp, Proposal['key'][]][] {
  const number = `(?<![\\d:.,]\\d*(?<=\\d[:.,]?))(\\d{1,4})(?![\\d:]|[.,]\\d)`;
  const [people, most, least] = [cue('people'), cue('most'), cue('least')];
  const alone = `(?= ?(?:$|[,.;|()!+]|${least}|${most}))`;
  const led = (lead: string) =>
    `${lead}[ .:]*(?:${people}[ :]*)?(?:of |de |di )?${number}(?: ?${people}|${alone})`;
  const patterns: [string, Proposal['key'][]][] = [
    [`${number} ?(?:-|to|bis|a|до) ?${number} ${people}`, ['minimum', 'capacity']],
    [led(least), ['minimum']],
    [`${number} (?:${people} )?${least}(?![ .]*\\d)(?<!\\d min)`, ['minimum']],
    [led(most), ['capacity']],
    [`${number} ?(?:${people}(?: ${most}(?![ .]*\\d))?|${most})`, ['capacity']],
    [`${people} ?[:-] ?${number}`, ['capacity']],
  ];
  return patterns.map(([pattern, keys]) => [new RegExp(pattern), keys]);
}

/** `max 14`, `10-14 players`, `at least 8`. */
export function takeCounts(text: string): { counts: Proposal[]; rest: string } {
  const found: Proposal[] = [];
  let rest = text;
  for (const [pattern, keys] of /\d/.test(text) ? (counts ??= countPatterns()) : []) {
    const count = findFolded(rest, pattern);
    if (!count || found.some(({ key }) => keys.includes(key))) continue;
    const numbers = count.match[0].match(/\d+/g) ?? [];
    found.push(...keys.map((key, at) => ({ key, value: numbers[at] ?? '' })));
    rest = count.before + GAP + count.after;
  }
  return { counts: found.filter(({ value }) => Number(value) > 0), rest };
}

/** `15 min slots` are booked by their times, and `10 minutes each` are the turns of a queue. */
export function takeTurns(text: string, { language }: Guessing) {
  const length = `(?<!\\d)\\d\\d?[ -]?(?:${patternOf('minute')})(?!${LETTER})\\.?`;
  const pattern = new RegExp(
    `(?:${cue('each')} )?${length} (?:(?:${patternOf('slots')})(?!${LETTER})|${cue('each')})|${cue('each')}:? ${length}`,
  );
  const found = /\d/.test(text) ? findFolded(text, pattern) : undefined;
  const minutes = Number(/\d+/.exec(found?.typed ?? '')?.[0] ?? 0);
  if (!found || minutes === 0) return { turns: [], rest: text };
  const turns: Proposal[] = [
    { key: 'slot', value: spanText({ days: 0, ms: minutes * MINUTE }, language) },
  ];
  if (wordsIn(found.typed).some((word) => means(word, 'slots')))
    turns.push({ key: 'kind', value: 'slots' });
  return { turns, rest: found.before + GAP + found.after };
}
