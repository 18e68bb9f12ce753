import type { Actor, ChatInfo } from './chat-info.js';
import { STANDARD_REACTIONS } from './emoji.js';

export interface ReactionRow {
  who: Actor;
  /** A custom emoji is `custom:ID`. */
  emoji: string;
  date: number;
  /** Rows never change. */
  revision: 0;
}

const STANDARD = new Set(STANDARD_REACTIONS);

/** Why Telegram would not let `who` hold exactly these emoji, if it would not. */
export function reactionRefusal(
  chat: ChatInfo,
  rows: ReactionRow[],
  who: Actor,
  emojis: string[],
): string | undefined {
  const premium = who.kind === 'user' && who.premium;
  if (emojis.length > (premium ? 3 : 1)) return 'REACTIONS_TOO_MANY';
  const { reactions, reactionsLimit, membersCanReact } = chat.settings;
  if (emojis.length > 0 && !membersCanReact && !chat.admins.has(who)) return 'CHAT_WRITE_FORBIDDEN';
  for (const emoji of emojis) {
    const exists = STANDARD.has(emoji) || (premium && /^custom:\d+$/.test(emoji));
    if (!exists || (reactions !== 'all' && !reactions.includes(emoji))) return 'REACTION_INVALID';
  }
  const distinct = new Set(emojis);
  for (const row of rows) if (row.who !== who) distinct.add(row.emoji);
  const adds = emojis.some((emoji) => !rows.some((row) => row.emoji === emoji));
  return adds && distinct.size > reactionsLimit ? 'REACTIONS_TOO_MANY' : undefined;
}

/** The rows, oldest first, once `who` holds exactly `emojis`. */
export function withReactions(
  rows: ReactionRow[],
  who: Actor,
  emojis: string[],
  { date, keepDate }: { date: number; keepDate: boolean },
): ReactionRow[] {
  const added = [...new Set(emojis)].filter(
    (emoji) => !rows.some((row) => row.who === who && row.emoji === emoji),
  );
  const kept = rows.flatMap((row) => {
    if (row.who !== who || emojis.includes(row.emoji)) return row;
    const emoji = keepDate ? added.shift() : undefined;
    return emoji === undefined ? [] : { ...row, emoji };
  });
  return [...kept, ...added.map((emoji): ReactionRow => ({ who, emoji, date, revision: 0 }))];
}
