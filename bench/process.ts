/** The built program and GramJS on loopback, in real time. */
import { execFileSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { MINUTE, SECOND } from '../src/time.js';
import { createStage } from '../test/e2e/support/program.js';
import { postsIn, rows } from '../test/support/chat.js';
import { crowd, figure, LAB, median } from './figure.js';

async function withGroups(count, config, measure, switches = {}) {
  const stage = await createStage({ switches });
  const { world } = stage;
  const admin = world.user('Admin');
  const groups = Array.from({ length: count }, (_, n) =>
    world.group(`Group ${n}`, { admins: [admin] }),
  );
  for (const group of groups) group.say(admin, config).pin();
  const program = stage.start('start', {
    env: { QUEUEBOT_GROUPS: groups.map(({ id }) => id).join() },
  });
  /** Lets the pacing pass faster than real time. */
  const hurry = (condition) =>
    program.until(
      async () => condition() || void (await stage.server.advance(2 * SECOND)),
      10 * MINUTE,
    );
  try {
    await program.says(/serving/);
    return await measure({ ...stage, program, groups, hurry });
  } finally {
    await stage.close();
  }
}

/** The real time at which the world first meets `condition`. */
const when = (world, condition) =>
  new Promise((resolve) => world.onChange(() => condition() && resolve(performance.now())));

const latency = (noReactionPushes, samples) =>
  withGroups(
    1,
    LAB,
    async ({ world, server, groups: [group], hurry }) => {
      await hurry(() => group.sent.length === 2);
      const [post] = postsIn(group);
      const times = [];
      for (const [index, person] of crowd(world, samples).entries()) {
        await server.advance(5 * SECOND);
        await pause(300 + ((index * 577) % (noReactionPushes ? 3000 : 300)));
        const shown = when(world, () => rows(post).length === index + 1);
        const start = performance.now();
        post.react(person, '👍');
        times.push((await shown) - start);
      }
      return times;
    },
    { noReactionPushes },
  );

const rush = () =>
  withGroups(1, LAB, async ({ world, groups: [group], hurry, program }) => {
    await hurry(() => group.sent.length === 2);
    await pause(2 * SECOND);
    world.journal.clear();
    const [post] = postsIn(group);
    const people = crowd(world, 250);
    const order = () => rows(...postsIn(group)).map((row) => parseInt(row));
    const start = performance.now();
    for (const [index, person] of people.entries()) {
      await pause(Math.max(0, start + index * 20 - performance.now()));
      post.react(person, '👍');
    }
    const last = performance.now();
    await program.until(() => order().join() === [...people.keys()].join(), MINUTE);
    const took = performance.now() - last;
    await pause(Math.max(0, 10 * SECOND - took));
    return [
      figure(
        '250 reactions in 5 s, long names: requests until 10 s after the last',
        world.journal.calls.length,
        'requests',
        35,
      ),
      figure('the same: everyone shown in order, after the last', took / SECOND, 's', 10),
    ];
  });

const punctuality = () =>
  withGroups(
    1,
    '#queue\ntimezone: UTC\nevent: Lab\nwhen: every day 20:00\nopens: 1 hour',
    async ({ world, server, groups: [group], hurry }) => {
      await hurry(() => group.sent.length === 1);
      const delays = [];
      for (let day = 4; day < 9; day++) {
        const due = Date.parse(`2027-01-0${day}T19:00:00Z`);
        await server.advance(due - world.clock.now() - 4 * SECOND);
        await when(world, () => postsIn(group).length === day - 3);
        delays.push(world.clock.now() - due);
        await pause(200);
      }
      return figure('post, after its due time (worst of 5)', Math.max(...delays), 'ms', 1000);
    },
  );

const residentMegabytes = (pid) =>
  Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

const memory = (count, size, most) =>
  withGroups(count, LAB, async ({ world, groups, hurry, program }) => {
    world.journal.recording = false;
    let peak = 0;
    const sampling = setInterval(
      () => (peak = Math.max(peak, residentMegabytes(program.pid))),
      500,
    );
    await hurry(() => groups.every((group) => postsIn(group).length > 0));
    const people = Array.from({ length: size }, (_, n) =>
      world.user(`Member number ${n}`, { username: `member_${n}` }),
    );
    for (const group of groups) for (const person of people) postsIn(group)[0].react(person, '👍');
    await hurry(() => groups.every((group) => rows(...postsIn(group)).length === size));
    const later = world.clock.now() + 10 * MINUTE;
    await hurry(() => world.clock.now() > later);
    clearInterval(sampling);
    return figure(`peak resident memory, ${count} groups of ${size}`, peak, 'MB', most);
  });

function commandTime(args, most) {
  const times = Array.from({ length: 9 }, () => {
    const start = performance.now();
    execFileSync(process.execPath, ['dist/cli/main.js', ...args], { input: LAB });
    return performance.now() - start;
  });
  return figure(`queuebot ${args.join(' ')} (median of 9)`, median(times), 'ms', most);
}

export const PROCESS = {
  push: async () =>
    figure(
      'pushed reaction on a quiet list, to the edit (median of 41)',
      median(await latency(false, 41)),
      'ms',
      150,
    ),
  poll: async () =>
    figure(
      'the same with no pushes, fresh list (worst of 12)',
      Math.max(...(await latency(true, 12))) / SECOND,
      's',
      5,
    ),
  rush,
  punctuality,
  'memory-small': () => memory(10, 30, 160),
  'memory-large': () => memory(100, 300, 250),
  commands: () => [commandTime(['--help'], 300), commandTime(['check', '-'], 2000)],
};
