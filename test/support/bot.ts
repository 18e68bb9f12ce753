/** The real engine on real SQLite, against the sandbox's in-process door and a virtual clock. */
import { copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createEngine } from '../../src/engine/engine.js';
import { createWorld, openDoor, skewedClock, virtualClock } from '../../src/trial/sandbox/index.js';
import { restoreIfNeeded, restoreOnPurpose } from '../../src/store/copies/restore.js';
import { openStore } from '../../src/store/store.js';
import { createGateway } from '../../src/telegram/create-gateway.js';
import { MINUTE, SECOND } from '../../src/time.js';
import { seeded } from './seeded.js';

/** A folder in memory, where the system has one, spares thousands of syncs to disk. */
const SCRATCH = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();
/** An engine that wakes this often within one second is spinning, and would stop a virtual clock. */
const MOST_WAKINGS = 500;
const never = new Promise(() => undefined);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** Starts on Monday 4 January 2027, 09:00 UTC. */
export function createBot({
  start = '2027-01-04T09:00:00Z',
  seed = 1,
  switches = {},
  latency = 0,
  command = undefined,
  webhook = undefined,
  /** Another bot, whose account and world this one shares from a machine of its own. */
  beside = undefined,
  reactionNotifications = 'everyone',
} = {}) {
  const clock = beside?.clock ?? virtualClock(start);
  const world =
    beside?.world ?? createWorld({ clock, random: seeded(seed), switches, reactionNotifications });
  const folder = mkdtempSync(join(SCRATCH, 'queuebot-'));
  const queries = beside?.queries ?? new Set();
  let run;

  /** Resolves once the engine waits for nothing but the clock. */
  async function settle() {
    do {
      await Promise.allSettled(queries);
      await nextTurn();
    } while (queries.size > 0);
  }

  let wakings = { second: 0, count: 0 };
  function settleUnlessSpinning() {
    const second = Math.floor(clock.monotonic() / SECOND);
    if (second !== wakings.second) wakings = { second, count: 0 };
    if (++wakings.count > MOST_WAKINGS) throw new Error('the engine spins without waiting');
    return settle();
  }

  /** The store, with its queries counted, failing as `bot.onSave` says, and dead after a kill. */
  function watched(store, life) {
    const call = async (name, args) => {
      if (name === 'save') bot.onSave?.('before');
      if (life.dead) return never;
      const query = store[name](...args);
      queries.add(query);
      const result = await query.finally(() => queries.delete(query));
      if (name === 'save') bot.onSave?.('after');
      return life.dead ? never : result;
    };
    return new Proxy(store, {
      get: (_, name) =>
        typeof store[name] === 'function' ? (...args) => call(name, args) : store[name],
    });
  }

  const bot = {
    world,
    clock,
    /** The product's own view of the time, which can jump. */
    machineClock: skewedClock(clock),
    path: join(folder, 'data', 'queuebot.sqlite'),
    queries,
    /** False for `QUEUEBOT_CLOUD_BACKUP=off`. */
    inSavedMessages: true,
    /** Stands for the receiver at `QUEUEBOT_WEBHOOK_URL`, from the next start on. */
    webhook,
    /** The owner at a terminal. */
    confirm: undefined,
    /** The entries of `QUEUEBOT_GROUPS`. */
    groups: [],
    logs: [],
    onSave: undefined,
    /** Why the engine stopped by itself. */
    failure: undefined,
    get engine() {
      return run?.engine;
    },
    get store() {
      return run?.store;
    },
    get running() {
      return run !== undefined && !run.life.dead;
    },

    async start(wait = 5 * SECOND) {
      await bot.kill();
      const life = { dead: false };
      const door = openDoor(world, { latency, machine: bot.machineClock });
      await restoreIfNeeded(bot.path, bot.machineClock.now());
      const store = await openStore(bot.path);
      const note = (level) => (text) => bot.logs.push({ level, text, at: clock.now() });
      const engine = await createEngine({
        gateway: createGateway(door),
        store: watched(store, life),
        clock: {
          ...bot.machineClock,
          after: (ms, callback) => clock.after(ms, () => life.dead || callback()),
        },
        log: Object.fromEntries(
          ['error', 'warn', 'info', 'debug'].map((level) => [level, note(level)]),
        ),
        random: seeded(seed + bot.logs.length),
        groups: bot.groups,
        inSavedMessages: bot.inSavedMessages,
        confirm: bot.confirm,
        webhook: bot.webhook,
        command,
      });
      run = { engine, store, door, life };
      engine.run().catch((error) => (bot.failure = error));
      await bot.pass(wait);
    },

    /** As SIGKILL, at this very moment. It may be called from a hook of the sandbox. */
    die() {
      if (!run) return;
      run.life.dead = true;
      run.door.close();
    },

    async kill() {
      bot.die();
      await settle();
      await run?.store.close();
      run = undefined;
    },

    pass: (ms) => clock.advance(ms, settleUnlessSpinning),
    /** `time` is ISO 8601, in UTC. */
    until: (time) => bot.pass(Date.parse(`${time}Z`) - clock.now()),

    /** As SIGTERM. */
    async stop() {
      const stopped = run.engine.stop();
      await bot.pass(4 * SECOND);
      await stopped;
      await bot.kill();
    },

    /** The database and its copies on disk. */
    async loseDisk() {
      await bot.kill();
      rmSync(dirname(bot.path), { recursive: true, force: true });
    },

    /** The disk, once the copy in Saved Messages has had its five minutes. */
    async loseDiskLater() {
      await bot.pass(5 * MINUTE);
      await bot.loseDisk();
    },

    async loseEveryCopy() {
      await bot.loseDisk();
      for (const message of world.saved.files) message.delete();
    },

    /** Returns a function that copies the backup over the database, or with `onPurpose` restores it. */
    async backUp({ onPurpose = false } = {}) {
      const path = join(mkdtempSync(join(folder, 'backup-')), 'copy.sqlite');
      await run.store.backup(path);
      return async () => {
        if (bot.running) await bot.stop();
        await bot.kill();
        if (onPurpose) await restoreOnPurpose(bot.path, path, clock.now());
        else copyFileSync(path, bot.path);
      };
    },

    async close() {
      await bot.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return bot;
}
