/** Reading what the groups show. */
import { pageOf, postsIn } from '../support/chat.js';

export const chatsOf = ({ first }) => [...new Set([first, first.current])];

export const keyOf = ({ text }) => {
  const [, id, date] =
    /^(?:🔔 )?((?:🗳 )?\w+)[^\n]*?[\n,] ?\w+ (\d+ \w+), \d\d:\d\d/u.exec(text) ?? [];
  return `${id} ${date}`;
};

/** The messages that show an occurrence in a group now, by page. */
export function shownPosts(group, key) {
  const posts = postsIn(group.first.current).filter((post) => keyOf(post) === key);
  const answered = (post) =>
    posts.some((next) => next.replyTo === post && pageOf(next) === pageOf(post));
  return posts
    .filter((post) => !post.deleted && !answered(post) && !post.text.includes('\n⤵️'))
    .sort((a, b) => pageOf(a) - pageOf(b));
}

const SIGNS = { '🆗': 'done', '⬇️': 'skip' };

const partyIn = (label) => 1 + Number(/ \+(\d)/.exec(label)?.[1] ?? 0);

/** One for each person. `shares` people stand in the row of that `number`, and together need `needs` places. */
export const rowsIn = (posts) =>
  posts.flatMap(({ text }) =>
    [...text.matchAll(/^(\d+)\. (?:\d\d:\d\d · )?(?:(🆗|⬇️) )?(\w.*)$/gmu)].flatMap((match) => {
      const [line, number, sign, people] = match;
      const labels = people.split(' & ');
      return labels.map((label) => ({
        line,
        number: Number(number),
        name: /^\w+/.exec(label)[0],
        status: SIGNS[sign] ?? 'in',
        party: partyIn(label),
        shares: labels.length,
        needs: labels.reduce((sum, one) => sum + partyIn(one), 0),
        waits: text.lastIndexOf('\nWaiting\n', match.index) >= 0,
        turn: line.endsWith('⬅️'),
      }));
    }),
  );

export const clockTime = (ms) => new Date(ms).toISOString().slice(11, 16);

/** From its start, an attendance list is a record, on which nobody is promoted. */
export const isRecord = ({ bot }, { event, starts }, ahead = 0) =>
  event.kind === 'attendance' && bot.clock.now() + ahead >= starts;
