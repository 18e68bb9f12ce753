/** The time of day that a command asks for. */
import { attempt } from '../../config/problem.js';
import { readHours } from '../../config/values/clock.js';
import { nearEvent, type Hours } from '../../list/seating/slots.js';
import { HOUR } from '../../time.js';

/** From midnight. `14-30`, `14 30` and `1430` are times too, since a range cannot be meant. */
export function clockIn(typed: string): number | undefined {
  const text = typed.replace(/(?<![\d:.])(\d\d?)[- ]?([0-5]\d)(?![\d:])/, '$1:$2');
  const [first, second] =
    attempt(1, [], () => readHours(text, 'at', { key: 'at', doubt: () => undefined })) ?? [];
  return second ? undefined : first?.time;
}

/** The moment that a time means for an event. `2:30` is in the afternoon if that is when the event is. */
export function momentOf(hours: Hours, time: number, timezone: string): number {
  const isDuring = (at: number) => at >= hours.starts && at <= hours.ends;
  const asTyped = nearEvent(hours, time, timezone);
  const later = nearEvent(hours, time + 12 * HOUR, timezone);
  return time < 12 * HOUR && !isDuring(asTyped) && isDuring(later) ? later : asTyped;
}
