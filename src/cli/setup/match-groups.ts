/**
 * Which groups the owner means. A part of a title is enough only here, where the owner sees at once
 * what was chosen. `QUEUEBOT_GROUPS` and `also in` are read with nobody watching, and must be exact.
 */
import type { Reader } from '../../chat/gateway.js';
import type { GroupName } from '../../chat/group.js';
import { fold, nearest } from '../../config/text.js';
import { findGroup } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';

const MOST_NAMED = 5;
const NUMBERS = /^-?\d+\.?([\s,;]+-?\d+\.?)*[,;]?$/;

export const titleOf = ({ title, username }: GroupName) =>
  username ? `${title} (@${username})` : title;

const wordsOf = (text: string) =>
  fold(text)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** A number must be a whole word of the title: `1` is no way to say "Physics 101". */
function hasPart({ title }: GroupName, typed: string): boolean {
  const part = fold(typed);
  if (/^\d+$/.test(part)) return wordsOf(title).includes(part);
  return part.length > 1 && fold(title).includes(part);
}

function isNear({ title, username }: GroupName, typed: string): boolean {
  if (!/\p{L}/u.test(typed)) return false;
  const spellings = [fold(title), ...wordsOf(title), ...(username ? [username] : [])];
  return nearest(fold(typed).replace(/^@/, ''), spellings) !== undefined;
}

function listed(groups: GroupName[]): string {
  const rows = groups.slice(0, MOST_NAMED).map((group) => `\n  ${group.id}  ${titleOf(group)}`);
  const rest = groups.length - rows.length;
  return rows.join('') + (rest > 0 ? `\n  and ${rest} more` : '');
}

interface Choices {
  reader: Reader;
  groups: GroupName[];
  /** The groups were just shown with numbers, in this order. */
  numbered: boolean;
}

/** The group, or why there is not exactly one. */
async function matchOne(typed: string, choices: Choices): Promise<GroupName | OwnerError> {
  const { reader, groups, numbered } = choices;
  const isRow = numbered && /^\d+\.?$/.test(typed);
  const row = isRow ? groups[parseInt(typed) - 1] : undefined;
  if (row) return row;
  try {
    return await findGroup(reader, typed, groups);
  } catch (error) {
    if (!(error instanceof OwnerError)) throw error;
    const [first, ...others] = groups.filter((group) => hasPart(group, typed));
    if (first && others.length === 0) return first;
    const refusal = (text: string) => new OwnerError(text, 2);
    if (first) {
      const fitting = listed([first, ...others]);
      return refusal(`Several groups fit "${typed}". Give more of the title, or the id:${fitting}`);
    }
    if (isRow) return refusal(`There is no number ${typed}: the list ends at ${groups.length}.`);
    if (/^\d{1,3}$/.test(typed)) {
      // The order of the chats changes with every message, so a number from earlier is not safe.
      return refusal('To choose by number, run "queuebot groups add" alone, in a terminal.');
    }
    const near = groups.filter((group) => isNear(group, typed));
    if (near.length === 0) return error;
    return refusal(`This account is in no group "${typed}". Did you mean:${listed(near)}`);
  }
}

/** Several may be given with commas between them. If one of them is unclear, none is returned. */
export async function matchGroups(typed: string, choices: Choices): Promise<GroupName[]> {
  const text = typed.trim();
  const areNumbers = NUMBERS.test(text);
  const parts = text.split(areNumbers ? /[\s,;]+/ : /\s*,\s*/).filter(Boolean);
  // A title may have a comma of its own.
  if (!(areNumbers && choices.numbered)) {
    const whole = await matchOne(text, choices);
    if (!(whole instanceof OwnerError)) return [whole];
    if (parts.length < 2) throw whole;
  }
  const found = new Map<string, GroupName>();
  for (const part of parts) {
    const match = await matchOne(part, choices);
    if (match instanceof OwnerError) throw match;
    found.set(match.id, match);
  }
  return [...found.values()];
}
