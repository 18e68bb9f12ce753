/** What a week of football costs the account, and how soon sign-ups show, on a virtual clock. */
import { DAY, HOUR, MINUTE, SECOND } from '../src/time.js';
import { billsIn } from '../test/support/bills.js';
import { createBot } from '../test/support/bot.js';
import { postsIn, rows } from '../test/support/chat.js';
import { figure } from './figure.js';

/** Posted on Monday at 10:00, an hour after the clock starts, and open for five days. */
export const FOOTBALL =
  '#queue\ntimezone: UTC\nevent: Football\nwhen: every Sat 10:00\nopens: 5 days\nkind: attendance\ncapacity: 14';

/** Hours after the post. The first two come while it is fresh, and some follow another closely. */
const SIGN_UPS = [0.05, 0.1, 1, 3, 3.03, 7, 11, 23, 27, 27.02, 34, 49, 58, 73, 81, 97, 106, 118];
const CHATTER_EVERY = 2 * HOUR;

/** `setting` is whose reactions notify the owner. With no `config`, nothing is pinned. */
export async function withGroups(
  { count = 1, kind = 'supergroup', config = FOOTBALL, setting = 'everyone', pushes },
  measure,
) {
  const bot = createBot({ latency: 50, reactionNotifications: setting });
  const { world } = bot;
  if (!pushes) world.faults.stoppedPushes = 'all';
  const admin = world.user('Admin');
  const groups = Array.from({ length: count }, (_, n) =>
    world.group(`Club ${n}`, { kind, admins: [admin] }),
  );
  for (const group of config ? groups : []) group.say(admin, config).pin();
  bot.groups.push(...groups.map(({ id }) => id));
  try {
    await bot.start();
    return await measure({ bot, world, groups, admin });
  } finally {
    await bot.close();
  }
}

/** Seconds from a new person's reaction on the group's newest post to their row in it. */
export async function signUp({ bot, world }, group, contact = false) {
  const post = postsIn(group).at(-1);
  const [before, start] = [rows(post).length, bot.clock.now()];
  post.react(world.user(`Player ${before}`, { contact }), '👍');
  while (rows(post).length === before) await bot.pass(100);
  return (bot.clock.now() - start) / SECOND;
}

/** Plays one week, so that the next begins with a bill that nobody pays. */
async function leaveBillUnpaid(set) {
  const end = set.bot.clock.now() + 7 * DAY;
  await set.bot.pass(2 * HOUR);
  await signUp(set, set.groups[0]);
  await set.bot.pass(end - set.bot.clock.now());
  if (billsIn(set.groups[0]).length !== 1) throw new Error('The first week left no bill.');
}

const week = (options) =>
  withGroups(options, async (set) => {
    const { bot, world, groups, admin } = set;
    if (options.billed) await leaveBillUnpaid(set);
    const [start, before] = [bot.clock.now(), options.billed ? world.journal.calls.length : 0];
    const signUps = groups.flatMap((group, n) =>
      SIGN_UPS.map((hours, index) => ({
        at: HOUR + hours * HOUR + n * 23 * SECOND,
        group,
        contact: index % 3 === 0,
        lively: hours < 0.15 || hours - SIGN_UPS[index - 1] < 0.05,
      })),
    );
    const chatter = groups.flatMap((group, n) =>
      Array.from({ length: (7 * DAY) / CHATTER_EVERY }, (_, index) => ({
        at: index * CHATTER_EVERY + (n + 20) * MINUTE,
        group,
        says: true,
      })),
    );
    const worst = { any: 0, lively: 0 };
    for (const { at, group, says, lively, contact } of [...signUps, ...chatter].sort(
      (a, b) => a.at - b.at,
    )) {
      await bot.pass(Math.max(0, start + at - bot.clock.now()));
      if (says) group.say(admin, 'See you there');
      const delay = says ? 0 : await signUp(set, group, contact);
      worst.any = Math.max(worst.any, delay);
      if (lively) worst.lively = Math.max(worst.lively, delay);
    }
    await bot.pass(start + 7 * DAY - bot.clock.now());
    return { requests: world.journal.calls.length - before, ...worst };
  });

/** As Telegram comes: only the reactions of contacts are pushed, and every third player is one. */
async function weekByDefault() {
  const figures = [];
  for (const kind of ['supergroup', 'basic']) {
    const { requests, any, lively } = await week({ kind, pushes: true, setting: 'contacts' });
    figures.push(
      figure(`a week with "contacts", ${kind}`, requests, 'requests', 12_000),
      figure('its slowest sign-up', any, 's', 60),
      figure('its slowest sign-up on a fresh or busy list', lively, 's', 5),
    );
  }
  return figures;
}

async function weekWithPushes() {
  const figures = [];
  for (const kind of ['supergroup', 'basic']) {
    const { requests, any } = await week({ kind, pushes: true });
    figures.push(
      figure(`a week with "everyone", ${kind}`, requests, 'requests', 3000),
      figure('its slowest sign-up', any, 's', 1),
    );
  }
  return figures;
}

async function weekWithoutPushes() {
  const figures = [];
  for (const kind of ['supergroup', 'basic']) {
    const { requests, any, lively } = await week({ kind, pushes: false });
    figures.push(
      figure(`a week with no pushes, ${kind}`, requests, 'requests', 20_000),
      figure('its slowest sign-up', any, 's', 60),
      figure('its slowest sign-up on a fresh or busy list', lively, 's', 5),
    );
  }
  return figures;
}

async function weekWithBill() {
  const config = `${FOOTBALL}\ncost: 90 EUR`;
  const figures = [];
  for (const [pushes, most] of [
    [true, 3000],
    [false, 20_000],
  ]) {
    for (const kind of ['supergroup', 'basic']) {
      const { requests } = await week({ kind, config, pushes, billed: true });
      const name = `a week with an unpaid bill and ${pushes ? '' : 'no '}pushes, ${kind}`;
      figures.push(figure(name, requests, 'requests', most));
    }
  }
  return figures;
}

async function tenGroups() {
  const { requests } = await week({ count: 10, pushes: true });
  return figure('a week with "everyone", ten groups', requests, 'requests', 15_000);
}

async function pushesStop() {
  const worst = { first: 0, next: 0 };
  for (let minutes = 0; minutes < 15; minutes++) {
    await withGroups({ pushes: true }, async (set) => {
      const { bot, world, groups } = set;
      await bot.pass(HOUR + MINUTE);
      await signUp(set, groups[0]);
      await bot.pass(3 * HOUR + minutes * MINUTE);
      world.faults.stoppedPushes = 'all';
      worst.first = Math.max(worst.first, await signUp(set, groups[0]));
      await bot.pass(HOUR + minutes * 4 * SECOND);
      worst.next = Math.max(worst.next, await signUp(set, groups[0]));
    });
  }
  return [
    figure('pushes stop: the first sign-up after that (worst of 15)', worst.first / 60, 'min', 15),
    figure('the next one, an hour later', worst.next, 's', 60),
  ];
}

async function floodWaits() {
  const config = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 12:00';
  let waits = 0;
  for (const pushes of [true, false]) {
    await withGroups({ count: 8, config, pushes }, async ({ bot, world, groups }) => {
      for (let step = 0; step < 9 * 12; step++) {
        for (const group of groups) {
          const member = world.user(`Member ${step}`);
          group.say(member, step % 4 === 0 ? '/q me' : 'hello');
          if (step % 3 === 0) postsIn(group)[0]?.react(member, '👍');
        }
        await bot.pass(5 * SECOND);
      }
      waits += world.journal.calls.filter(({ outcome }) => /^FLOOD_WAIT/.test(outcome)).length;
    });
  }
  return figure(
    'eight busy groups for 9 minutes, with pushes and without',
    waits,
    'flood waits',
    0,
  );
}

export const REQUESTS = {
  week: weekByDefault,
  'week-everyone': weekWithPushes,
  'week-polled': weekWithoutPushes,
  'week-unpaid': weekWithBill,
  'ten-groups': tenGroups,
  'pushes-stop': pushesStop,
  'busy-groups': floodWaits,
};
