/** A day or a time as people name one that they know of: `Fri`, `tomorrow 18:00`, `12 March`. */
import { dateOf, dayOf, monthOf, weekdayOf } from '../../config/days.js';
import { attempt } from '../../config/problem.js';
import { joinNamedDates } from '../../config/values/named-dates.js';
import { applyPart } from '../../config/values/times.js';
import { tokenise, type Token } from '../../config/values/tokens.js';
import { toWall } from '../../config/wall-clock.js';
import { DAY, HOUR, MINUTE } from '../../time.js';

/** Whether something that starts then is meant. */
export type DayTest = (starts: number) => boolean;

interface Moment {
  day: number;
  time: number;
}

const isOn = ({ day }: Moment, month: number, date: number) =>
  (monthOf(day) % 12) + 1 === month && dateOf(day) === date;

function testOf(token: Token, today: number): ((moment: Moment) => boolean) | undefined {
  switch (token.kind) {
    case 'near':
      return ({ day }) => day === today + token.days;
    case 'next':
      return ({ day }) => day > today;
    case 'time': {
      const typed = attempt(0, [], () => applyPart(token));
      return ({ time }) => time === typed;
    }
    case 'weekdays':
      return token.repeats ? undefined : ({ day }) => token.weekdays.includes(weekdayOf(day));
    case 'date':
      return (moment) =>
        isOn(moment, token.month, token.date) &&
        (token.year === undefined || token.year === Math.floor(monthOf(moment.day) / 12));
    case 'pair':
      return (moment) =>
        isOn(moment, token.second, token.first) ||
        moment.time === token.first * HOUR + token.second * MINUTE;
    default:
      return undefined;
  }
}

const isGlue = ({ kind, text }: Token) =>
  ['filler', 'at', 'this', 'from', 'part'].includes(kind) || text === ',';

/** Nothing, unless every word of the text is about one day or time. */
export function dayNamed(text: string, timezone: string, now: number): DayTest | undefined {
  const tokens = attempt(0, [], () => joinNamedDates(tokenise(text, 'when'))) ?? [];
  const parts = tokens.filter((token) => !isGlue(token));
  const today = dayOf(toWall(now, timezone));
  const tests = parts.flatMap((part) => testOf(part, today) ?? []);
  const isWhole =
    tests.length === parts.length &&
    parts.at(-1) === tokens.findLast(({ kind }) => kind !== 'part');
  if (!isWhole || parts.every(({ kind }) => kind === 'next')) return undefined;
  return (starts) => {
    const wall = toWall(starts, timezone);
    return tests.every((test) => test({ day: dayOf(wall), time: wall - dayOf(wall) * DAY }));
  };
}
