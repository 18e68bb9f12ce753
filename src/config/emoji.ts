import { ROLES, type EventSettings, type Role } from './types.js';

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

export function rolesInUse(settings: EventSettings): Role[] {
  const queue = settings.kind === 'queue';
  const used: Record<Role, boolean> = {
    join: true,
    skip: queue,
    done: queue,
    guest: settings.guests > 0,
    maybe: !queue,
    no: true,
  };
  return ROLES.filter((role) => used[role]);
}
