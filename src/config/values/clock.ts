/** Times with no day, and the times that could as well be in the morning as in the evening. */
import { VOCABULARIES } from '../../languages/index.js';
import { HOUR } from '../../time.js';
import { clockText } from '../days.js';
import { attempt, refuse } from '../problem.js';
import { languageOfValue, simplify } from '../words/lookup.js';
import { has12HourClock } from './places.js';
import type { Reading } from './reading.js';
import { isOpen, NOON, settleTimes, timesIn, type Hours, type Time } from './times.js';
import { has, ofKind, tokenise, withoutGlue, type Token } from './tokens.js';

/** Hardly anything starts earlier in the morning, so before this hour only "am" or `05:00` will do. */
const EARLY = 6;
/** From this hour on, nobody means the evening without saying so. */
const LATE = 10;

const hasMinutes = ({ text }: Time) => /\d[:.h]\d\d|^\d\d?-[03]0/.test(text);

/** What is done on most days, or on both of the weekend, is done in the morning. */
function isRoutine(phrase: Token[]): boolean {
  const weekdays = new Set(ofKind(phrase, 'weekdays').flatMap((token) => token.weekdays));
  const daily = ofKind(phrase, 'period').some(({ period }) => period === 'day');
  return daily || weekdays.size > 3 || (weekdays.has(5) && weekdays.has(6));
}

/** Whether an open time is the morning's for sure, and if not, which half of the day is likelier. */
function halfOf(token: Time, phrase: Token[], value: string, reading: Reading) {
  const hour = Math.floor(token.time / HOUR);
  if (hour < EARLY) return 'likely pm';
  const shows24Hours = timesIn(phrase).some(({ text }) =>
    /(?:^|-)(?:0\d|1[3-9]|2[0-3])[:.]|^(?:1[3-9]|2[0-3])/.test(text),
  );
  const reachesNoon = hour >= 8 && (token.end ?? 0) >= NOON;
  if (hour >= LATE || shows24Hours || reachesNoon || /\d ?(?:uhr|hs?)\b/.test(token.text))
    return 'am';
  if (timesIn(phrase).some(({ part }) => part === 'pm'))
    return hour > 8 ? 'likely am' : 'likely pm';
  const language = languageOfValue(value);
  const writes24Hours = language ? VOCABULARIES[language].has24HourClock : reading.dayFirst;
  if (hasMinutes(token)) {
    if (writes24Hours === true || hour === 9) return 'am';
    const writes12Hours = has12HourClock(reading.timezone);
    // "Los martes a las 8:30" is said of the evening too.
    const isSpoken = language === 'es' && has(phrase, 'at') && has(phrase, 'weekdays');
    if (hour === 8 && !writes12Hours && (!isSpoken || token.end !== undefined)) return 'am';
    const isMorning = isRoutine(phrase) || (!writes12Hours && language !== 'en');
    return isMorning ? 'likely am' : 'likely pm';
  }
  const isPlain = reading.key === 'when' && token.end === undefined && !writes24Hours;
  if (hour === 9 && (!isPlain || isRoutine(phrase))) return 'am';
  const onWeekend = ofKind(phrase, 'weekdays').some(({ weekdays }) => (weekdays[0] ?? 0) > 4);
  return hour > EARLY && (isRoutine(phrase) || (hour > 7 && (onWeekend || writes24Hours)))
    ? 'likely am'
    : 'likely pm';
}

const LONGEST_SPOKEN = 7;

/** `halb 8` is quoted by the fewest typed words that give its time, since its token has only the 8. */
function asTyped({ text, time, end }: Time, value: string, reading: Reading): string {
  if (!/half(?:to|past)/.test(simplify(value)) && value.includes(text.split('-', 1).join()))
    return text;
  const words = value.split(/[\s,;]+/);
  const stretches = Array.from({ length: LONGEST_SPOKEN }, (_, more) =>
    words.map((_, at) => words.slice(at, at + more + 1).join(' ')),
  );
  const givesIt = (typed: string) =>
    attempt(0, [], () =>
      readHours(typed, reading.key, { ...reading, quiet: true, doubt: () => undefined }),
    )?.some((hours) => hours.time === time && hours.end === end);
  return stretches.flat().find(givesIt) ?? text;
}

/** Doubts each time whose half of the day its line leaves open. A guess moves it to the likelier. */
export function doubtOpenTimes(phrase: Token[], value: string, reading: Reading): void {
  if (reading.quiet) return;
  for (const token of timesIn(phrase).filter(isOpen)) {
    const half = halfOf(token, phrase, value, reading);
    if (half === 'am') continue;
    const { time, end } = token;
    const written = (shift: number) =>
      [time, end ?? []]
        .flat()
        .map((each) => clockText(each + shift))
        .join('-');
    reading.doubt({
      code: 'value-doubt',
      value: asTyped(token, value, reading),
      read: written(0),
      other: written(NOON),
    });
    if (reading.guess && half === 'likely pm')
      Object.assign(token, { time: time + NOON, end: end && end + NOON });
  }
}

/** Times and ranges with no day: `14:30`, `at 9`, `15:00-15:15, 4-4:10pm`. */
export function readHours(value: string, key: string, reading: Reading): Hours[] {
  const tokens = settleTimes([{ kind: 'at', text: '' }, ...tokenise(value, key)], value, reading);
  const times = timesIn(tokens);
  if (times.length === 0 || times.length < withoutGlue(tokens).length) {
    refuse({ code: 'bad-time', value });
  }
  doubtOpenTimes(tokens, value, reading);
  return times.map(({ time, end }) => ({ time, end }));
}
