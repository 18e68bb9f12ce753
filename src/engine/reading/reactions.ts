/** Reading who reacted to one message. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';
import type { Chat } from '../../chat/group.js';
import type { Reaction, ReactionPage, ReactionSummary } from '../../chat/reaction.js';
import { byPerson, type Reading } from '../../list/answers/reaction-diff.js';
import type { Marks } from '../../list/types.js';
import { isInterruption, readPages } from './paging.js';

/** A reading that rows slipped out of is tried again, so that nobody in it is overtaken. */
const TRIES = 3;

interface KnownPost {
  messageId: number;
  marks: Marks;
}

const keyOf = ({ person, emoji }: Reaction) => `${person.id} ${emoji}`;

async function readRows(reader: Reader, chat: Chat, messageId: number) {
  const { pages, resumed } = await readPages<ReactionPage>(
    reader,
    `reactions ${chat.id} ${messageId}`,
    (read) => {
      const offset = read.at(-1)?.nextOffset;
      const isRepeat = read.slice(0, -1).some(({ nextOffset }) => nextOffset === offset);
      const runsDry =
        read.length > 1 && read.slice(-2).every(({ reactions }) => reactions.length === 0);
      if (read.length > 0 && (offset === undefined || isRepeat || runsDry)) return undefined;
      return reader.reactions(chat, messageId, offset).catch((error: unknown) => {
        if (offset === undefined && failedAs(error, 'message-gone'))
          return { reactions: [], count: 0 };
        throw error;
      });
    },
  );
  const rows = [
    ...new Map(
      pages.flatMap(({ reactions }) => reactions).map((row) => [keyOf(row), row]),
    ).values(),
  ];
  const counts = pages.map(({ count }) => count);
  return {
    rows,
    resumed,
    pages: pages.length,
    shrank: counts.some((count, index) => count < (counts[index - 1] ?? 0)),
    shortfall: Math.max(0, (counts[0] ?? 0) - rows.length),
  };
}

/**
 * The pages of a resumed reading can be minutes apart, and whoever slipped between them would be
 * overtaken. So it is used only if a new reading is interrupted as well.
 */
async function readNewestRows(reader: Reader, chat: Chat, messageId: number) {
  const read = await readRows(reader, chat, messageId);
  if (!read.resumed) return read;
  return readRows(reader, chat, messageId).catch((error: unknown) => {
    if (isInterruption(error)) return read;
    throw error;
  });
}

/** Whether someone has a new emoji beside another, as does anyone who changed theirs between two pages. */
function hasNewDouble(rows: Reaction[], marks: Marks): boolean {
  const isNew = ({ person, emoji }: Reaction) => !marks[person.id]?.emoji.includes(emoji);
  return [...byPerson(rows).values()].some((own) => own.length > 1 && own.some(isNew));
}

/**
 * Rows can slip between pages, which leaves fewer than Telegram counts. But it also goes on counting
 * people whom it no longer lists, so a shortfall that two readings in a row agree on is taken as that.
 * The count can also hide a slip, when someone reacts or changes their emoji between the pages.
 */
async function readAllRows(
  reader: Reader,
  chat: Chat,
  { messageId, marks }: KnownPost,
  { unlisted }: Earlier,
) {
  let before = '';
  for (let tries = 1; ; tries++) {
    const read = await readNewestRows(reader, chat, messageId);
    const seen = `${read.shortfall} ${read.rows.map(keyOf).join()}`;
    const isDoubtful = read.pages > 1 && hasNewDouble(read.rows, marks);
    const addsUp = read.shortfall <= unlisted && !isDoubtful;
    const whole = !read.shrank && (addsUp || seen === before);
    if (whole || read.resumed || tries === TRIES) return { ...read, whole };
    before = seen;
  }
}

/**
 * Telegram does not document the order of its list, so the dates tell it whenever they differ.
 * https://core.telegram.org/method/messages.getMessageReactionsList
 */
function isOldestFirst(rows: Reaction[]): boolean | undefined {
  const trend = rows.reduce(
    (sum, row, index) => sum + Math.sign(row.date - (rows[index - 1] ?? row).date),
    0,
  );
  return trend === 0 ? undefined : trend > 0;
}

export interface PostRead extends Reading {
  pages: number;
  /** By person, the emoji that seem to have been taken away. The next reading must confirm each. */
  missing: Map<string, string[]>;
  whole: boolean;
  /** Its first pages are from before a failure, so it may lack the newest reactions. */
  resumed: boolean;
  /** Reactions that Telegram counts but does not list. */
  unlisted: number;
  /** Which way Telegram listed them. */
  oldestFirst: boolean;
}

type Earlier = Pick<PostRead, 'missing' | 'oldestFirst' | 'unlisted'>;

/** What is known of a message that has not been read before. */
export const noEarlierReading = (oldestFirst: boolean): Earlier => ({
  missing: new Map(),
  unlisted: 0,
  oldestFirst,
});

/** By person, the emoji in their mark that the rows lack. Someone who changed their emoji lacks none. */
function lackingIn(rows: Reaction[], marks: Marks): Map<string, string[]> {
  const present = new Set(rows.map(keyOf));
  const lacking = new Map<string, string[]>();
  for (const [id, { emoji }] of Object.entries(marks)) {
    const gone = emoji.filter((one) => !present.has(`${id} ${one}`));
    const isNew = (row: Reaction) => row.person.id === id && !emoji.includes(row.emoji);
    if (gone.length > 0 && !rows.some(isNew)) lacking.set(id, gone);
  }
  return lacking;
}

/** Pages are no snapshot, so only a single page, or two readings that agree, remove anyone. */
export async function readReactions(
  reader: Reader,
  chat: Chat,
  post: KnownPost,
  earlier: Earlier,
): Promise<PostRead> {
  const read = await readAllRows(reader, chat, post, earlier);
  const { rows, pages, whole, resumed } = read;
  const lacking = lackingIn(rows, post.marks);
  const wasLacking = (id: string) =>
    lacking.get(id)?.every((emoji) => earlier.missing.get(id)?.includes(emoji)) ?? false;
  const provesAbsent = (id: string) => whole && (pages === 1 || wasLacking(id));
  const oldestFirst = isOldestFirst(rows) ?? earlier.oldestFirst;
  return {
    reactions: (oldestFirst ? rows : rows.toReversed()).toSorted((a, b) => a.date - b.date),
    oldestFirst,
    snapshot: pages === 1,
    provesAbsent,
    pages,
    whole,
    resumed,
    unlisted: whole ? read.shortfall : earlier.unlisted,
    missing: new Map(whole ? [...lacking].filter(([id]) => !provesAbsent(id)) : []),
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
  const rows = complete ? [] : (await readRows(reader, chat, messageId)).rows;
  const taps = complete
    ? recent
    : rows.map(({ person, ...rest }) => ({ personId: person.id, ...rest }));
  return taps.filter((tap) => emoji.includes(tap.emoji));
}
