/** Narrowing lists or dates by the owner's flags. */
import type { EventSettings } from '../config/types.js';
import { OwnerError } from '../errors.js';
import { dayRange, type Range } from './range.js';

export interface Selection {
  event?: string | undefined;
  from?: string | undefined;
  until?: string | undefined;
}

const MOST_NAMED = 20;

const plain = (name: string) => name.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

function checkDates({ from, until }: Selection): void {
  for (const [flag, typed] of Object.entries({ from, until })) {
    if (dayRange(typed, undefined, 'UTC')) continue;
    throw new OwnerError(
      `--${flag} "${typed ?? ''}" is not a date, or can be read in two ways. Write it like 2027-01-31.`,
      2,
    );
  }
  const { from: first = -Infinity, until: last = Infinity } = dayRange(from, until, 'UTC') ?? {};
  if (first > last) throw new OwnerError('--from is later than --until. Swap the two dates.', 2);
}

/** The event of exactly that name, or else all whose names contain it. */
export function namesLike(typed: string, known: string[]): string[] {
  const names = [...new Set(known)];
  const exact = names.filter((name) => plain(name) === plain(typed));
  return exact.length > 0 ? exact : names.filter((name) => plain(name).includes(plain(typed)));
}

function eventsCalled(typed: string, known: string[]): string[] {
  const found = namesLike(typed, known);
  if (found.length > 0) return found;
  const some = known.slice(0, MOST_NAMED).join(', ') + (known.length > MOST_NAMED ? ', …' : '');
  const fix = some ? `Name one of these: ${some}` : 'There are no events yet.';
  throw new OwnerError(`No event is called "${typed}". ${fix}`, 2);
}

/**
 * A date means that day in each event's own time zone. `configured` names the events of the
 * configs, so that one with no list yet is not taken for a typing mistake.
 */
export function select<T extends { settings: EventSettings; starts: number }>(
  all: T[],
  selection: Selection,
  configured: string[],
): T[] {
  checkDates(selection);
  const known = [...new Set([...configured, ...all.map(({ settings }) => settings.name)])];
  const names = selection.event === undefined ? known : eventsCalled(selection.event, known);
  const ranges = new Map<string, Range | undefined>();
  return all.filter(({ settings: { name, timezone }, starts }) => {
    if (!ranges.has(timezone)) {
      ranges.set(timezone, dayRange(selection.from, selection.until, timezone));
    }
    const { from = -Infinity, until = Infinity } = ranges.get(timezone) ?? {};
    return names.includes(name) && from <= starts && starts <= until;
  });
}
