import { setFlagsFromString } from 'node:v8';
import { SECOND, sleep, systemClock } from '../../time.js';

/** Service managers allow 5 s. What was not sent by then is stored, and goes out after a restart. */
const TIME_TO_FINISH = 4 * SECOND;

const nextSignal = () =>
  new Promise<void>((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));

export async function start(): Promise<number> {
  // V8 would grow its nursery to 32 MB while the libraries load, and keep it for ever.
  setFlagsFromString('--semi-space-growth-factor=1');
  // On a machine with memory to spare, it would also let garbage reach four times the live heap.
  setFlagsFromString('--heap-growing-percent=30');
  // Listens before the slow imports, so that an early signal is a clean stop too.
  const stopped = nextSignal();
  const overdue = stopped.then(() => sleep(systemClock, TIME_TO_FINISH)).then(() => 0);
  const { run } = await import('../bot/run.js');
  return Promise.race([run(stopped), overdue]);
}
