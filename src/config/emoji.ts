import type { Meaning } from './value-types.js';

export const STANDARD_REACTIONS = (
  '❤ 👍 👎 🔥 🥰 👏 😁 🤔 🤯 😱 🤬 😢 🎉 🤩 🤮 💩 🙏 👌 🕊 🤡 🥱 🥴 😍 🐳 ❤‍🔥 🌚 🌭 💯 🤣 ⚡ 🍌 🏆 💔 🤨 😐 🍓 🍾 ' +
  '💋 🖕 😈 😴 😭 🤓 👻 👨‍💻 👀 🎃 🙈 😇 😨 🤝 ✍ 🤗 🫡 🎅 🎄 ☃ 💅 🤪 🗿 🆒 💘 🙉 🦄 😘 💊 🙊 😎 👾 🤷‍♂ 🤷 🤷‍♀ 😡'
).split(' ');

export const DEFAULT_REACTIONS: Record<Meaning, string> = {
  join: '👍',
  skip: '😴',
  done: '👌',
  guest: '🤝',
  maybe: '🤔',
  no: '👎',
};

/** As Telegram spells a reaction: no variation selector and no skin tone, but with its joiners. */
export function normaliseEmoji(text: string): string {
  return text.replace(/\p{Variation_Selector}|\p{Emoji_Modifier}/gu, '').trim();
}

export const LIST_KINDS = ['queue', 'attendance', 'slots'] as const;
export type Kind = (typeof LIST_KINDS)[number];

/** What a reaction can mean on each kind of list. */
const KINDS: Record<Kind, Meaning[]> = {
  queue: ['join', 'skip', 'done', 'guest', 'no'],
  attendance: ['join', 'guest', 'maybe', 'no'],
  slots: ['join', 'guest', 'no'],
};

export function meaningsInUse({ kind, guests }: { kind: Kind; guests: number }): Meaning[] {
  return KINDS[kind].filter((meaning) => meaning !== 'guest' || guests > 0);
}
