import { LANGUAGES, type Language } from '../../languages/index.js';
import type { Word } from '../../languages/vocabulary.js';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import {
  DOUBLE_QUOTES,
  fold,
  nearest,
  normalised,
  tidy,
  trimBlank,
  withinLength,
} from '../text.js';
import { INDEX_OF, languageNamed, means, says, wordsIn } from '../words/lookup.js';

const PLACEHOLDERS = ['{name}', '{date}', '{time}', '{number}', '{where}'];

export function choice<const T extends string>(choices: readonly T[]) {
  return (value: string, key: string): T => {
    const word = fold(value).replace(/[ _]/g, '-');
    return (
      choices.find((option) => option === word) ??
      refuse({
        code: 'bad-choice',
        key,
        value,
        choices: choices.join(', '),
        suggestion: word.length > 2 ? nearest(word, choices) : undefined,
      })
    );
  };
}

/** A choice among keywords, of which those in `translated` can be written in any language. */
export function translatedChoice<const T extends string>(
  choices: readonly T[],
  translated: readonly (T & Word)[],
) {
  return (value: string, key: string): T => {
    const word = fold(value).replace(/,?[ _]/g, '-');
    return translated.find((option) => means(word, option)) ?? choice(choices)(value, key);
  };
}

export function readLanguage(value: string, key: string): Language {
  const word = fold(value).replace(/[-_][a-z]{2}$/, '');
  const named = LANGUAGES.find((code) => code === word) ?? languageNamed(word);
  return named ?? choice(LANGUAGES)(value, key);
}

/** A count can have this many words beside it that no table knows. */
const MOST_OTHER_WORDS = 3;

/** Whether a word changes what a number counts, as in `4 teams`, `2 hours` and `10 on Fridays`. */
function changesCount(word: string, key: string): boolean {
  return (
    !/^\p{L}{2,}$/u.test(word) ||
    (key !== 'desks' && says(word, 'groups')) ||
    (INDEX_OF.number(word) ?? INDEX_OF.weekday(word) ?? INDEX_OF.month(word)) !== undefined ||
    means(
      word,
      'atLeast',
      'not',
      'no',
      'hour',
      'minute',
      'day',
      'week',
      'month',
      'year',
      'fraction',
    )
  );
}

/** `14`, `max. 14`, `3 TAs`. */
export function wholeNumber(min: number, max: number) {
  return (value: string, key: string): number => {
    const words = fold(value)
      .replace(/(\d)(?=\p{L})|(\p{L})[.:]/gu, '$1$2 ')
      .trim()
      .split(/ +/)
      .filter(
        (word) =>
          !means(word, 'counted') &&
          !(key !== 'capacity' && key !== 'guests' && means(word, 'atLeast')),
      );
    const digits = words.find((word) => /\d/.test(word)) ?? words[0] ?? '';
    const others = words.toSpliced(words.indexOf(digits), 1);
    const spelt = (INDEX_OF.number(digits) ?? NaN) + 1;
    const written = /^\+?\d+(?:\.0)?$/.test(digits) ? Number(digits) : spelt;
    // In `6 per shift` the whole is unknown, but guests are always counted for each person.
    const isPart =
      key === 'capacity' && others.length > 0 && wordsIn(value).some((word) => means(word, 'per'));
    const isSum = key === 'guests' && says(value, 'inAll');
    const isPlain =
      !isSum &&
      others.length <= MOST_OTHER_WORDS &&
      !isPart &&
      !others.some((word) => changesCount(word, key));
    return isPlain && written >= min && written <= max
      ? written
      : refuse({ code: 'bad-number', key, value, min, max });
  };
}

export function readYesNo(value: string, key: string): boolean {
  if (means(fold(value), 'yes')) return true;
  if (means(fold(value), 'no')) return false;
  return refuse({ code: 'bad-choice', key, value, choices: 'yes, no' });
}

/** The organizer's own words, without what no message can carry. */
export function readText(value: string): string {
  const lines = value.replace(/\r\n?|[\u2028\u2029]/g, '\n');
  return normalised(lines.replace(/[^\P{Cc}\n]|[\p{Cs}\u00a0]/gu, ' '), 'NFC').trim();
}

/** Text for one line of a post. */
export function readLine(value: string, key: string): string {
  return withinLength(readText(value).replace(/\n+/g, ' '), key, MAX_NAME);
}

export function readHeading(value: string, key: string): string {
  return readLine(value, key).replace(/\{[^{}]*\}/g, (typed) => {
    const placeholder = fold(typed).replaceAll(' ', '');
    if (PLACEHOLDERS.includes(placeholder)) return placeholder;
    const suggestion = nearest(placeholder, PLACEHOLDERS);
    const choices = PLACEHOLDERS.join(', ');
    return refuse({ code: 'bad-choice', key, value: typed, choices, suggestion });
  });
}

/** A title, or the id in a link to the topic or to a message in it. */
export function readTopic(value: string, key: string): string | number {
  const link = /^(?:https?:\/\/)?(?:www\.)?(?:t|telegram)\.me\/(.*)$/i.exec(tidy(value))?.[1];
  if (link === undefined) return readLine(value, key);
  const id =
    /[?&](?:thread|topic)=(\d{1,10})\b/.exec(link) ?? /^(?:c\/\d+|\w{2,})\/(\d{1,10})\b/.exec(link);
  return id
    ? Number(id[1])
    : refuse({ code: 'bad-value', key, value, example: 'https://t.me/c/1234567890/42' });
}

export function readUsernames(value: string, key: string): string[] {
  const names = tidy(value)
    .split(/[ ,;]+/)
    .filter((name) => name !== '' && name !== '&' && !means(fold(name), 'and'));
  // Bare words that only a space parts are more likely someone's first and last name.
  const bareAllowed = !/(?:^|[ ,;])\w+ \w+(?:$|[ ,;])/.test(tidy(value));
  return names.map((name) => {
    const [, prefix, username] = /^(@|(?:https?:\/\/)?t\.me\/)?([a-z]\w{0,31})$/i.exec(name) ?? [];
    return username && (prefix ?? bareAllowed)
      ? username.toLowerCase()
      : refuse({
          code: 'bad-value',
          key,
          value: username ? value : name,
          example: '@ann, @bohdan',
        });
  });
}

const GROUP = new RegExp(
  `\\s*[${DOUBLE_QUOTES}]([^${DOUBLE_QUOTES}]+)[${DOUBLE_QUOTES}]\\s*(?=,|$)|[^,]+`,
  'g',
);

/** A title with a comma in it goes in quotes. */
export function readGroups(value: string, key: string): string[] {
  withinLength(value, key, 10 * MAX_NAME);
  return [...value.matchAll(GROUP)].flatMap(([whole, quoted]) => {
    const ids = tidy(whole).replace(/\.$/, '').split(' ');
    if (ids.every((id) => /^(?:@\w+|-\d+)$/.test(id))) return ids;
    const group = trimBlank(quoted ?? whole);
    return group ? [readLine(group, key)] : [];
  });
}
