/** The likeliest lines for a value that the strict reader refuses or has a doubt about. */
import { valueFor } from '../forms/line.js';
import { KEYS, type Key } from '../keys/index.js';
import { MAX_NAME } from '../limits.js';
import { attempt, type Problem } from '../problem.js';
import { readHours } from '../values/clock.js';
import { localCurrency } from '../values/currency.js';
import { readDuration } from '../values/duration.js';
import { readRoles } from '../values/parts.js';
import { haveSameClocks } from '../values/timezone.js';
import { says } from '../words/lookup.js';
import { skipOf, whenOfRuns } from './dates.js';
import { factsIn, isWhole } from './facts.js';
import { costOf, takeCost, takeCounts } from './figures.js';
import { mendBound, mendLead, mendSkip, mendWhen } from './mend-dates.js';
import { FILL_IN, guess, isClear, type Guessing, type Mend, type Proposal } from './proposal.js';
import { splitSchedule } from './schedule-words.js';
import { hoursText, spanText } from './write.js';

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
