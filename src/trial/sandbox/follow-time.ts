import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { LOOPBACK } from './data-centres.js';
import { ShiftableClock } from './shiftable-clock.js';

const real = { Date, setTimeout, clearTimeout, elapsed: performance.now.bind(performance) };
const ROOT = new URL('../..', import.meta.url);
const OWN_CODE = [ROOT.href, fileURLToPath(ROOT)];

/** Libraries keep real timers: a skipped hour must not time out GramJS's ping or a database pool. */
function calledByLibrary(callee: (...args: never[]) => unknown): boolean {
  const trace = { stack: '' };
  Error.captureStackTrace(trace, callee);
  const caller = trace.stack.split('\n')[1] ?? '';
  return caller.includes('node_modules') && !OWN_CODE.some((root) => caller.includes(root));
}

function shiftTimers(clock: ShiftableClock): void {
  const cancels = new WeakMap<object, () => void>();
  // The real timer is the handle, and keeps the process alive; its twin may fire before it.
  function shiftedTimeout(callback: (...args: unknown[]) => void, ms = 0, ...args: unknown[]) {
    if (calledByLibrary(shiftedTimeout)) return real.setTimeout(callback, ms, ...args);
    const fire = () => {
      shiftedClear(handle);
      callback(...args);
    };
    const handle = real.setTimeout(fire, ms);
    cancels.set(handle, clock.after(ms, fire));
    return handle;
  }
  function shiftedClear(handle: Parameters<typeof clearTimeout>[0]) {
    if (handle instanceof Object) cancels.get(handle)?.();
    real.clearTimeout(handle);
  }
  // It carries the form that `promisify` uses.
  Object.setPrototypeOf(shiftedTimeout, real.setTimeout);
  Object.assign(globalThis, { setTimeout: shiftedTimeout, clearTimeout: shiftedClear });
}

function shiftGlobals(offset: number): ShiftableClock {
  const clock = new ShiftableClock(undefined, {
    now: () => real.Date.now(),
    monotonic: real.elapsed,
    after(ms, callback) {
      const timer = real.setTimeout(callback, Math.max(0, Math.ceil(ms))).unref();
      return () => real.clearTimeout(timer);
    },
  });
  clock.offset = offset;
  const now = () => Math.floor(clock.now());
  globalThis.Date = new Proxy(real.Date, {
    construct: (target, args, newTarget) =>
      Reflect.construct(target, args.length > 0 ? args : [now()], newTarget) as object,
    apply: () => new real.Date(now()).toString(),
    get: (target, key) => (key === 'now' ? now : (Reflect.get(target, key) as unknown)),
  });
  performance.now = () => clock.monotonic();
  shiftTimers(clock);
  return clock;
}

/** Keeps this process's time with the sandbox's. Resolves once the first offset is in force. */
export function followTime(port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    let clock: ShiftableClock | undefined;
    const socket = connect({ port, host: LOOPBACK, noDelay: true }).on('error', reject);
    const lines = createInterface({ input: socket }).on('error', reject);
    lines.on('line', (line) => {
      if (clock) clock.shift(Math.max(0, Number(line) - clock.offset));
      else clock = shiftGlobals(Number(line));
      socket.unref().write('.');
      resolve();
    });
  });
}
