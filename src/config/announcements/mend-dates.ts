/** The likeliest lines for a day, a time or a lead that the strict reader does not take. */
import { asideIn, isZone } from '../forms/asides.js';
import { fold } from '../text.js';
import { suggestWord } from '../values/phrase.js';
import { tokensOf } from '../values/shape.js';
import { has, isRhythmCount, ofKind } from '../values/tokens.js';
import { isWordOf, means, says, simplify, wordsIn } from '../words/lookup.js';
import {
  boundsOf,
  datedLeadOf,
  leadsOf,
  skipOf,
  untilAfter,
  weekOf,
  whenOf,
  whenOfRuns,
} from './dates.js';
import { bare, factsIn } from './facts.js';
import { findFolded } from './figures.js';
import { FILL_IN, isClear, type Guessing, type Mend } from './proposal.js';
import { splitSchedule } from './schedule-words.js';

/** Corrects `Tusday` and `1830`. German universities begin a quarter past an hour marked `c.t.`. */
function corrected(value: string, { language }: Guessing): string {
  return value
    .replace(/\p{L}{4,}/gu, (word) => {
      const [token, another] = tokensOf(word);
      const isKnown =
        token?.kind !== 'unknown' ||
        another ||
        !wordsIn(simplify(value)).includes(fold(word)) ||
        says(word, 'venue', 'holidays', 'condition', 'activity', 'cancelled');
      const meant = isKnown ? undefined : suggestWord(word);
      return meant && [language, 'en' as const].some((each) => isWordOf(each, fold(meant)))
        ? meant
        : word;
    })
    .replace(
      /(?<![\d.:/-])(\d\d?)(?:[:.]00)?((?: ?[-–] ?\d\d?(?:[:.]\d\d)?)?(?: ?Uhr)?) \(?c\.? ?t\b\.?\)?/i,
      '$1:15$2',
    )
    .replace(
      /(?<=\p{L} |\d[-–])([01]\d|2[1-3]|20(?=[01]0|15|45))([0-5][05])(?=$|[-–]\d{4}$)/gu,
      '$1:$2',
    )
    .replace(/ \d\d? for (?=\d)/, ' ');
}

/** Takes out `for 8 weeks`. `days` is absent for months, whose length varies. */
function takeRunTime(value: string): { rest: string; days?: number } | undefined {
  const tokens = tokensOf(value);
  const at = tokens.findIndex(
    (token, index) =>
      token.kind === 'number' &&
      !token.ordinal &&
      token.number > 1 &&
      tokens[index + 1]?.kind === 'period' &&
      !isRhythmCount(tokens, index),
  );
  const [count, unit] = at < 0 ? [] : tokens.slice(at);
  if (count?.kind !== 'number' || unit?.kind !== 'period') return undefined;
  const isLed = has(tokens.slice(Math.max(0, at - 1), at), 'unknown', 'filler');
  const words = `${isLed ? '(?:\\S+ )?' : ''}(?<![^ (,])${count.text} ?${unit.text}\\)?`;
  const found = findFolded(value, new RegExp(words));
  const length = { day: 1, week: 7, month: 0, year: 0 }[unit.period];
  return (
    found && {
      rest: bare(`${found.before} ${found.after}`.replace(/ +/g, ' ')),
      ...(length > 0 && { days: length * count.number }),
    }
  );
}

export const mendWhen: Mend = (typed, guessing) => {
  const value = corrected(typed, guessing);
  const runTime = takeRunTime(value);
  if (runTime) {
    const lines = mendWhen(runTime.rest, guessing, 'when', undefined) ?? [];
    const from = lines.find((line) => line?.key === 'from')?.value ?? guessing.from;
    return [...lines, untilAfter(from, runTime.days, guessing)];
  }
  const aside = asideIn(value, true);
  if (aside) {
    const line = { key: aside.key, value: aside.text };
    const lines = mendWhen(aside.rest, guessing, 'when', undefined) ?? [];
    return isClear(line, guessing) ? [...lines, line] : lines;
  }
  // "Sunday 10" lacks its "at", and "по чётным" its "weeks".
  const completed = [
    value,
    value.replace(/ (\d\d?)$/, ' @ $1'),
    has(tokensOf(value), 'parity') ? `${value} week` : '',
  ];
  const whole = completed.map((text) => whenOf(text, guessing)).find(Boolean);
  if (whole) return whole;
  const apart = value.split(/[,;] /).map((piece) => whenOf(piece, guessing));
  if (apart.every((lines) => lines && !lines[0]?.value.includes(FILL_IN))) return apart.flat();
  const { lines, runs, rest, saysMore } = factsIn(value, guessing, true);
  const { lines: whens, unused } = whenOfRuns(runs, guessing);
  const zone = rest.find((text) => isZone(text, true));
  const isLeft =
    saysMore ||
    unused.length > 0 ||
    rest.some((text) => text !== zone && /\p{L}{4}|[\p{Lu}\d]/u.test(text));
  return [
    ...whens,
    ...lines,
    zone ? { key: 'timezone', value: zone } : undefined,
    says(value, 'termTime') ? { key: 'skip', value: FILL_IN } : undefined,
    isLeft ? { key: 'description', value: typed } : undefined,
  ];
};

export const mendBound: Mend = (typed, guessing, key, word = '') => {
  const value = corrected(typed, guessing);
  const read = (text: string) => boundsOf(key === 'from' ? key : 'until', text, guessing);
  const near = /\d/.test(value) ? undefined : whenOf(`this ${value} 12:00`, guessing)?.[0]?.value;
  // “По” begins a last date, and also `по 7 руб с человека`.
  const others = () => factsIn(`${word} ${value}`, guessing).lines;
  return read(value) ?? read(splitSchedule(value).runs.join(' ')) ?? (near ? read(near) : others());
};

export const mendSkip: Mend = (typed, guessing) => {
  const value = corrected(typed, guessing);
  const whole = skipOf([value], guessing) ?? weekOf(value, guessing);
  if (whole) return [whole];
  const pieces = value
    .split(/[,;] /)
    .map((piece) => ({ piece, skip: skipOf(splitSchedule(piece).runs, guessing) }));
  const dates = skipOf(splitSchedule(value).runs, guessing);
  const lacksDates = !dates || pieces.some(({ piece, skip }) => !skip && says(piece, 'holidays'));
  return [dates, lacksDates ? { key: 'skip', value: FILL_IN } : undefined];
};

export const mendLead: Mend = (typed, guessing, key) => {
  const value = corrected(typed, guessing);
  const dated = datedLeadOf(key, value, guessing);
  if (dated) return [dated];
  // A month has no one length, and the nearest that a lead can say is 30 days.
  if (ofKind(tokensOf(value), 'period').some(({ period }) => period === 'month')) {
    const months = Math.abs(ofKind(tokensOf(value), 'number')[0]?.number ?? 1);
    return [leadsOf(key, `${30 * months} days`, guessing)];
  }
  // A clear time that is asked about lies after the start, so it is one of the day before.
  const isLate =
    key !== 'closes' &&
    isClear({ key, value: typed }, guessing) &&
    !has(tokensOf(value), 'weekdays', 'period');
  const words = value.split(' ');
  const shorter = [...words.keys()].flatMap((at) => [words.slice(at), words.slice(0, -at)]);
  const texts = [
    ...(isLate ? [`1 day before ${value}`] : []),
    ...shorter.map((some) => some.join(' ')),
  ];
  const isAll = (text: string) =>
    (text === value || /\D/.test(text)) &&
    (text.replace(/\D/g, '') === value.replace(/\D/g, '') || text.startsWith('1 day before'));
  const isFromStart =
    !wordsIn(value).some((word) => means(word, 'milestone', 'end', 'after')) || words.length < 2;
  const readable = isFromStart ? texts.filter(isAll) : [value];
  return [readable.map((text) => leadsOf(key, text, guessing)).find(Boolean)];
};
