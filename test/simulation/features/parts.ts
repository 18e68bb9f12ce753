/** Lists with times to book, and lists with roles. */
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn } from '../../support/chat.js';
import { chatsOf, clockTime, isRecord, keyOf, rowsIn, shownPosts } from '../shown.js';
import { holds, sayTo } from './acting.js';

const ROLES = { '⚡': 'Field', '🏆': 'Goal' };

const placesOf = (rows) => rows.reduce((sum, { party }) => sum + party, 0);

/** The rows with a place, each with its line and the heading above it. */
function placedIn(posts) {
  const lines = posts
    .flatMap(({ text }) => text.split('\n\n'))
    .flatMap((part) => part.split('\n').map((line, _, [heading]) => ({ line, heading })))
    .filter(({ line }) => /^\d+\. /.test(line));
  return rowsIn(posts).map((row, at) => ({
    ...row,
    heading: lines[at].heading,
    time: /^\d+\. (\d\d:\d\d) ·/.exec(row.line)?.[1],
  }));
}

const timesOf = ({ starts, ends, event }) =>
  Array.from(
    { length: Math.floor((ends - starts) / event.slot) },
    (_, at) => starts + at * event.slot,
  );

/** The zone of a post's group, by the start that the post shows. */
const clockOf = ({ starts }, [{ text }]) => {
  const zone = [0, 2].find((hours) =>
    text.split('\n')[1].includes(`, ${clockTime(starts + hours * HOUR)}`),
  );
  return (at) => clockTime(at + zone * HOUR);
};

function reminderFault({ key, group }) {
  const told = chatsOf(group)
    .flatMap(noticesIn)
    .filter((notice) => keyOf(notice) === key)
    .flatMap(({ text, date }) =>
      [...text.matchAll(/^Reminder, your time is (\S+): .*/gm)].map(([line, time]) => ({
        line: text.split('\n')[0] + line,
        time,
        date,
      })),
    );
  if (new Set(told.map(({ line }) => line)).size < told.length) return 'a reminder came twice';
  return (
    told.some(({ time, date }) => clockTime(date - MINUTE + group.zone * HOUR) > time) &&
    'a reminder came late'
  );
}

function slotsFault({ bot }, occurrence, posts, rows, free) {
  const { perSlot } = occurrence.event;
  const clock = clockOf(occurrence, posts);
  const booked = rows.filter(({ waits }) => !waits);
  const taken = (time) => placesOf(booked.filter((row) => row.time === time));
  if (booked.some(({ time }) => !timesOf(occurrence).map(clock).includes(time)))
    return 'someone has a time that the list has not';
  if (booked.some(({ time }) => taken(time) > perSlot)) return 'a time is booked twice';
  const coming = timesOf(occurrence).filter((at) => at > bot.clock.now() + 2 * MINUTE);
  if (free < 0 && booked.some(({ time }) => coming.map(clock).includes(time)))
    return 'a coming time is booked over the capacity';
  const fits = ({ party }) =>
    coming.some((at) => Math.min(party, perSlot) <= Math.min(free, perSlot - taken(clock(at))));
  if (rows.some((row) => row.waits && fits(row))) return 'someone waits beside a free time';
  return reminderFault(occurrence);
}

function rolesFault(stage, occurrence, rows, free) {
  for (const [emoji, places] of Object.entries(occurrence.event.roles)) {
    const room =
      places - placesOf(rows.filter(({ waits, heading }) => !waits && heading.startsWith(emoji)));
    if (room < 0) return `${ROLES[emoji]} is overfilled`;
    if (isRecord(stage, occurrence, MINUTE)) continue;
    const isOwed = ({ line, party, waits }) =>
      (line.endsWith(ROLES[emoji]) || line.endsWith('any role')) &&
      Math.min(party, places) <= Math.min(room, waits ? free : Infinity);
    if (rows.some(isOwed)) return `someone waits beside a free place in ${ROLES[emoji]}`;
  }
  return (
    rows.some(({ waits, heading }) => !waits && !/^[⚡🏆]/u.test(heading)) && 'someone has no role'
  );
}

export const parts = {
  draw(random, event) {
    if (!random.chance(0.3)) return;
    event.ownOrder = event.ownPlaces = true;
    event.kind = random.pick(['slots', 'attendance']);
    if (event.kind === 'slots') {
      Object.assign(event, {
        slot: random.pick([5, 10]) * MINUTE,
        perSlot: random.pick([1, 1, 2]),
      });
    } else {
      event.roles = { '⚡': random.between(1, 4), '🏆': random.between(1, 2) };
      event.moreEmoji = ['⚡', '⚡', '⚡', '🏆', '🏆', '🏆'];
    }
  },

  lines: ({ slot, perSlot, roles = {} }) => [
    ...(slot ? [`slot: ${slot / MINUTE} min`, `per slot: ${perSlot}`] : []),
    ...Object.entries(roles).map(([emoji, places]) => `role: ${emoji} ${ROLES[emoji]}, ${places}`),
  ],

  /** Two newcomers type the same time. The first gets it if it is free, and nobody else's shifts. */
  act(stage, occurrence) {
    const { random, world, bot } = stage;
    const { key, group, event, list } = occurrence;
    const posts = shownPosts(group, key);
    if (event.perSlot !== 1 || list.cancelled || posts[0].text.includes('\n🎲')) return false;
    const coming = timesOf(occurrence).filter((at) => at > bot.clock.now() + 20 * MINUTE);
    if (coming.length === 0) return false;
    const time = clockOf(occurrence, posts)(random.pick(coming));
    const booked = (rows) => rows.filter(({ waits }) => !waits);
    const before = booked(placedIn(posts));
    const isFree =
      before.every((row) => row.time !== time) && placesOf(before) < (event.capacity ?? Infinity);
    const pair = ['S', 'T'].map((name) => world.user(name + stage.story.length));
    for (const who of pair) sayTo(stage, occurrence, random.pick([time, `/q at ${time}`]), { who });
    const added = isFree ? [{ name: pair[0].name, time }] : [];
    if (isFree) list.rule(pair[0].name, 'in');
    const bookings = (rows) =>
      rows
        .map((row) => `${row.time} ${row.name}`)
        .sort()
        .join();
    const expected = bookings([...before, ...added]);
    return () =>
      holds(occurrence, [...list.rows, ...added])() ||
      (bookings(booked(placedIn(shownPosts(group, key)))) !== expected &&
        `${key} should be ${expected}`);
  },

  fault(stage, occurrence, posts) {
    const { event, list } = occurrence;
    const isUndrawn =
      posts[0].text.includes('\n🎲') || (list.cancelled && event.order !== 'first-come');
    if (!(event.slot ?? event.roles) || isUndrawn) return undefined;
    const rows = placedIn(posts);
    if (rows.some(({ line }, at) => parseInt(line) !== at + 1))
      return 'its rows are not numbered straight through';
    const free = (event.capacity ?? Infinity) - placesOf(rows.filter(({ waits }) => !waits));
    return event.roles
      ? rolesFault(stage, occurrence, rows, free)
      : slotsFault(stage, occurrence, posts, rows, free);
  },
};
