/** Reading who reacted to one message. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';
import type { Chat } from '../../chat/group.js';
import type { Reaction, ReactionSummary } from '../../chat/reaction.js';
import type { Reading } from '../../roster/marks.js';
import type { Marks } from '../../roster/types.js';

/** A reading that rows slipped out of is tried again, so that nobody in it is overtaken. */
const TRIES = 3;

async function readPages(reader: Reader, chat: Chat, messageId: number) {
  const rows = new Map<string, Reaction>();
  const counts: number[] = [];
  const offsets = new Set<string | undefined>();
  let offset: string | undefined;
  do {
    offsets.add(offset);
    const page = await reader.reactions(chat, messageId, offset).catch((error: unknown) => {
      if (offset === undefined && failedAs(error, 'message-gone')) return undefined;
      throw error;
    });
    for (const row of page?.reactions ?? []) rows.set(`${row.person.id} ${row.emoji}`, row);
    counts.push(page?.count ?? 0);
    offset = page?.reactions.length ? page.nextOffset : undefined;
  } while (offset !== undefined && !offsets.has(offset));
  const shrank = counts.some((count, index) => count < (counts[index - 1] ?? 0));
  return {
    rows: [...rows.values()],
    pages: counts.length,
    whole: !shrank && rows.size >= (counts[0] ?? 0),
  };
}

/** Telegram does not document the order of its list, so the dates tell it whenever they differ. */
function isOldestFirst(rows: Reaction[]): boolean | undefined {
  const trend = rows.reduce(
    (sum, row, index) => sum + Math.sign(row.date - (rows[index - 1] ?? row).date),
    0,
  );
  return trend === 0 ? undefined : trend > 0;
}

export interface PostRead extends Reading {
  pages: number;
  /** People who seem to have taken a reaction away, which the next reading must confirm. */
  missing: string[];
  whole: boolean;
  /** Which way Telegram listed them. */
  oldestFirst: boolean;
}

/** Pages are no snapshot, so only a single page, or two readings that agree, remove anyone. */
export async function readReactions(
  reader: Reader,
  chat: Chat,
  post: { messageId: number; marks: Marks },
  earlier: { missing: string[]; oldestFirst: boolean },
): Promise<PostRead> {
  let read = await readPages(reader, chat, post.messageId);
  for (let tries = 1; !read.whole && tries < TRIES; tries++) {
    read = await readPages(reader, chat, post.messageId);
  }
  const { rows, pages, whole } = read;
  const present = new Set(rows.map(({ person, emoji }) => `${person.id} ${emoji}`));
  const lacking = Object.entries(post.marks).flatMap(([id, { emoji }]) =>
    emoji.every((one) => present.has(`${id} ${one}`)) ? [] : id,
  );
  const provesAbsent = (id: string) => whole && (pages === 1 || earlier.missing.includes(id));
  const oldestFirst = isOldestFirst(rows) ?? earlier.oldestFirst;
  return {
    reactions: (oldestFirst ? rows : rows.toReversed()).toSorted((a, b) => a.date - b.date),
    oldestFirst,
    snapshot: pages === 1,
    provesAbsent,
    pages,
    whole,
    missing: whole ? lacking.filter((id) => !provesAbsent(id)) : [],
  };
}

/** Whether a summary shows anything that the marks do not. Equal counts alone prove little. */
export function differs(summary: ReactionSummary | undefined, marks: Marks): boolean {
  const counts = new Map(Object.entries(summary?.counts ?? {}));
  for (const { emoji } of Object.values(marks)) {
    for (const one of emoji) counts.set(one, (counts.get(one) ?? 0) - 1);
  }
  return (
    [...counts.values()].some((count) => count !== 0) ||
    (summary?.recent ?? []).some(({ personId, emoji, date }) => {
      const mark = marks[personId];
      return !mark?.emoji.includes(emoji) || date > mark.date;
    })
  );
}

/** Who reacted with one of `emoji`. It costs no request if the summary names everyone. */
export async function readTaps(
  reader: Reader,
  chat: Chat,
  summary: ReactionSummary,
  emoji: string[],
) {
  const { messageId, counts, recent } = summary;
  if (emoji.every((one) => !counts[one])) return [];
  const complete = Object.values(counts).reduce((sum, count) => sum + count, 0) === recent.length;
  const rows = complete ? [] : (await readPages(reader, chat, messageId)).rows;
  const taps = complete
    ? recent
    : rows.map(({ person, ...rest }) => ({ personId: person.id, ...rest }));
  return taps.filter((tap) => emoji.includes(tap.emoji));
}
