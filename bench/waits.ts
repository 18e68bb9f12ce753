/** What people wait for, and what waiting costs, under Telegram's default settings and on a virtual clock. */
import { HOUR, MINUTE, SECOND } from '../src/time.js';
import { answersIn, postsIn, rows } from '../test/support/chat.js';
import { figure, LAB, median } from './figure.js';
import { FOOTBALL, signUp, withGroups } from './requests.js';

const DEFAULTS = { pushes: true, setting: 'contacts' };

async function secondsUntil(bot, isDone) {
  const start = bot.clock.now();
  while (!isDone()) await bot.pass(100);
  return (bot.clock.now() - start) / SECOND;
}

/** Three contacts sign up first, and each of them is pushed. */
const stranger = () =>
  withGroups(DEFAULTS, async (set) => {
    const { bot, groups } = set;
    const worst = { quiet: 0, busy: 0 };
    await bot.pass(HOUR + MINUTE);
    for (let round = 0; round < 20; round++) {
      for (let friend = 0; friend < 3; friend++) await signUp(set, groups[0], true);
      await bot.pass(MINUTE + round * 230);
      worst.busy = Math.max(worst.busy, await signUp(set, groups[0]));
      await bot.pass(HOUR + round * 3 * SECOND);
      worst.quiet = Math.max(worst.quiet, await signUp(set, groups[0]));
    }
    return [
      figure("a stranger's sign-up after those of contacts (worst of 20)", worst.quiet, 's', 60),
      figure('the same on a busy list', worst.busy, 's', 5),
    ];
  });

async function firstConfig() {
  let worst = 0;
  for (let round = 0; round < 10; round++) {
    await withGroups({ ...DEFAULTS, config: '' }, async ({ bot, world, groups, admin }) => {
      world.faults.thinPushes(groups[0]);
      await bot.pass(2 * HOUR + round * 5300);
      groups[0].say(admin, FOOTBALL).pin();
      worst = Math.max(worst, await secondsUntil(bot, () => answersIn(groups[0]).length > 0));
    });
  }
  return figure('a first config that is not pushed, to its answer (worst of 10)', worst, 's', 60);
}

async function unansweredSwap() {
  const figures = [];
  for (const setting of ['contacts', 'everyone']) {
    await withGroups({ pushes: true, setting, config: LAB }, async ({ bot, world, groups }) => {
      const [ann, bob] = [world.user('Ann'), world.user('Bob')];
      for (const person of [ann, bob]) postsIn(groups[0])[0].react(person, '👍');
      await bot.pass(2 * HOUR);
      world.journal.clear();
      groups[0].say(bob, '/q swap Ann');
      await bot.pass(HOUR);
      if (!groups[0].sent.at(-1).text.includes('swap'))
        throw new Error('Nobody was asked to swap.');
      const name = `the hour after an unanswered /q swap, with "${setting}"`;
      figures.push(figure(name, world.journal.calls.length, 'requests', 150));
    });
  }
  return figures;
}

/** Microseconds of CPU time for an hour in which each group has a list open and nothing happens. */
const idleCost = (count, setting) =>
  withGroups({ pushes: true, setting, count, config: LAB }, async ({ bot, world, groups }) => {
    world.journal.recording = false;
    await bot.pass(15 * MINUTE);
    for (const group of groups) postsIn(group)[0].react(world.user('Ann'), '👍');
    await bot.pass(50 * MINUTE);
    const costs = [];
    for (let hour = 0; hour < 3; hour++) {
      globalThis.gc();
      const before = process.cpuUsage();
      await bot.pass(HOUR);
      const { user, system } = process.cpuUsage(before);
      costs.push(user + system);
    }
    return median(costs);
  });

async function idleGroups() {
  const figures = [];
  for (const setting of ['contacts', 'everyone']) {
    // The larger goes first, so that the smaller does not pay for warming the code up.
    const ratio = (await idleCost(100, setting)) / (await idleCost(10, setting));
    figures.push(
      figure(`idle CPU time of 100 groups against 10, "${setting}"`, ratio, 'times', 12),
    );
  }
  return figures;
}

/** Every group has had chatter meanwhile, and the first, the middle and the last a sign-up. */
const restart = () =>
  withGroups({ ...DEFAULTS, count: 100, config: LAB }, async ({ bot, world, groups, admin }) => {
    await bot.pass(30 * MINUTE);
    await bot.kill();
    for (const group of groups) group.say(admin, 'See you there');
    const posts = [0, 50, 99].map((index) => postsIn(groups[index])[0]);
    for (const post of posts) post.react(world.user('Ann'), '👍');
    await bot.pass(10 * MINUTE);
    await bot.start(0);
    const changed = await secondsUntil(bot, () => posts.every((post) => rows(post).length > 0));
    const next = await signUp({ bot, world }, groups[98]);
    return [
      figure(
        'after a restart with 100 groups, three lists that changed meanwhile',
        changed,
        's',
        60,
      ),
      figure('a sign-up right after that, in a group that is yet to be read', next, 's', 90),
    ];
  });

export const WAITS = {
  stranger,
  'first-config': firstConfig,
  swap: unansweredSwap,
  'idle-groups': idleGroups,
  restart,
};
