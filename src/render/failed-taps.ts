/** The one line by which a post says that a tap did not work. */
import { meaningsInUse } from '../config/emoji.js';
import type { Locale } from '../config/types.js';
import { WORDS } from '../languages/index.js';
import { meaningsOf } from '../list/answers/reaction-diff.js';
import { hasAnswered } from '../list/rows.js';
import type { Entry, Marks, Occurrence } from '../list/types.js';
import { SIGN } from './signs.js';

/** The reactions on a list's posts in one group. */
export interface Tapped {
  /** Of each post that shows the list, the first page first. */
  marks: Marks[];
  /** How many distinct emoji one message takes. */
  limit: number;
  /** Those who typed `+` under the post instead. */
  typedUnder?: string[] | undefined;
}

interface Seen extends Locale {
  tapped?: Tapped | undefined;
  allowed?: string[] | undefined;
}

/** The emoji with a meaning that the first page has no room for, because other ones took it. */
function crowdedOut({ settings }: Occurrence, { tapped, allowed }: Seen): string[] {
  const given = new Set(Object.values(tapped?.marks[0] ?? {}).flatMap(({ emoji }) => emoji));
  const meaningOf = meaningsOf(settings);
  if (given.size < (tapped?.limit ?? Infinity) || [...given].every(meaningOf)) return [];
  return meaningsInUse(settings)
    .map((meaning) => settings.reactions[meaning])
    .concat(settings.roles?.map(({ emoji }) => emoji) ?? [])
    .filter((emoji) => !given.has(emoji) && (allowed?.includes(emoji) ?? true));
}

/** The first emoji with no meaning from someone who has given no answer. */
function meaninglessEmoji({ list }: Occurrence, tapped: Tapped | undefined): string | undefined {
  const [first] = (tapped?.marks ?? [])
    .flatMap((marks) => Object.entries(marks))
    .flatMap(([id, mark]) => (mark.meaning === undefined && !hasAnswered(list, id) ? mark : []))
    .sort((a, b) => a.date - b.date);
  return first?.emoji[0];
}

function failureOf(occurrence: Occurrence, view: Seen): string | undefined {
  const { list, settings, closed } = occurrence;
  const words = WORDS[view.language].failed;
  const blocked = crowdedOut(occurrence, view);
  if (blocked.length > 0) return words.noRoom(blocked.join(' '));
  const triedToLeave = (one: Entry) => one.refused === 'leaving' && one.status !== 'absent';
  if (occurrence.started && list.entries.some(triedToLeave)) return words.started;
  if (list.aside.some(({ as }) => as === 'after-close')) return words.afterClose;
  const other = closed ? undefined : meaninglessEmoji(occurrence, view.tapped);
  const { join } = settings.reactions;
  if (other?.startsWith('custom:')) return words.customEmoji(join);
  if (other !== undefined) return words.meaningless(other, join);
  if (!closed && view.tapped?.typedUnder?.length) return WORDS[view.language].meant.notAReply(join);
  const refused = list.entries.some((one) => one.refused === 'guest' && one.leftAt === undefined);
  if (!refused) return undefined;
  if (closed) return words.afterClose;
  return settings.guests === 0 ? words.noGuests : words.mostGuests(settings.guests);
}

/** It names nobody, so that a second such tap costs no second edit. */
export function failedTapLines(occurrence: Occurrence, view: Seen): string[] {
  const failure =
    occurrence.ended || occurrence.cancelled ? undefined : failureOf(occurrence, view);
  return failure === undefined ? [] : [`${SIGN.failed} ${failure}`];
}
