/** Reading who reacted to one message. */
import { failedAs } from '../../chat/failure.js';
import type { Chat } from '../../chat/group.js';
import type { Reaction, ReactionSummary } from '../../chat/reaction.js';
import type { Reading } from '../../roster/marks.js';
import type { Marks } from '../../roster/types.js';
import type { Context } from '../context.js';
import type { PostReading } from '../watch.js';

/** A reading that rows slipped out of is tried again, so that nobody in it is overtaken. */
const TRIES = 3;

async function readPages(ctx: Context, chat: Chat, messageId: number) {
  const rows = new Map<string, Reaction>();
  const counts: number[] = [];
  const offsets = new Set<string | undefined>();
  let offset: string | undefined;
  do {
    offsets.add(offset);
    const page = await ctx.gateway.reactions(chat, messageId, offset).catch((error: unknown) => {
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

/** Telegram does not document its order, so the dates tell it whenever they differ. */
function oldestFirst(ctx: Context, rows: Reaction[]): Reaction[] {
  const trend = rows.reduce(
    (sum, row, index) => sum + Math.sign(row.date - (rows[index - 1] ?? row).date),
    0,
  );
  if (trend !== 0) ctx.learned.oldestFirst = trend > 0;
  return (ctx.learned.oldestFirst ? rows : rows.toReversed()).toSorted((a, b) => a.date - b.date);
}

export interface PostRead extends Reading {
  pages: number;
  /** People who seem to have taken a reaction away, which the next reading must confirm. */
  missing: string[];
  whole: boolean;
}

/** Pages are no snapshot, so only a single page, or two readings that agree, remove anyone. */
export async function readReactions(
  ctx: Context,
  chat: Chat,
  post: { messageId: number; marks: Marks },
  last?: PostReading,
): Promise<PostRead> {
  let read = await readPages(ctx, chat, post.messageId);
  for (let tries = 1; !read.whole && tries < TRIES; tries++) {
    read = await readPages(ctx, chat, post.messageId);
  }
  const { rows, pages, whole } = read;
  const present = new Set(rows.map(({ person, emoji }) => `${person.id} ${emoji}`));
  const lacking = Object.entries(post.marks).flatMap(([id, { emoji }]) =>
    emoji.every((one) => present.has(`${id} ${one}`)) ? [] : id,
  );
  const provesAbsent = (id: string) =>
    whole && (pages === 1 || last?.missing.includes(id) === true);
  return {
    reactions: oldestFirst(ctx, rows),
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
