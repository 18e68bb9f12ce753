/** Makes whole `when` values of `day:` and `time:` lines, and takes out what is no part of one. */
import type { Entry, Section } from '../document.js';
import { MAX_NAME } from '../limits.js';
import { attempt, type Findings } from '../problem.js';
import { suggestWord } from '../values/phrase.js';
import { shapeOf } from '../values/shape.js';
import { namesZone } from '../values/timezone.js';
import { has, ofKind, tokenise, type Token } from '../values/tokens.js';
import type { Line } from './line.js';

export type WhenPart = Entry & Pick<Line, 'part'>;

/** Words that a part needs to read the same within a whole `when`. */
const LEADS: Partial<Record<string, string>> = { every: 'every', end: 'to' };

export function joinParts(parts: WhenPart[]): Entry[] {
  if (parts.every(({ part }) => part === undefined)) return parts;
  const joined: (Entry & { timed: boolean; byParts: boolean })[] = [];
  for (const { part, ...entry } of parts) {
    const shape = shapeOf(entry.text.replace(/\(.*\)/, ''));
    const isTime =
      part === 'end' ||
      (part === 'time' && shape !== 'whole' && shape !== 'days') ||
      shape === 'time';
    const lead = LEADS[part ?? ''] ?? (isTime && /^\d/.test(entry.text) ? 'at' : '');
    const text = `${lead} ${entry.text}`.trim();
    const last = joined.at(-1);
    const timed = isTime || shape === 'whole' || (shape === 'other' && part === undefined);
    const isRhythm = !timed && !has(tokensOf(text), 'weekdays', 'date');
    const completes =
      last &&
      (part === 'end' ||
        isRhythm ||
        (isTime ? !last.timed || last.byParts : !last.timed || shapeOf(last.text) === 'time'));
    if (!completes) joined.push({ ...entry, text, timed, byParts: isTime });
    else {
      const first = isRhythm || (!isTime && last.timed);
      last.text = first
        ? `${text} ${last.text}`
        : `${last.text}${isTime && last.timed && part !== 'end' ? ',' : ''} ${text}`;
      last.timed ||= timed;
      last.byParts ||= isTime;
    }
  }
  return joined.map(({ key, line, text }) => ({ key, line, text }));
}

function tokensOf(text: string): Token[] {
  return attempt(0, [], () => tokenise(text, 'when')) ?? [];
}

/** The most words that a zone or a remark at the end of a `when` can have. */
const LONGEST_ASIDE = 8;

interface Aside {
  rest: string;
  zone?: string;
  remark?: string;
}

function bracketed(text: string): Aside | undefined {
  for (const { 0: whole, 1: inside = '' } of text.matchAll(/[([]([^()[\]]{1,200})[)\]]/g)) {
    if (!has(tokensOf(inside), 'unknown')) continue;
    const rest = text.replace(whole, ' ').trim();
    return namesZone(inside) ? { rest, zone: inside } : { rest, remark: inside };
  }
  return undefined;
}

function trailing(text: string): Aside | undefined {
  const words = text.split(/\s+/);
  const cuts = words
    .map((_, at) => at)
    .slice(1)
    .slice(-LONGEST_ASIDE)
    .map((at) => ({
      rest: words
        .slice(0, at)
        .join(' ')
        .replace(/[\s,;–—-]{1,9}$/, ''),
      tail: words.slice(at).join(' '),
    }))
    .filter(({ tail }) => tail.length <= MAX_NAME);
  const whole = cuts.filter(({ rest }) => shapeOf(rest) === 'whole');
  const zoned = whole.find(({ tail }) => namesZone(tail));
  if (zoned) return { rest: zoned.rest, zone: zoned.tail };
  // A remark says nothing of days or times, and is no misspelt word that would.
  const remark = whole.find(({ tail }) => {
    const tokens = tokensOf(tail);
    const [first] = tokens.filter((token) => !has([token], 'filler', 'at', 'to', 'and'));
    const slips = ofKind(tokens, 'unknown').some((token) => suggestWord(token.text));
    return (
      first?.kind === 'unknown' &&
      first.text.length > 2 &&
      !slips &&
      tokens.every((token) =>
        has([token], 'unknown', 'filler', 'at', 'to', 'and', 'number', 'from'),
      )
    );
  });
  return remark && { rest: remark.rest, remark: remark.tail.replace(/^[-–—] /, '') };
}

function asideOf(text: string): Aside | undefined {
  const tokens = tokensOf(text);
  const last = tokens.at(-1);
  // In "Tue 7pm MT", the letters are a zone and not Monday and Tuesday.
  const lettered = last?.kind === 'weekdays' && last.weekdays.length > 1 && last.text.length === 2;
  return has(tokens, 'unknown') || lettered ? (bracketed(text) ?? trailing(text)) : undefined;
}

/** Moves the zone of `7pm New York time`, and the remark of `12:30 (room 214)`, to their own keys. */
export function takeAsides({ entries }: Section, { warnings }: Findings): void {
  for (const entry of entries.when ?? []) {
    const { line } = entry;
    // One zone and one remark.
    for (let round = 0; round < 2; round++) {
      const { rest, zone, remark } = asideOf(entry.text) ?? {};
      if (rest === undefined) break;
      entry.text = rest;
      if (zone) (entries.timezone ??= []).push({ key: 'timezone', line, text: zone, extra: true });
      if (!remark) continue;
      (entries.description ??= []).push({ key: 'description', line, text: remark, extra: true });
      warnings.push({ line, code: 'as-description', value: remark });
    }
  }
}
