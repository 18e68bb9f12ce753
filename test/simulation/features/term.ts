/** Members who are expected, standing sign-ups, and carrying over to a list that is posted already. */
import { DAY, HOUR, MINUTE } from '../../../src/time.js';
import { rowsIn, shownPosts } from '../shown.js';
import { holds, sayTo } from './acting.js';

const NAMED = ['P0', 'P1', 'P2', 'P3', 'Outsider'];

const isCarried = ({ line }) => line.includes('⏩');

/** The key of the same event's date of the day before. */
function keyBefore({ event, planned }) {
  const day = new Date(planned - DAY).toLocaleDateString('en-GB', {
    day: 'numeric',
    month: 'long',
    timeZone: 'UTC',
  });
  return `${event.id} ${day}`;
}

/** Who had no turn or place the day before, by its last post. Nothing while that cannot be told. */
function owedOn(occurrence) {
  const { event, group } = occurrence;
  const posts = shownPosts(group, keyBefore(occurrence));
  if (!event.carriesOver || !posts[0]?.text.includes('\n🏁')) return undefined;
  if (/^and \d+ more$/m.test(posts.at(-1).text)) return undefined;
  const rows = rowsIn(posts);
  const isCapped = / of \d+ places?/.test(posts[0].text.split('\n')[1]);
  const byTurns =
    event.kind === 'queue' && (!isCapped || rows.some(({ status }) => status === 'done'));
  const served = rows.filter(({ status, waits }) => status === 'done' || (!byTurns && !waits));
  return rows.map(({ name }) => name).filter((name) => served.every((row) => row.name !== name));
}

function carryFault(occurrence, rows) {
  const { event, list } = occurrence;
  const owed = owedOn(occurrence);
  if (!owed || list.cancelled) return undefined;
  const carried = rows.filter(isCarried).map(({ name }) => name);
  const extra = carried.find((name) => !owed.includes(name));
  if (extra) return `${extra} is carried over, though owed nothing`;
  const isUntouched = (name) => list.people.get(name)?.actedAt === undefined;
  const lost = owed.find((name) => !carried.includes(name) && isUntouched(name));
  if (lost) return `${lost} is not carried over`;
  // A party that does not fit is passed by design, and so is someone who lets an offer go.
  const plain = rows.filter(
    (row) => isCarried(row) && isUntouched(row.name) && row.shares === 1 && !event.confirm,
  );
  const names = plain.map(({ name }) => name);
  if (names.join() !== owed.filter((name) => names.includes(name)).join())
    return `${names} do not stand as they did: ${owed}`;
  const ahead = rows
    .slice(0, Math.max(0, rows.indexOf(plain.at(-1))))
    .find((row) => !isCarried(row));
  return ahead && `${ahead.name} stands before ${names.at(-1)}, who is carried over`;
}

function membersFault({ event, list }, posts, rows) {
  const shown = /^No answer \(\d+\)(.*)$/m.exec(posts[0].text)?.[1] ?? '';
  const isShown = (name) => new RegExp(`[:,] \u2068?${name}\\b`).test(shown);
  const both = rows.find(({ name }) => isShown(name));
  if (both) return `${both.name} is listed, and has no answer`;
  const isSilent = (name) =>
    list.people.get(name)?.actedAt === undefined && rows.every((row) => row.name !== name);
  const expected = event.members === 'everyone' ? ['Teacher'] : NAMED;
  const isCut = posts.length > 1 || posts[0].text.length > 3500;
  const missing = expected.find((name) => isSilent(name) && !isShown(name));
  return missing && !isCut && !event.guest && !list.cancelled && `${missing} should have no answer`;
}

export const term = {
  draw(random, event) {
    if (random.chance(0.3)) event.members = random.pick(['everyone', NAMED.join(', ')]);
    if (!random.chance(0.25) || event.slot || event.roles) return;
    // Today's list ends early in the run, and tomorrow's is open by then.
    Object.assign(event, {
      carriesOver: true,
      ownOrder: true,
      opens: 30 * HOUR,
      lasts: 10 * MINUTE,
    });
  },

  lines: ({ members, carriesOver }) =>
    [members && `members: ${members}`, carriesOver && 'carry over: yes'].filter(Boolean),

  isMoving: (stage, occurrence) =>
    occurrence.event.carriesOver && stage.lists.has(keyBefore(occurrence)),

  inform(stage, occurrence, rows) {
    const { event, list } = occurrence;
    const listed = [...rows.filter(isCarried).map(({ name }) => name), ...(event.standing ?? [])];
    for (const name of listed.filter((one) => !list.unasked?.includes(one))) {
      list.mayBeListed(name);
      (list.unasked ??= []).push(name);
    }
  },

  /** A newcomer signs up for every date, and may leave this one at once. */
  async act(stage, occurrence) {
    const { random, world, bot } = stage;
    const { key, event, group, list, starts } = occurrence;
    const isOff = stage.occurrences().some((one) => one.event === event && one.list.cancelled);
    if (isOff || event.removed || event.slot || event.roles || event.carriesOver) return false;
    if (starts < bot.clock.now() + 20 * MINUTE) return false;
    const who = world.user(`Always${stage.story.length}`);
    sayTo(stage, occurrence, '/q always', { who });
    (event.standing ??= []).push(who.name);
    const [post] = shownPosts(group, key);
    if (random.chance(0.6) || !post.canReact(who, '👎'))
      return holds(occurrence, [...list.rows, who]);
    await bot.pass(random.pick([0, 3000]));
    post.react(who, '👎');
    list.react(who.name, post, '👎', bot.clock.now(), bot.clock.now());
    return holds(occurrence, list.rows);
  },

  fault(stage, occurrence, posts, rows) {
    const { event, list, starts } = occurrence;
    const isDue = (name) => list.people.get(name).turns === undefined && !list.reactionOf(name);
    const isAhead = starts > stage.bot.clock.now() + 20 * MINUTE && !list.cancelled;
    const unlisted = event.standing?.find(
      (name) => isDue(name) && rows.every((row) => row.name !== name),
    );
    if (unlisted && isAhead && list.people.get(unlisted).actedAt === undefined)
      return `${unlisted} should be on every date`;
    return (event.members && membersFault(occurrence, posts, rows)) || carryFault(occurrence, rows);
  },
};
