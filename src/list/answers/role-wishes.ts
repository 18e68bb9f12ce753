/** Which role each person asks for. A role's emoji signs up as 👍 does, and also says where. */
import type { Reaction } from '../../chat/reaction.js';
import type { EventSettings, Role } from '../../config/types.js';
import { entryOf, knowing, withEntry } from '../rows.js';
import type { Entry, List, Marks } from '../types.js';

export interface Wish {
  personId: string;
  /** With none, any role will do. */
  role: string | undefined;
  /** By Telegram's clock. */
  date: number;
  /** A plain 👍 that replaces no role's emoji changes no earlier wish. */
  isPlain: boolean;
}

/** The wishes on one message since its marks were `before`. Of several roles, the newest counts. */
export function wishesIn(
  { roles, reactions: { join } }: EventSettings,
  reactions: Reaction[],
  before: Marks,
  after: Marks,
): Wish[] {
  if (!roles) return [];
  const rolesIn = (emoji: string[] = []) => roles.filter((role) => emoji.includes(role.emoji));
  return Object.entries(after).flatMap(([personId, mark]): Wish | [] => {
    const old = before[personId];
    if (mark === old) return [];
    const [had, has] = [rolesIn(old?.emoji), rolesIn(mark.emoji)];
    const gained = has.filter((role) => !had.includes(role));
    const { date } = mark;
    if (has.length === 0) {
      const joins = mark.emoji.includes(join);
      return joins ? { personId, role: undefined, date, isPlain: had.length === 0 } : [];
    }
    if (gained.length === 0 && has.length === had.length) return [];
    const age = ({ emoji }: Role) =>
      reactions.findLastIndex((one) => one.person.id === personId && one.emoji === emoji);
    const newest = (gained.length > 0 ? gained : has).sort((a, b) => age(a) - age(b)).at(-1);
    return { personId, role: newest?.name, date, isPlain: false };
  });
}

/** Notes what someone asks for, behind all who asked before. */
function inLine(list: List, entry: Entry, wants: string | undefined): List {
  const tickets = list.tickets + 1;
  return { ...withEntry(list, entry, { ...entry, wants, wantsTicket: tickets }), tickets };
}

function changeWish(list: List, old: Entry, role: string | undefined): List {
  const entry = knowing({ ...old, wants: role }, { part: undefined });
  if (old.seats > 0) return inLine(withEntry(list, old, entry), entry, role);
  // Whoever waited for any role, or now does, has been in that line all along.
  if (role === undefined || old.wants === undefined) return withEntry(list, old, entry);
  return inLine(
    { ...list, entries: [...list.entries.filter((e) => e !== old), entry] },
    entry,
    role,
  );
}

function grant(
  before: List,
  list: List,
  { personId: id, role, isPlain }: Wish,
  fixed: boolean,
): List {
  const aside = list.aside.map((one) =>
    one.person.id === id && one.as === 'after-close' && !isPlain ? { ...one, wants: role } : one,
  );
  if (aside.some((one, at) => one !== list.aside[at])) return { ...list, aside };
  const entry = entryOf(list, { id });
  if (!entry || entry.leftAt !== undefined) return list;
  if (entry.ticket > before.tickets) return inLine(list, entry, role);
  const old = entryOf(before, { id });
  // Removing ⚡ and then tapping 👍 is the same as changing one for the other.
  const changesNothing = role === entry.wants || (isPlain && old?.leftAt === undefined);
  return changesNothing || fixed ? list : changeWish(list, entry, role);
}

/**
 * `list` has the sign-ups of the reactions that were read, and `before` has not. On a `fixed` list,
 * only newcomers choose.
 */
export function applyWishes(before: List, list: List, wishes: Wish[], fixed = false): List {
  return wishes
    .toSorted((a, b) => a.date - b.date)
    .reduce((result, wish) => grant(before, result, wish, fixed), list);
}
