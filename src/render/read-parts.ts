/** Reading times and roles back from the lines of a post. */
import type { Locale, Role } from '../config/types.js';
import { hasParts } from '../roster/parts.js';
import { shownAt, slotId } from '../roster/slots.js';
import type { Entry, Occurrence } from '../roster/types.js';
import { SIGN } from './signs.js';

/** A queue's row has its time last, so a name that looks like a time is not taken for one. */
const TIME = /^(\d+\.) (\d\d:\d\d) · /;
const QUEUE_ROW = /^\d+\. \d\d:\d\d · \d\d:\d\d/;
const WISH = new RegExp(`^(\\d+\\. .+) · ${SIGN.waits} ([^·]+)$`, 'u');
const HEADING = /^(\p{Extended_Pictographic}\S* [^·]+) · \d[^·]*$/u;

export type ShownPart = Pick<Entry, 'part' | 'wants' | 'knowsPart'>;

/** A role can have been given another name or another emoji since. */
function roleCalled(label: string, roles: Role[]): string | undefined {
  const [, emoji, name] = /^(\S+) (.+)$/.exec(label) ?? [];
  return (roles.find((role) => role.name === name) ?? roles.find((role) => role.emoji === emoji))
    ?.name;
}

/** Each line without what it says of parts, and on a list in parts, what that was. */
export function withoutParts(lines: string[], occurrence: Occurrence, { timezone }: Locale) {
  const { roles, kind } = occurrence.settings;
  const idOf = (label = '') => {
    const at = kind === 'slots' ? shownAt(occurrence, label, timezone) : NaN;
    return Number.isNaN(at) ? roles && roleCalled(label, roles) : slotId(occurrence, at);
  };
  let heading: string | undefined;
  return lines.map((line): { text: string; shown?: ShownPart } => {
    heading = line === '' ? undefined : (HEADING.exec(line)?.[1] ?? heading);
    const [, row = line, wish] = WISH.exec(line) ?? [];
    const time = kind === 'slots' || !QUEUE_ROW.test(row) ? TIME.exec(row)?.[2] : undefined;
    const text = time === undefined ? row : row.replace(TIME, '$1 ');
    if (!hasParts(occurrence)) return { text };
    const own = idOf(time ?? heading);
    // Someone who is offered a place shows it as what they wait for.
    return { text, shown: { part: own ?? idOf(wish), knowsPart: own, wants: roles && idOf(wish) } };
  });
}
