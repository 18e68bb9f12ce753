/** Takes out of a value what belongs to another key or to none: a zone, a length, a remark. */
import type { Section } from '../document.js';
import type { Key } from '../keys/index.js';
import { MAX_NAME } from '../limits.js';
import { attempt, type Findings } from '../problem.js';
import { readDuration } from '../values/duration.js';
import { suggestWord } from '../values/phrase.js';
import type { Entry } from '../values/reading.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { namesZone } from '../values/timezone.js';
import { has, ofKind, withoutGlue } from '../values/tokens.js';

/** The most words that an aside outside brackets can have. */
const LONGEST_ASIDE = 6;
/** Looking for an aside is slow, and a config with more of them is something else. */
const MOST_SEARCHES = 150;
/** Keys whose value can have a remark in brackets after it, which no post needs. */
const REMARKED: Key[] = ['skip', 'from', 'until', 'capacity', 'minimum', 'guests'];

interface Cut {
  rest: string;
  text: string;
}

type Aside = Cut & { key: 'timezone' | 'lasts' | 'description' };

function keyOf(text: string): Aside['key'] | undefined {
  if (namesZone(text)) return 'timezone';
  // "For 10 weeks" is no length of one occurrence.
  const length = /\d/.test(text) ? attempt(0, [], () => readDuration(text, 'lasts')) : undefined;
  return length?.days === 0 ? 'lasts' : undefined;
}

function inBrackets(value: string): Aside | undefined {
  for (const [whole, text = ''] of value.matchAll(/[([]([^()[\]]+)[)\]]/g)) {
    const rest = value.replace(whole, ' ').trim();
    if (has(tokensOf(text), 'unknown')) return { rest, text, key: keyOf(text) ?? 'description' };
  }
  return undefined;
}

/** A remark says nothing of days or times, and is no misspelt word that would. */
function isRemark(text: string): boolean {
  const words = withoutGlue(tokensOf(text));
  const [first] = words;
  return (
    first?.kind === 'unknown' &&
    first.text.length > 2 &&
    words.every((word) => has([word], 'unknown', 'number')) &&
    !ofKind(words, 'unknown').some((word) => suggestWord(word.text))
  );
}

function outsideBrackets(value: string): Aside | undefined {
  const words = value.split(/\s+/);
  const cut = (start: number, end: number): Cut => ({
    rest: words
      .toSpliced(start, end - start)
      .join(' ')
      .replace(/[\s,;–—-]+$/, ''),
    text: words
      .slice(start, end)
      .join(' ')
      .replace(/^[-–—] |[,;]$/g, ''),
  });
  const starts = [...words.keys()].slice(1).slice(-LONGEST_ASIDE);
  const leavesWhen = ({ rest }: Cut) => shapeOf(rest) === 'whole';
  const tails = starts.map((start) => cut(start, words.length)).filter(leavesWhen);
  for (const tail of tails) {
    const key = keyOf(tail.text);
    if (key) return { ...tail, key };
  }
  const abbreviations = starts
    .map((start) => cut(start, start + 1))
    .filter(({ text }) => /^\p{Lu}{2,4}(?:[+-]\d+)?$/u.test(text));
  const zone = abbreviations.find((each) => leavesWhen(each) && namesZone(each.text));
  if (zone) return { ...zone, key: 'timezone' };
  const remark = tails.find(({ text }) => isRemark(text));
  return remark && { ...remark, key: 'description' };
}

function mayHaveAside({ text }: Entry): boolean {
  const tokens = text.length <= MAX_NAME ? tokensOf(text) : [];
  // In "Tue 7pm MT", the letters are a zone and not Monday and Tuesday.
  const [first, ...more] = ofKind(tokens, 'weekdays');
  const lettered =
    first && more.some((token) => token.weekdays.length > 1 && token.text.length === 2);
  return has(tokens, 'unknown') || lettered === true;
}

/** Moves the zone of `7pm New York time`, and the remark of `12:30 (room 214)`, to their own keys. */
export function takeAsides(sections: Section[], { warnings }: Findings): void {
  let searches = 0;
  for (const { entries } of sections) {
    for (const entry of entries.when ?? []) {
      while (searches < MOST_SEARCHES && mayHaveAside(entry)) {
        searches++;
        const aside = inBrackets(entry.text) ?? outsideBrackets(entry.text);
        if (!aside) break;
        const { key, text, rest } = aside;
        entry.text = rest;
        (entries[key] ??= []).push({ key, line: entry.line, text, extra: true });
        if (key === 'description')
          warnings.push({ line: entry.line, code: 'as-description', value: text });
      }
    }
    for (const entry of REMARKED.flatMap((key) => entries[key] ?? [])) {
      const aside =
        entry.text.length <= MAX_NAME && entry.text.includes('(') && inBrackets(entry.text);
      if (!aside || aside.rest === '') continue;
      entry.text = aside.rest;
      warnings.push({ line: entry.line, code: 'ignored-remark', value: aside.text });
    }
  }
}
