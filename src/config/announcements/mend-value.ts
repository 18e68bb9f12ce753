/** The likeliest lines for a value that the strict reader refuses or has a doubt about. */
import { KEYS, type Key } from '../keys/index.js';
import { asideIn, isZone } from '../forms/asides.js';
import { valueFor } from '../forms/line.js';
import { MAX_NAME } from '../limits.js';
import { attempt, type Problem } from '../problem.js';
import { fold } from '../text.js';
import { readHours } from '../values/clock.js';
import { localCurrency } from '../values/currency.js';
import { readDuration } from '../values/duration.js';
import { readRoles } from '../values/parts.js';
import { suggestWord } from '../values/phrase.js';
import { tokensOf } from '../values/shape.js';
import { haveSameClocks } from '../values/timezone.js';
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
import { bare, factsIn, isWhole } from './facts.js';
import { costOf, findFolded, takeCost, takeCounts } from './figures.js';
import { FILL_IN, guess, isClear, type Guessing, type Proposal } from './proposal.js';
import { splitSchedule } from './schedule-words.js';
import { hoursText, spanText } from './write.js';

type Mend = (
  value: string,
  guessing: Guessing,
  key: Key,
  word: string | undefined,
) => (Proposal | undefined)[] | undefined;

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

const mendWhen: Mend = (typed, guessing) => {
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

const mendBound: Mend = (typed, guessing, key, word = '') => {
  const value = corrected(typed, guessing);
  const read = (text: string) => boundsOf(key === 'from' ? key : 'until', text, guessing);
  const near = /\d/.test(value) ? undefined : whenOf(`this ${value} 12:00`, guessing)?.[0]?.value;
  // “По” begins a last date, and also `по 7 руб с человека`.
  const others = () => factsIn(`${word} ${value}`, guessing).lines;
  return read(value) ?? read(splitSchedule(value).runs.join(' ')) ?? (near ? read(near) : others());
};

const mendSkip: Mend = (typed, guessing) => {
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

const mendLead: Mend = (typed, guessing, key) => {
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

/** Of "1-2 hours" the longer. A bare number is hours if it is small. */
const mendLength: Mend = (value, guessing, key) => {
  const unitless =
    /^\d+(?:[.,]\d)?$/.test(value) &&
    `${value} ${parseFloat(value) < 5 && key !== 'slot' ? 'h' : 'min'}`;
  const [, text = ''] = /(\d+(?:[.,]\d+)? ?\p{L}+)/u.exec(unitless || value) ?? [];
  const span = attempt(0, [], () => readDuration(text, key));
  return span && [{ key, value: spanText(span, guessing.language) }];
};

const mendCount: Mend = (value, _guessing, key, word) => {
  const isLimit = key === 'capacity' || key === 'minimum';
  const [, least, most] =
    /^(\d+) ?(?:[-–]|\p{L}{1,3}) ?(\d+)(?!\d)(?<![vx]\s?\d+)/u.exec(value) ?? [];
  if (key === 'capacity' && least && most && Number(least) < Number(most))
    return [
      { key, value: most },
      { key: 'minimum', value: least },
    ];
  const { counts } = takeCounts(
    value.replace(/^(\d+)(?= ?[(,])/, key === 'capacity' ? 'max $1' : 'min $1'),
  );
  const remark: Proposal = { key: 'description', value: `${word ?? key}: ${value}` };
  const hasMore = (value.match(/\d+/g) ?? []).length > counts.length;
  if (isLimit && counts.length > 0) return [...counts, hasMore ? remark : undefined];
  const [first, second] = (value.replace(/(?<=\d)[,. ](?=\d{3})/, '').match(/\d+/g) ?? []).map(
    Number,
  );
  // "2 teams of 7" and "7v7".
  if (key === 'capacity' && first && second && /^\d+ ?(?:vs?\.?|на) ?\d/.test(value))
    return [{ key, value: String(first + second) }];
  if (key === 'capacity' && first && second && /^\d+ ?[x×х] ?\d/.test(value))
    return [{ key, value: String(first * second) }];
  if (key === 'capacity' && first && says(value, 'groups') && !value.includes('+'))
    return [
      { key, value: second ? String(first * second) : FILL_IN },
      { key: 'description', value },
    ];
  if (first === undefined)
    return key === 'guests' ? [{ key, value: says(value, 'cancelled') ? '0' : '1' }] : undefined;
  const isSum =
    key === 'capacity' &&
    second &&
    /^\d+ \p{L}+,? (?:\S+ )?\d+ \p{L}+$/u.test(value) &&
    !says(value, 'groups');
  return [
    { key, value: String(isSum ? first + second : first) },
    second && !isSum && !says(value, 'groups') ? remark : undefined,
  ];
};

const mendCost: Mend = (value, guessing, key, word = key) => {
  const local = value.replace(/\d[\d.,]*/, `$& ${localCurrency(guessing.timezone)?.code ?? ''} `);
  const whole = costOf(value, guessing, word) ?? costOf(local, guessing, word);
  if (whole) return [whole];
  const { cost } = takeCost(value, guessing, word) ?? {};
  return /^[\d.,]+$/.test(value)
    ? [{ key, value: `${value} ${FILL_IN}` }]
    : [cost, { key: 'description', value }];
};

const mendRoles: Mend = (value, guessing, key) =>
  guess(key, guessing, (reading) => readRoles(value, key, reading))?.map(
    ({ emoji, name, places }) => ({
      key,
      value: `${emoji} ${places ? `${name}, ${places}` : name.replace(/ (\d+)$/, ', $1')}`.trim(),
    }),
  );

const mendBreak: Mend = (value, guessing, key) => {
  const hours = guess(key, guessing, (reading) => readHours(value, key, reading));
  return [
    hours
      ? { key, value: hours.map(hoursText).join(', ') }
      : skipOf(splitSchedule(value).runs, guessing),
  ];
};

/** `event: Football, Sundays 18:00` has its dates in its name. */
const mendName: Mend = (value, guessing, key) => {
  const { lines, runs, rest } = factsIn(value, guessing);
  return isWhole(runs)
    ? [{ key, value: rest[0] ?? FILL_IN }, ...whenOfRuns(runs, guessing).lines, ...lines]
    : undefined;
};

/** A refusal can name what was probably meant: a zone, or one of a key's choices. */
const bySuggestion: Mend = (value, guessing, key) => {
  const problems: Problem[] = [];
  const reading = {
    key,
    doubt: (cause: Omit<Problem, 'line'>) => void problems.push({ ...cause, line: 0 } as Problem),
  };
  attempt(0, problems, () => KEYS[key].read([{ key, line: 0, text: value, reading }], problems));
  const [problem] = problems;
  const zones = problem?.code === 'ambiguous-timezone' ? String(problem.choices).split(', ') : [];
  const zone = zones.find((each) => haveSameClocks(each, guessing.timezone)) ?? zones[0];
  const meant =
    problem?.code === 'zone-doubt' ? String(problem.other) : (zone ?? problem?.suggestion);
  return meant === undefined || key === 'heading' ? undefined : [{ key, value: meant }];
};

const MENDS: Partial<Record<Key, Mend>> = {
  event: mendName,
  when: mendWhen,
  from: mendBound,
  until: mendBound,
  skip: mendSkip,
  opens: mendLead,
  remind: mendLead,
  lasts: mendLength,
  slot: mendLength,
  confirm: mendLength,
  capacity: mendCount,
  minimum: mendCount,
  guests: mendCount,
  desks: mendCount,
  'per slot': mendCount,
  cost: mendCost,
  role: mendRoles,
  break: mendBreak,
};

/** `word` is the spelling of the key. There is no result unless the strict reader takes each line. */
export function mendValue(
  key: Key,
  typed: string,
  guessing: Guessing,
  word?: string,
): Proposal[] | undefined {
  if (typed.length > 2 * MAX_NAME) return undefined;
  if (KEYS[key].countsPlaces && /^\d/.test(typed)) return mendValue('capacity', typed, guessing);
  const mend = MENDS[key] ?? ('moment' in KEYS[key] ? mendLead : bySuggestion);
  const lines =
    mend(valueFor(key, typed), guessing, key, word)?.filter((line) => line !== undefined) ?? [];
  const isSound = (line: Proposal) => line.value.includes(FILL_IN) || isClear(line, guessing);
  return lines.length > 0 && lines.every(isSound) ? lines : undefined;
}
