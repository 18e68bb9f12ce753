import { type EventSettings, type Role } from './types.js';

export const STANDARD_REACTIONS = (
  '❤ 👍 👎 🔥 🥰 👏 😁 🤔 🤯 😱 🤬 😢 🎉 🤩 🤮 💩 🙏 👌 🕊 🤡 🥱 🥴 😍 🐳 ❤‍🔥 🌚 🌭 💯 🤣 ⚡ 🍌 🏆 💔 🤨 😐 🍓 🍾 ' +
  '💋 🖕 😈 😴 😭 🤓 👻 👨‍💻 👀 🎃 🙈 😇 😨 🤝 ✍ 🤗 🫡 🎅 🎄 ☃ 💅 🤪 🗿 🆒 💘 🙉 🦄 😘 💊 🙊 😎 👾 🤷‍♂ 🤷 🤷‍♀ 😡'
).split(' ');

export const DEFAULT_REACTIONS: Record<Role, string> = {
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
export const KINDS: Record<EventSettings['kind'], Role[]> = {
  queue: ['join', 'skip', 'done', 'guest', 'no'],
  attendance: ['join', 'guest', 'maybe', 'no'],
};

export function rolesInUse({ kind, guests }: EventSettings): Role[] {
  return KINDS[kind].filter((meaning) => meaning !== 'guest' || guests > 0);
}
