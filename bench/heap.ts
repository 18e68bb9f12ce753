/** Whether reads through GramJS leave anything behind. */
import { createWorld, leadToSandbox, serve } from '../src/trial/sandbox/index.js';
import { createConnection } from '../src/telegram/connection.js';
import { createGateway } from '../src/telegram/create-gateway.js';
import { parseSession } from '../src/telegram/session.js';
import { systemClock } from '../src/time.js';
import { until } from '../test/e2e/support/until.js';
import { crowd, figure } from './figure.js';

const [WARM_UP, READS, AT_ONCE] = [5000, 100_000, 25];

export async function heap() {
  const world = createWorld({ clock: systemClock });
  world.journal.recording = false;
  const group = world.group('Lab');
  const post = group.say(world.owner, 'Lab');
  for (const person of crowd(world, 10)) post.react(person, '👍');
  const server = await serve(world);
  const undo = leadToSandbox(server);
  const quiet = () => undefined;
  const log = { error: console.error, warn: quiet, info: quiet, debug: quiet };
  const connection = createConnection(
    { apiId: 1, version: '0', clock: systemClock, log },
    await parseSession(server.session()),
  );
  const gateway = createGateway(connection);
  connection.open();
  await until(() => gateway.connected());

  async function heapAfter(reads) {
    for (let done = 0; done < reads; done += AT_ONCE) {
      await Promise.all(Array.from({ length: AT_ONCE }, () => gateway.reactions(group, post.id)));
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed / 2 ** 20;
  }
  const before = await heapAfter(WARM_UP);
  const growth = (await heapAfter(READS)) - before;
  connection.close();
  await until(() => server.connections() === 0);
  await server.close();
  undo();
  return figure('heap growth over 100,000 reads of 10 reactions', growth, 'MB', 2);
}
