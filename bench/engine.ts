/** The engine on a virtual clock, for what takes minutes or years. */
import { readFileSync, writeFileSync } from 'node:fs';
import { DAY, HOUR, MINUTE, SECOND } from '../src/time.js';
import { openStore } from '../src/store/store.js';
import { createBot } from '../test/support/bot.js';
import { postsIn, rows } from '../test/support/chat.js';
import { crowd, figure, LAB, median } from './figure.js';

async function withBot(config, measure) {
  const bot = createBot({ switches: { changedEmojiKeepsDate: true }, latency: 50 });
  const { world } = bot;
  world.faults.pushes = () => [];
  const admin = world.user('Admin');
  const group = world.group('Lab', { admins: [admin] });
  const pinned = group.say(admin, config).pin();
  bot.groups.push(group.id);
  try {
    await bot.start();
    return await measure({ bot, world, group, pinned, post: postsIn(group)[0] });
  } finally {
    await bot.close();
  }
}

/** The longest time, in seconds, from a change to its showing, over changes at differing moments. */
async function worstDelay(bot, rest, change) {
  let worst = 0;
  for (let round = 0; round < 20; round++) {
    await bot.pass(rest + round * 13_700);
    const start = bot.clock.now();
    for (const shown = change(round); !shown();) await bot.pass(100);
    worst = Math.max(worst, bot.clock.now() - start);
  }
  return worst / SECOND;
}

const quietList = () =>
  withBot(LAB, async ({ bot, world, post }) => {
    const people = crowd(world, 20);
    const delay = await worstDelay(bot, 11 * MINUTE, (round) => {
      post.react(people[round], '👍');
      return () => rows(post).length > round;
    });
    return figure('no pushes, a list that has gone quiet (worst of 20)', delay, 's', 35);
  });

const hiddenChange = () =>
  withBot(LAB, async ({ bot, world, post }) => {
    const people = crowd(world, 6);
    for (const [index, person] of people.entries()) post.react(person, index === 0 ? '😴' : '👍');
    const delay = await worstDelay(bot, MINUTE, (round) => {
      const skipper = (round + 1) % 2;
      post.react(people[skipper], '😴');
      post.react(people[1 - skipper], '👍');
      return () => rows(post)[skipper].startsWith('⬇️');
    });
    return figure(
      'no pushes, a change in neither counts nor recent reactions (worst of 20)',
      delay,
      's',
      300,
    );
  });

const configEdit = () =>
  withBot(LAB, async ({ bot, pinned, post }) => {
    const delay = await worstDelay(bot, MINUTE, (round) => {
      pinned.edit(`${LAB}\nwhere: Room ${round}.`);
      return () => post.text.includes(`Room ${round}.`);
    });
    return figure('no pushes, a config edit (worst of 20)', delay, 's', 60);
  });

const idle = () =>
  withBot('#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 20:00', async ({ bot, world }) => {
    world.journal.clear();
    await bot.pass(DAY);
    return figure(
      'a group with no open list, over a day',
      world.journal.calls.length / (DAY / MINUTE),
      'requests a minute',
      2,
    );
  });

async function addHistory(path, days) {
  const store = await openStore(path);
  const state = await store.load();
  const [open] = Object.values(state.occurrences);
  const past = Array.from({ length: days }, (_, n) => {
    const [id, starts] = [`old-${n}`, open.starts - (n + 1) * DAY];
    return [id, { ...open, id, starts, ends: starts + HOUR, ended: true, archived: true }];
  });
  const sent = Array.from({ length: days * 30 }, (_, n) => {
    const outcome = { chatId: open.groupId, messageId: -n };
    return [`old-${n}`, { reason: `old-${n}`, randomId: String(n), outcome }];
  });
  const occurrences = { ...state.occurrences, ...Object.fromEntries(past) };
  await store.save(state, { ...state, occurrences, outbox: Object.fromEntries(sent) });
  await store.close();
}

/**
 * CPU time of four hours of passes with a change each minute. Every run is the same up to its restart,
 * at which `prepare` can replace the database.
 */
const costOfPasses = (prepare) =>
  withBot(LAB, async ({ bot, world, post }) => {
    const people = crowd(world, 30);
    for (const person of people) post.react(person, '👍');
    await bot.pass(MINUTE);
    await bot.kill();
    await prepare?.(bot.path);
    await bot.start();
    globalThis.gc();
    const before = process.cpuUsage();
    for (let minute = 0; minute < 240; minute++) {
      post.react(people[0], minute % 2 ? '👍' : '😴');
      await bot.pass(MINUTE);
    }
    const { user, system } = process.cpuUsage(before);
    return user + system;
  });

/** Five years of a daily list of 30, against none. */
async function history() {
  let database;
  // This run also warms the code up, so it is not counted.
  await costOfPasses(async (path) => {
    await addHistory(path, 5 * 365);
    database = readFileSync(path);
  });
  const withHistory = () => costOfPasses((path) => writeFileSync(path, database));
  const ratios = [];
  // Each side is measured once early and once late, so that a drift in speed favours neither.
  for (let round = 0; round < 5; round++) {
    const first = await withHistory();
    const without = (await costOfPasses()) + (await costOfPasses());
    ratios.push((first + (await withHistory())) / without);
  }
  return figure(
    'CPU time of passes with five years of history, against none (median of 5)',
    100 * median(ratios),
    '%',
    115,
  );
}

export const ENGINE = { quiet: quietList, hidden: hiddenChange, config: configEdit, idle, history };
