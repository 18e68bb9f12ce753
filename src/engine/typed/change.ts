/** The change that `/q change` asks for. */
import { dayOf, weekdayOf } from '../../config/days.js';
import { splitLine } from '../../config/forms/line.js';
import { parseDateTime } from '../../config/one-off.js';
import type { Problem } from '../../config/types.js';
import { costIn, isFree } from '../../config/values/cost.js';
import { toInstant, toWall } from '../../config/wall-clock.js';
import { isReason, type DateChange, type Plan } from '../../list/date-change.js';
import { inert } from '../../list/people/names.js';
import { timeOf } from '../../render/dates.js';
import { LONGEST_REASON } from '../../render/list.js';
import { describeProblem } from '../../render/problems.js';
import { after as later } from '../../schedule/span.js';
import { opensOf } from '../../schedule/starts.js';
import type { State } from '../../store/state.js';
import { DAY, MINUTE } from '../../time.js';
import { localeOf } from '../state/lookup.js';
import type { Origin } from './command.js';
import { keyIn, oneKeyALine, readSettings } from './keys.js';
import { refuse } from './refusal.js';
import { allRoleLines } from './roles.js';
import { shiftIn } from './shift.js';
import { keyOf } from './terms.js';
import { says } from './words.js';

const MOST_PROBLEMS = 3;
const LONGEST_SHOWN = 120;

/** Whether the words ask for a change to be undone. */
export const saysNone = (typed: string): boolean => says(typed, 'none');

/**
 * The new start of a date. What is left out comes from the date itself: a day alone keeps its
 * time, a time alone keeps its day, and a weekday is the one of its week if that is the nearer.
 */
function newStart(typed: string, { settings, timing }: Plan, now: number): number | Problem {
  const { timezone } = settings;
  const shift = shiftIn(typed);
  if (shift) return later(timing.starts, shift, timezone);
  const asTyped = parseDateTime(typed, timezone, now);
  if (!asTyped.ok && asTyped.doubted) return asTyped.problem;
  const value = asTyped.ok ? typed : `${typed} ${timeOf(timing.starts, settings)}`;
  const after = (from: number) => {
    const parsed = parseDateTime(value, timezone, from);
    return parsed.ok ? parsed.at : NaN;
  };
  const next = after(now);
  if (!asTyped.ok && Number.isNaN(next)) return asTyped.problem;

  // Only a bare time comes again the next day, and only a weekday the next week.
  const comesAgainIn = after(next - MINUTE) === next ? Math.round((after(next) - next) / DAY) : 0;
  const day = dayOf(toWall(timing.starts, timezone));
  const firstOn = (first: number) => after(toInstant(first * DAY, timezone) - 1);
  if (comesAgainIn === 1) {
    return firstOn(day) > now ? firstOn(day) : { line: 1, code: 'past-date', value: typed };
  }
  const inItsWeek = comesAgainIn === 7 ? firstOn(day - weekdayOf(day)) : next;
  const isNearer = Math.abs(inItsWeek - timing.starts) < Math.abs(next - timing.starts);
  return inItsWeek > now && isNearer ? inItsWeek : next;
}

/** The length that a range of times such as `19:30-22:00` gives, unless the date has it already. */
function newLength(typed: string, { settings, timing }: Plan, now: number): number | undefined {
  const parsed = parseDateTime(typed.replace(/[.,;]$/, ''), settings.timezone, now);
  const length = parsed.ok && parsed.ends !== undefined ? parsed.ends - parsed.at : undefined;
  return length === timing.ends - timing.starts ? undefined : length;
}

/** `cost: 70` is in the date's currency. Where each pays a price, it could be that or the total. */
function withCurrency(line: string, { settings: { cost } }: Plan): string | Problem {
  const { key, value } = splitLine(line);
  if (key !== 'cost' || !cost || isFree(value) || costIn(value)) return line;
  const priced = value.replace(/\d(?:[\d., ]*\d)?/, `$& ${cost.currency.code}`);
  const read = costIn(priced);
  if (read?.words.length !== 1) return line;
  if (cost.each && read.each === undefined)
    return { line: 1, code: 'price-doubt', key, value: priced };
  return line.replace(value, () => priced);
}

/** A post shows a place and a description by themselves, and must name no account or group. */
const isShown = (line: string) =>
  !['when', 'where', 'description', undefined].includes(keyIn(line)) &&
  line.length <= LONGEST_SHOWN &&
  !['organizers', 'also in', 'accepts'].includes(keyIn(line) ?? '');

/**
 * The change that a date has after the command, which adds to an `earlier` one. `current` is the
 * date as it stands. `none` gives nothing.
 */
export function changeAsked(
  state: State,
  { groupId, message, words }: Origin,
  text: string,
  current: Plan & { posted: boolean; groupId: string },
  earlier: DateChange | undefined,
): DateChange | undefined {
  const now = message.date;
  const typed = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '');
  if (typed.length === 0) refuse(words.dates.sayWhat);
  if (saysNone(text)) return earlier ? undefined : refuse(words.dates.notChanged);

  const { language, timezone: ownZone } = localeOf(state, groupId);
  const refuseFor: (problems: Problem[]) => never = (problems) =>
    refuse(
      problems
        .slice(0, MOST_PROBLEMS)
        .map((problem) => describeProblem(problem, language))
        .join(' '),
    );
  const isBareDate = (line: string) => {
    const read = parseDateTime(line, current.settings.timezone, now);
    return !keyIn(line) && (read.ok || read.doubted);
  };
  const reason = typed.slice(1).find(isReason);
  const lines = typed
    .filter((line) => line !== reason)
    .flatMap(oneKeyALine)
    .map((line) => (isBareDate(line) ? `when: ${line}` : line))
    .map((line) => withCurrency(line, current))
    .map((line) => (typeof line === 'string' ? line : refuseFor([line])));
  const keys = lines.map(keyIn);
  const late = current.posted && keys.find((key) => key === 'opens' || key === 'topic');
  if (late) refuse(words.dates.posted(late));

  const [when, another] = lines.filter((line) => keyIn(line) === 'when').map(splitLine);
  if (when?.value === '') refuseFor([{ line: 1, code: 'empty-value', key: 'when' }]);
  if (another) refuseFor([{ line: 1, code: 'not-once', value: another.value }]);
  const allowedReactions = state.groups[groupId]?.info?.reactions;
  const readOver = (some: string[], at = current.timing.starts) => {
    const read = readSettings(some, current.settings, at, { now, allowedReactions });
    return read.ok ? read : refuseFor(read.errors);
  };
  const zones = lines.filter((line) => keyIn(line) === 'timezone');
  // A group that shares the list sees it in its own time zone, and types in that.
  const isGuest = current.groupId !== groupId && zones.length === 0;
  const timezone = isGuest ? ownZone : readOver(zones).event.settings.timezone;
  const settings = { ...current.settings, timezone };
  const starts = when && newStart(when.value.replace(/[.,;]$/, ''), { ...current, settings }, now);
  if (typeof starts === 'object') refuseFor([starts]);
  const at = starts ?? current.timing.starts;

  const roles = lines.filter((line) => keyIn(line) === 'role');
  const rolesIn = (line: string) => readOver([line]).event.settings.roles ?? [];
  const lasts = when && !keys.includes('lasts') ? newLength(when.value, current, now) : undefined;
  const { event, stated } = readOver(
    [
      ...(lasts === undefined ? [] : [`lasts: ${lasts / MINUTE} min`]),
      ...lines.filter((line) => keyIn(line) !== 'when' && !roles.includes(line)),
      ...(roles.length > 0
        ? allRoleLines(roles, current.settings.roles ?? [], rolesIn, words)
        : []),
    ],
    at,
  );

  const nameIn = (line: string) => keyOf(splitLine(line).value.split(',')[0] ?? '');
  const isOutdated = (line: string) =>
    keyIn(line) === 'role' && event.settings.roles
      ? roles.some((one) => nameIn(one) === nameIn(line))
      : keys.includes(keyIn(line));
  const kept = earlier?.lines.filter((line) => !(isReason(line) ? when : isOutdated(line))) ?? [];
  const why = reason ? [`"${inert(reason.slice(1, -1), LONGEST_REASON)}"`] : [];
  return {
    starts: starts ?? earlier?.starts,
    lead: keys.includes('opens') ? at - (opensOf(event, { number: 1, at }) ?? at) : earlier?.lead,
    settings: { ...earlier?.settings, ...stated, ...(lasts && { showsEnd: true }) },
    lines: [...kept, ...lines.filter(isShown), ...why],
  };
}
