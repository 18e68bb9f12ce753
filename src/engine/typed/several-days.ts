/** Lists and ranges of days: `Tue and Thu`, `16 Feb - 2 March`, `until Friday`, `in August`. */
import { dayOf, monthOf } from '../../config/days.js';
import { completeDates } from '../../config/values/named-dates.js';
import { has, type Token } from '../../config/values/tokens.js';
import { toInstant, toWall } from '../../config/wall-clock.js';
import { DAY, HOUR } from '../../time.js';
import { daysIn, daysNamed, dayTokens, type Days, type Today } from './day.js';
import { says } from './words.js';

/** A longer range is more likely two dates in the wrong order. */
const LONGEST_RANGE = 200;
const FARTHEST = 2 * 366;

const dayAt = (at: number, { timezone }: Today) => dayOf(toWall(at, timezone));

/** A month by itself is all of it, the next time that it comes. */
function oneOrMonth(tokens: Token[], today: Today): Days | undefined {
  const month = tokens.at(-1);
  if (month?.kind !== 'month') return daysIn(tokens, today);
  if (!tokens.every((one) => one === month || has([one], 'filler', 'at', 'this', 'from')))
    return undefined;
  const current = monthOf(dayAt(today.now, today));
  const meant = current + ((month.month + 11 - (current % 12)) % 12);
  return { isOn: (starts) => monthOf(dayAt(starts, today)) === meant, takes: Infinity };
}

/** The first day that the tokens name, going forward or back from one. */
function seek(tokens: Token[], from: number, step: 1 | -1, today: Today) {
  const days = has(tokens, 'time') ? undefined : oneOrMonth(tokens, today);
  if (!days || days.takes === 'either') return undefined;
  const fits = (day: number) => days.isOn(toInstant(day * DAY + 12 * HOUR, today.timezone) + 1);
  for (let day = from; Math.abs(day - from) < FARTHEST; day += step) {
    if (!fits(day)) continue;
    let end = day;
    while (Math.abs(end - day) < LONGEST_RANGE && fits(end + step)) end += step;
    return { first: Math.min(day, end), last: Math.max(day, end) };
  }
  return undefined;
}

function range(start: Token[], end: Token[], today: Today): Days | undefined {
  const now = dayAt(today.now, today);
  const between = (first = NaN, last = NaN): Days | undefined =>
    last - first <= LONGEST_RANGE
      ? {
          isOn: (starts) => dayAt(starts, today) >= first && dayAt(starts, today) <= last,
          takes: Infinity,
        }
      : undefined;
  const nearEnd = seek(end, now, 1, today)?.last;
  if (start.length === 0) return has(end, 'period', 'month') ? undefined : between(now, nearEnd);
  // A range of dates can have begun already.
  const begun = has(start, 'date') && nearEnd !== undefined && seek(start, nearEnd, -1, today);
  const first = begun ? begun.first : seek(start, now, 1, today)?.first;
  return between(first, first && seek(end, first, 1, today)?.last);
}

function itemOf(tokens: Token[], today: Today): Days | undefined {
  const at = tokens.findIndex(({ kind }) => kind === 'to');
  if (at < 0 && has(tokens, 'from')) {
    const first = seek(tokens, dayAt(today.now, today), 1, today)?.first;
    if (first === undefined) return undefined;
    return { isOn: (starts) => dayAt(starts, today) >= first, takes: Infinity, isEndless: true };
  }
  if (at < 0) return oneOrMonth(tokens, today);
  // With nothing before it, only a word such as "until" makes a range.
  if (at === 0 && /^(?:[^\p{L}]+|to|al?)$/u.test(tokens[0]?.text ?? '')) return undefined;
  const end = tokens.slice(at + 1).filter((one, index) => index > 0 || one.kind !== 'to');
  return range(tokens.slice(0, at), end, today);
}

/** Nothing, unless every word of the text is about days. */
export function severalDays(text: string, today: Today): Days[] | undefined {
  if (says(text, 'all')) return [{ isOn: () => true, takes: Infinity, isEndless: true }];
  const typed = dayTokens(text);
  if (!has(typed, 'and', 'to', 'from', 'month')) {
    const days = daysNamed(text, today);
    return days && [days];
  }
  if (has(typed.slice(-1), 'and', 'to')) return undefined;
  const tokens = completeDates(
    typed.flatMap((token): Token | [] => {
      if (token.kind === 'between') return [];
      if (token.kind === 'and' && has(typed, 'between')) return { ...token, kind: 'to' };
      // Beside a weekday, 18.10 can be a time.
      if (token.kind !== 'pair' || token.second > 12 || has(typed, 'weekdays', 'near'))
        return token;
      return { kind: 'date', year: undefined, month: token.second, date: token.first, text: '' };
    }),
  );
  const items: Token[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'and') items.push([]);
    else items.at(-1)?.push(token);
  }
  const days = items.filter((item) => item.length > 0).map((item) => itemOf(item, today));
  return days.length > 0 && days.every((one) => one !== undefined) ? days : undefined;
}
