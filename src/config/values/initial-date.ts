import { DateTime } from 'luxon';
import { DAY, HOUR, MINUTE } from '../../time.js';
import { MAX_NAME } from '../limits.js';
import { refuse } from '../problem.js';
import { tidy, withinLength } from '../text.js';
import { exactDay, joinNamedDates } from './dates.js';
import { withoutGlue } from './phrase.js';
import { timeOfDay, tokenise } from './tokens.js';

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
  const [date, clock, ...rest] = withoutGlue(joinNamedDates(tokenise(local, key)));
  if (date?.kind !== 'date' || rest.length > 0) return wrong();
  const day = exactDay(date, value);
  if (!clock) refuse({ code: 'missing-time', value });
  if (clock.kind === 'pair' && /\.\d\d$/.test(clock.text)) {
    return { wall: day * DAY + timeOfDay(clock.text, clock.first, clock.second), offset };
  }
  return clock.kind === 'time' ? { wall: day * DAY + clock.time, offset } : wrong();
}
