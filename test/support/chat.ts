/** Reading a group's chat as its members do. */

const isPost = ({ text }) => /^.+\n.*, \d\d:\d\d/.test(text) && !/^(🔔|📅|⚠️|ℹ️|📊)/u.test(text);

/** Every post ever sent to a chat, deleted ones too. */
export const postsIn = (chat) => chat.sent.filter(isPost);

export const noticesIn = (chat) => chat.sent.filter(({ text }) => text.startsWith('🔔'));

export const answersIn = (chat) => chat.sent.filter(({ text }) => /^(📅|⚠️|ℹ️|📊)/u.test(text));

export const pageOf = ({ text }) => Number(/ · 📄 (\d+)/u.exec(text)?.[1] ?? 1);

/** The numbered rows of some messages, without their numbers. */
export const rows = (...messages) =>
  messages.flatMap(({ text }) => [...text.matchAll(/^\d+\. (.*)$/gm)].map(([, row]) => row));

/** The lines under a heading such as `Waiting`, without their numbers. */
export const under = ({ text }, heading) =>
  (text.split('\n\n').find((part) => part.startsWith(`${heading}\n`)) ?? '')
    .split('\n')
    .slice(1)
    .map((line) => line.replace(/^(\d+\.|•) /, ''));

export const notified = (...messages) =>
  messages.flatMap((one) => one.notified.map(({ name }) => name));

/** A notice without its first line. */
export const said = ({ text }) => text.split('\n').slice(1).join(' ');

/** The first line of every post. */
export const titles = (chat) => postsIn(chat).map(({ text }) => text.split('\n')[0]);
