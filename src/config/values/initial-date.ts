import { DateTime } from 'luxon';
import { DAY, HOUR, MINUTE } from '../../time.js';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import { tidy, withinLength } from '../text.js';
import { checkOrder, dayOfDate } from './dates.js';
import { joinNamedDates } from './named-dates.js';
import { settleTimes, timesIn } from './times.js';
import { tokenise, withoutGlue } from './tokens.js';

/** With no `offset`, the time is in the event's own zone. */
export interface InitialDate {
  wall: number;
  offset: number | undefined;
}

const OFFSET = /(?<=[:.T]\d+) ?(?:Z|UTC|GMT|(?:UTC|GMT)? ?([+-])(\d\d?):?(\d\d)?)$/i;

export function readInitialDate(value: string, key: string): InitialDate {
  const wrong = (): never =>
    refuse({ code: 'bad-value', key, value, example: '"01-03-2027 18:00:00 +0200"' });
  const text = tidy(withinLength(value, key, MAX_NAME));
  const zone = /[:T]/i.test(text) ? OFFSET.exec(text) : null;
  const [, sign, hours = 0, minutes = 0] = zone ?? [];
  if (Number(hours) > 23 || Number(minutes) > 59) wrong();
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
  const offset = zone ? (sign === '-' ? -size : size) : undefined;
  const local = text.slice(0, zone?.index);

  const iso = DateTime.fromISO(local.replace(' ', 'T'), { zone: 'utc' });
  if (iso.isValid && /^\d{4}.*[T ]/i.test(local)) {
    return { wall: iso.startOf('second').toMillis(), offset };
  }
  // Programs write this key, on the 24-hour clock, so its hours raise no doubt.
  const reading = { key, doubt: () => undefined };
  const tokens = withoutGlue(settleTimes(joinNamedDates(tokenise(local, key)), value, reading));
  const [date, clock, ...rest] = tokens;
  if (date?.kind !== 'date' || rest.length > 0) return wrong();
  checkOrder(date, value, { key, doubt: refuse });
  const day = dayOfDate(date, value, reading);
  if (!clock) refuse({ code: 'missing-time', value });
  const [start] = timesIn(tokens);
  return start && start.end === undefined ? { wall: day * DAY + start.time, offset } : wrong();
}
