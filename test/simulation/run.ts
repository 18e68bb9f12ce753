/**
 * `npm run simulate [-- --seeds N] [--from N] [--harsh]`, or `-- --seed N [--harsh]` to replay one and
 * see its story.
 */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chatsOf } from './shown.js';
import { simulate } from './simulate.js';

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    seeds: { type: 'string', default: '1000' },
    from: { type: 'string', default: '1' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    harsh: { type: 'boolean', default: false },
    share: { type: 'string' },
  },
});
const [count, from, jobs] = [values.seeds, values.from, values.jobs].map(Number);
const { harsh } = values;

function replay({ story, bot, groups, world }) {
  const stamp = (at) => new Date(at).toISOString().slice(5, 23);
  const chats = [...groups.flatMap(chatsOf), world.saved];
  const versions = chats.flatMap((chat) =>
    chat.sent.flatMap(({ id, history }) =>
      history.map(
        ({ text, date }) => `${stamp(date + 999)} ${chat.name} #${id}: ${JSON.stringify(text)}`,
      ),
    ),
  );
  const logs = bot.logs.map(({ at, level, text }) => `${stamp(at)} ${level}: ${text}`);
  const lines = [...story, ...logs, ...versions].sort((a, b) =>
    a.slice(0, 18).localeCompare(b.slice(0, 18)),
  );
  console.log(world.switches, `\n${lines.join('\n')}`);
}

async function runShare(share) {
  const totals = { passed: 0, failed: 0, requests: 0, writes: 0, lists: 0 };
  for (let seed = from + share; seed < from + count; seed += jobs) {
    try {
      for (const [name, number] of Object.entries(await simulate(seed, { harsh })))
        totals[name] += number;
      totals.passed++;
    } catch (error) {
      console.log(error.message.split('\nReplay')[0]);
      totals.failed++;
    }
  }
  return totals;
}

if (values.seed !== undefined) {
  await simulate(Number(values.seed), { harsh }).then(console.log, (error) => {
    replay(error.stage);
    console.log(error.cause);
    process.exitCode = 1;
  });
} else if (values.share !== undefined) {
  process.send(await runShare(Number(values.share)));
} else {
  const shares = Array.from({ length: jobs }, async (_, share) => {
    const child = fork(fileURLToPath(import.meta.url), [
      ...process.argv.slice(2),
      `--share=${share}`,
    ]);
    const died = once(child, 'close').then(() => [{ failed: 1 }]);
    const [totals] = await Promise.race([once(child, 'message'), died]);
    return totals;
  });
  const all = await Promise.all(shares);
  const sum = (name) => all.reduce((total, totals) => total + (totals[name] ?? 0), 0);
  console.log(
    `${sum('lists')} lists, ${sum('requests')} requests, ${sum('writes')} of them writes`,
  );
  if (sum('failed') > 0)
    console.log(`Replay one with: npm run simulate -- --seed N${harsh ? ' --harsh' : ''}`);
  console.log(`seeds: ${sum('passed')} passed, ${sum('failed')} failed`);
  process.exitCode = sum('failed') > 0 ? 1 : 0;
}
