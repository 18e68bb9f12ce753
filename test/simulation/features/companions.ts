/** Brigades, and guests with names. Their people are newcomers, whom only this feature makes act. */
import { MINUTE, SECOND } from '../../../src/time.js';
import { isRecord, rowsIn, shownPosts } from '../shown.js';
import { holds, sayTo } from './acting.js';

const rowOf = ({ group, key }, { name }) =>
  rowsIn(shownPosts(group, key)).find((row) => row.name === name);

async function until({ bot }, isSo) {
  for (let waited = 0; !isSo() && waited < 16 * MINUTE; waited += 5 * SECOND)
    await bot.pass(5 * SECOND);
  return isSo();
}

function newcomers({ world, story }, { list }, letters) {
  return [...letters].map((letter) => {
    const name = letter + story.length;
    list.rule(name, 'in');
    // Like a party with a guest, a brigade that does not fit is passed.
    list.people.get(name).hadGuest = true;
    return world.user(name, { username: `user_${name}` });
  });
}

/** What one of a brigade goes on to do. Each returns who is then off the list. */
const SEQUELS = [
  () => [],
  function leaves(stage, occurrence, [who]) {
    sayTo(stage, occurrence, '/q leave', { who });
    occurrence.list.rule(who.name, 'off');
    return [who];
  },
  function parts(stage, occurrence, [who]) {
    sayTo(stage, occurrence, '/q alone', { who });
    occurrence.list.brigades.at(-1).delete(who.name);
    return [];
  },
  function taps(stage, occurrence, brigade) {
    const { key, group, event, list } = occurrence;
    const [post] = shownPosts(group, key);
    const who = brigade.at(-1);
    const [emoji, status] = stage.random.pick([
      ['👌', 'done'],
      ['😴', 'skip'],
    ]);
    const isOneRow = brigade.every((one) => rowOf(occurrence, one).shares === brigade.length);
    // Places can change before the tap is seen, and with them who shares the row.
    const isSettled = !event.gated && (event.order === 'first-come' || list.drawn);
    if (event.kind !== 'queue' || !isOneRow || !isSettled || !post.canReact(who, emoji)) return [];
    stage.tell(`${key}: ${who.name} ${emoji} on ${post.id}`);
    post.react(who, emoji);
    for (const { name } of brigade) list.rule(name, status);
    return [];
  },
];

/** The first asks the others, who are not listed yet. Someone who signed up in between must stay ahead. */
async function brigade(stage, occurrence) {
  const { random, bot } = stage;
  const { key, event, list } = occurrence;
  const size = Math.min(random.between(2, 3), event.capacity ?? Infinity);
  if (size < 2) return false;
  const [between, ...members] = newcomers(stage, occurrence, 'KLMN'.slice(0, size + 1));
  const [asker, ...asked] = members;
  for (const who of [asker, between]) sayTo(stage, occurrence, '+', { who });
  const names = asked.map(({ username }) => `@${username}`).join(' ');
  const request = sayTo(stage, occurrence, `/q with ${names}`, { who: asker });
  const question = () => request.chat.sent.find(({ replyTo }) => replyTo === request);
  if (!(await until(stage, question))) return () => `${key} should ask ${names}`;
  for (const who of asked) random.pick([request, question()]).react(who, '👍');
  if (!(await until(stage, () => members.every((one) => rowOf(occurrence, one)))))
    return () => `${key} should list ${names}`;
  await bot.pass(30 * SECOND);

  (list.brigades ??= []).push(new Set(members.map(({ name }) => name)));
  const [own, other] = [asker, between].map((one) => rowOf(occurrence, one));
  if (event.order === 'first-come' && own.shares > 1 && own.number < other.number && !other.waits)
    return () => `${key}: a brigade has passed ${between.name}`;
  const gone = random.pick(SEQUELS)(stage, occurrence, members);
  return holds(occurrence, [
    ...list.rows,
    between,
    ...members.filter((one) => !gone.includes(one)),
  ]);
}

async function guest(stage, occurrence) {
  const { key, list } = occurrence;
  const [who] = newcomers(stage, occurrence, 'H');
  const line = () => rowOf(occurrence, who)?.line ?? '';
  sayTo(stage, occurrence, '+', { who });
  sayTo(stage, occurrence, stage.random.pick(['+1 Sam', '/q guests Sam']), { who });
  const isShown = () => line().includes('+1 (Sam)');
  const stays = stage.random.chance(0.6) || !(await until(stage, isShown));
  if (!stays) sayTo(stage, occurrence, '- Sam', { who });
  return () =>
    holds(occurrence, [...list.rows, who])() ||
    ((stays ? !isShown() : line().includes('+1')) && `${key} is wrong about ${who.name}'s guest`);
}

export const companions = {
  act(stage, occurrence) {
    const { event, list, ends } = occurrence;
    const hasTime = ends > stage.bot.clock.now() + 20 * MINUTE;
    if (list.cancelled || event.slot || event.roles || !hasTime) return false;
    if (isRecord(stage, occurrence, 18 * MINUTE)) return false;
    return (stage.random.chance(0.7) ? brigade : guest)(stage, occurrence);
  },

  fault(stage, { list: { brigades = [] } }, posts, rows) {
    const belong = (a, b) => brigades.some((names) => names.has(a.name) && names.has(b.name));
    for (const [at, a] of rows.entries()) {
      for (const b of rows.slice(at + 1)) {
        const isShared = a.number === b.number;
        if (isShared && !belong(a, b)) return `${a.name} and ${b.name} share a row unasked`;
        if (!isShared && belong(a, b) && a.waits === b.waits && a.status === b.status)
          return `${a.name} and ${b.name} stand apart`;
      }
    }
    return undefined;
  },
};
