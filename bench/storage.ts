/** What is written to the disk and to Saved Messages, on a virtual clock. */
import { randomBytes } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { withConnection } from '../src/store/database.js';
import { openStore } from '../src/store/store.js';
import { DAY, HOUR, MINUTE } from '../src/time.js';
import { createBot } from '../test/support/bot.js';
import { seeded } from '../test/support/seeded.js';
import { postsIn, rows } from '../test/support/chat.js';
import { crowd, figure, LAB } from './figure.js';

const [KB, MB] = [1e3, 1e6];

async function withGroups(count, config, measure) {
  const bot = createBot({ latency: 50 });
  const admin = bot.world.user('Admin');
  const groups = Array.from({ length: count }, (_, n) =>
    bot.world.group(`Club ${n}`, { admins: [admin] }),
  );
  for (const group of groups) group.say(admin, config).pin();
  bot.groups.push(...groups.map(({ id }) => id));
  try {
    await bot.start(2 * MINUTE);
    return await measure(bot, groups);
  } finally {
    await bot.close();
  }
}

/** All that this process has handed to `write`, as Linux counts it. */
const written = () => Number(/wchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))[1]);

/** SQLite empties its log when that is full, so each run would otherwise count a chance part of it. */
const emptyLog = (bot) =>
  withConnection(bot.path, (db) => db.raw('PRAGMA wal_checkpoint(TRUNCATE)'));

const bytesForALeave = (size) =>
  withGroups(1, LAB, async (bot, [group]) => {
    const [post] = postsIn(group);
    const people = crowd(bot.world, size);
    for (const person of people) post.react(person, '👍');
    while (rows(...postsIn(group)).length < size) await bot.pass(MINUTE);
    await bot.pass(10 * MINUTE);
    await emptyLog(bot);
    const before = written();
    post.unreact(people[0]);
    while (rows(...postsIn(group)).length !== size - 1) await bot.pass(MINUTE);
    await bot.pass(15 * MINUTE);
    await emptyLog(bot);
    return written() - before;
  });

async function leave() {
  const [few, many] = [await bytesForALeave(300), await bytesForALeave(3000)];
  return [
    figure('bytes written when the first of 3,000 people leaves', many / MB, 'MB', 30),
    figure('the same, against a list of 300', many / few, 'times', 12),
  ];
}

const FOOTBALL =
  '#queue\ntimezone: UTC\nevent: Football\nwhen: every Mon 12:00-13:00\nopens: 1 day\nkind: attendance\ncost: 60 EUR';

/** A week's journal: its real entries, five people who leave and come again, and everyone's payment. */
function journalFor(real, listId, people, at) {
  const named = people.map(({ id, name, username }) => ({ id, name, username }));
  const own = (type, n, more) => ({
    type,
    listId,
    at: at(),
    how: 'tap',
    person: named[n],
    by: named[n],
    ...more,
  });
  const { currency } = real.find(({ money }) => money).money;
  return [
    ...real.map(({ type, how, row, place, money }) =>
      row ? own(type, row - 1, { row, place }) : { type, listId, at: at(), how, money },
    ),
    ...[0, 1, 2, 3, 4].flatMap((n) => [
      own('person.left', n, { row: n + 1, formerPlace: 1, noticed: true }),
      own('person.joined', n, { row: n + 19, place: 18 }),
    ]),
    ...named.slice(0, 18).map((_, n) =>
      own('payment.recorded', n, {
        noticed: true,
        booking: 'payment',
        money: { amount: -334, currency },
      }),
    ),
  ];
}

/** Earlier weeks, made from the real first one with other people, times and ids. */
async function addYears(path, years) {
  const store = await openStore(path);
  const [state, lists, bills] = [
    await store.load(),
    await store.occurrences({}),
    await store.bills(),
  ];
  const random = seeded(1);
  const journal = [];
  const past = { occurrences: { ...state.occurrences }, bills: { ...state.bills }, outbox: {} };
  for (const list of lists) {
    const bill = bills.find(({ id }) => id === list.id);
    const real = await store.journal({ listIds: [list.id] });
    const members = Array.from({ length: 40 }, () => ({
      id: String(random.between(1e8, 8e9)),
      name: randomBytes(6).toString('hex'),
      username: randomBytes(5).toString('hex'),
      accessHash: randomBytes(8).readBigInt64BE().toString(),
    }));
    for (let week = 1; week <= 52 * years; week++) {
      const [id, starts] = [`${list.id}-${week}`, list.starts - week * 7 * DAY];
      const people = members.toSorted(() => random() - 0.5);
      const at = () => starts - random.between(0, DAY);
      const entries = list.list.entries.map((entry, n) => ({
        ...entry,
        person: people[n],
        joinedAt: at(),
      }));
      past.occurrences[id] = {
        ...list,
        id,
        starts,
        ends: starts + HOUR,
        list: { ...list.list, entries },
      };
      journal.push(...journalFor(real, id, people, at));
      const payers = bill.payers.map((payer, n) => ({ ...payer, person: people[n] }));
      const payments = bill.bookings.map((one) => ({
        ...one,
        kind: 'payment',
        amount: -one.amount,
        at: at(),
      }));
      past.bills[id] = {
        ...bill,
        id,
        starts,
        payers,
        bookings: [...bill.bookings, ...payments],
        archived: true,
      };
      for (let n = 0; n < 10; n++) {
        const [reason, outcome] = [
          `notice:${id}:${n}`,
          { chatId: list.groupId, messageId: -10 * week - n },
        ];
        past.outbox[reason] = {
          reason,
          randomId: randomBytes(8).readBigInt64BE().toString(),
          outcome,
        };
      }
    }
  }
  await store.save(state, { ...state, ...past }, journal);
  await store.close();
}

/** The bytes that a game day uploads: 18 people sign up in each group over 23 hours. */
async function gameDay(bot, groups) {
  const people = crowd(bot.world, 18);
  bot.world.journal.clear();
  for (const person of people) {
    for (const group of groups) {
      postsIn(group).at(-1).react(person, '👍');
      await bot.pass(7.5 * MINUTE);
    }
  }
  await bot.pass(3 * HOUR);
  const parts = bot.world.journal.calls.filter(({ method }) => /save(Big)?FilePart/.test(method));
  return parts.reduce((sum, { request }) => sum + request.bytes.length, 0);
}

async function playFor(years, bot, groups) {
  for (const group of groups)
    for (const person of crowd(bot.world, 18)) postsIn(group)[0].react(person, '👍');
  await bot.until('2027-01-04T15:00');
  await bot.kill();
  await addYears(bot.path, years);
}

const decade = () =>
  withGroups(1, FOOTBALL, async (bot, groups) => {
    await playFor(10, bot, groups);
    return [
      figure(
        'the database after ten years of one weekly list',
        statSync(bot.path).size / MB,
        'MB',
        20,
      ),
    ];
  });

const trafficWith = (years) =>
  withGroups(10, FOOTBALL, async (bot, groups) => {
    await playFor(years, bot, groups);
    for (const file of bot.world.saved.files) file.delete();
    await bot.until('2027-01-10T11:50');
    await bot.start(20 * MINUTE);
    const whole = bot.world.saved.files.reduce((sum, { file }) => sum + file.bytes.length, 0);
    return { whole, day: await gameDay(bot, groups) };
  });

async function copies() {
  const [young, old] = [await trafficWith(1), await trafficWith(10)];
  return [
    figure('the whole copy of ten years of ten weekly groups', old.whole / MB, 'MB', 20),
    figure('uploads for one game day of those groups', old.day / KB, 'kB', 3000),
    figure('the same, against one year of history', old.day / young.day, 'times', 1.5),
  ];
}

export const STORAGE = { leave, decade, copies };
