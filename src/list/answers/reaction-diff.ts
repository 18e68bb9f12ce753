/** Two readings of one message's reactions, turned into what each person did in between. */
import type { Person } from '../../chat/person.js';
import type { Reaction } from '../../chat/reaction.js';
import { meaningsInUse } from '../../config/emoji.js';
import type { EventSettings, Meaning } from '../../config/types.js';
import type { Act, Mark, Marks } from '../types.js';

export type MeaningOf = (emoji: string) => Meaning | undefined;

export interface Reading {
  /** Oldest first. */
  reactions: Reaction[];
  /** Read at one moment. Across pages, someone who changes their emoji can show with both. */
  snapshot: boolean;
  /** Whether this reading proves that a person who is not in it has no reaction. */
  provesAbsent: (personId: string) => boolean;
}

const PRECEDENCE: Meaning[] = ['done', 'skip', 'guest'];

export function meaningsOf(settings: EventSettings): MeaningOf {
  const meanings = new Map(meaningsInUse(settings).map((one) => [settings.reactions[one], one]));
  for (const { emoji } of settings.roles ?? []) meanings.set(emoji, 'join');
  return (emoji) => meanings.get(emoji);
}

/** Whether someone who holds both tapped 👍 after their 👌, as Premium members can. */
function joinsAgain(own: Reaction[], meaningOf: MeaningOf, old: Mark | undefined): boolean {
  const [join, done] = (['join', 'done'] as const).map((meaning) =>
    own.find(({ emoji }) => meaningOf(emoji) === meaning),
  );
  if (!join || !done) return false;
  if (join.date !== done.date) return join.date > done.date;
  if (!old?.emoji.includes(done.emoji)) return false;
  return !old.emoji.includes(join.emoji) || old.meaning !== 'done';
}

/** The reaction that speaks for someone who holds several. */
function deciding(own: Reaction[], meaningOf: MeaningOf, old?: Mark): Reaction | undefined {
  const outdated = joinsAgain(own, meaningOf, old) ? 'done' : undefined;
  for (const meaning of PRECEDENCE.filter((one) => one !== outdated)) {
    const reaction = own.find(({ emoji }) => meaningOf(emoji) === meaning);
    if (reaction) return reaction;
  }
  return own.findLast(
    ({ emoji }) => meaningOf(emoji) !== undefined && meaningOf(emoji) !== outdated,
  );
}

export function byPerson(reactions: Reaction[]): Map<string, Reaction[]> {
  const people = new Map<string, Reaction[]>();
  for (const reaction of reactions) {
    people.set(reaction.person.id, [...(people.get(reaction.person.id) ?? []), reaction]);
  }
  return people;
}

const removal = (person: Person, date: number, old: Mark): Act => ({
  person,
  meaning: undefined,
  date,
  was: old.meaning,
});

function compare(
  old: Mark | undefined,
  own: Reaction[],
  meaningOf: MeaningOf,
  reading: Reading,
): { mark: Mark; change?: Act } | undefined {
  const newest = own.at(-1);
  if (!newest) return undefined;
  const { person, date } = newest;
  const emoji = own.map((reaction) => reaction.emoji).sort();
  const gained = emoji.some((one) => !old?.emoji.includes(one));
  const lost = old?.emoji.some((one) => !emoji.includes(one)) ?? false;
  // One of several reactions may only have slipped between pages.
  if (lost && !gained && !reading.provesAbsent(person.id)) return undefined;

  const decider = deciding(own, meaningOf, old);
  const meaning = decider && meaningOf(decider.emoji);
  if (old && !gained && !lost && old.date === date && (old.meaning !== undefined || !meaning)) {
    return undefined;
  }
  if (!decider) {
    // Swapping for an emoji with no meaning costs nothing; keeping only that one is a removal.
    return old?.meaning !== undefined && lost && !gained && reading.snapshot
      ? { mark: { emoji, date }, change: removal(person, date, old) }
      : { mark: { emoji, date, meaning: old?.meaning } };
  }
  const mark = { emoji, date, meaning };
  const stood = old?.emoji.includes(decider.emoji) === true && decider.date <= old.date;
  if (stood && old.meaning === meaning) return { mark };
  const undated = old !== undefined && decider.date <= old.date;
  // A Premium member joined with their first reaction, whichever one decides now.
  const first = old ? decider : (own.find((one) => meaningOf(one.emoji) === 'join') ?? decider);
  return {
    mark,
    change: {
      person,
      meaning,
      date: Math.min(first.date, decider.date),
      undated,
      uncovered: stood && lost,
      was: old?.meaning,
    },
  };
}

/** Returns the same `marks` when nothing changed. Changes come in Telegram's order. */
export function diffMarks(
  before: Marks,
  reading: Reading,
  meaningOf: MeaningOf,
  now: number,
): { marks: Marks; changes: Act[] } {
  const people = byPerson(reading.reactions);
  const marks: Marks = {};
  const changes: Act[] = [];
  let same = true;
  for (const [id, old] of Object.entries(before)) {
    if (people.has(id) || !reading.provesAbsent(id)) {
      marks[id] = old;
      continue;
    }
    same = false;
    if (old.meaning !== undefined && !old.outrun) changes.push(removal({ id, name: '' }, now, old));
  }
  for (const [id, own] of people) {
    const found = compare(before[id], own, meaningOf, reading);
    const old = before[id];
    if (!found && old?.outrun) {
      same = false;
      marks[id] = { ...old, outrun: undefined };
    }
    if (!found) continue;
    same = false;
    marks[id] = found.mark;
    if (found.change) changes.push(found.change);
  }
  return { marks: same ? before : marks, changes };
}

/** Whether a reaction asks for a row on the list. */
const isYes = ({ meaning }: Act): boolean =>
  meaning !== undefined && meaning !== 'no' && meaning !== 'maybe';

/**
 * Changes from all of a list's messages, oldest first. A removal has no date, so it yields to
 * anything else that the same person did meanwhile.
 */
export function inOrder(changes: Act[]): Act[] {
  const latest = new Map<string, Act>();
  const removals = changes.filter((change) => change.meaning === undefined);
  const others = changes.filter((change) => change.meaning !== undefined);
  for (const change of [...removals, ...others.sort((a, b) => a.date - b.date)]) {
    const earlier = latest.get(change.person.id);
    if (earlier && isYes(earlier) && isYes(change)) {
      latest.set(change.person.id, { ...change, date: earlier.date });
      continue;
    }
    latest.delete(change.person.id);
    latest.set(change.person.id, change);
  }
  return [...latest.values()];
}
