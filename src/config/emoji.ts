import { type EventSettings, type Meaning } from './types.js';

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

/** The kinds of list, and what a reaction can mean on each. */
export const KINDS: Record<EventSettings['kind'], Meaning[]> = {
  queue: ['join', 'skip', 'done', 'guest', 'no'],
  attendance: ['join', 'guest', 'maybe', 'no'],
  slots: ['join', 'guest', 'no'],
};

export function meaningsInUse({ kind, guests }: EventSettings): Meaning[] {
  return KINDS[kind].filter((meaning) => meaning !== 'guest' || guests > 0);
}
