/** The real `queuebot start`, in a temporary home, with a way to the sandbox and nowhere else. */
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, OwnerError } from '../../errors.js';
import type { Chat, Server } from '../sandbox/index.js';
import { SECOND } from '../../time.js';

const MAIN = fileURLToPath(new URL(`../../cli/main${extname(import.meta.url)}`, import.meta.url));
const TIME_TO_STOP = 5 * SECOND;
const LOG_KEPT = 2000;

export interface Product {
  home: string;
  /** The end of its log. */
  log(): string;
  /** Resolves once it has stopped for any reason. */
  ended: Promise<unknown>;
  /** Stops it and removes its home. */
  close(signal: NodeJS.Signals): Promise<void>;
}

function temporaryHome(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'queuebot-demo-'));
  } catch (error) {
    const fix = 'Set TMPDIR to a folder that you can write to.';
    throw new OwnerError(`Cannot make a temporary folder (${messageOf(error)}). ${fix}`);
  }
}

export function startProduct(server: Server, groups: Chat[]): Product {
  const home = temporaryHome();
  const tether = new URL('tether.js', import.meta.url);
  tether.searchParams.set('home', home);
  const args = ['--import', tether.href, ...server.nodeArgs, MAIN, 'start'];
  const child = spawn(process.execPath, args, {
    cwd: home,
    // No setting is inherited, so none of the owner's can reach it.
    env: {
      ...server.env,
      TMPDIR: tmpdir(),
      QUEUEBOT_HOME: home,
      QUEUEBOT_GROUPS: groups.map(({ id }) => id).join(),
      TELEGRAM_API_ID: '1',
      TELEGRAM_API_HASH: '0'.repeat(32),
      TELEGRAM_SESSION: server.session(),
    },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    // Out of the terminal's reach: the demo stops it, or else the tether does.
    detached: true,
    windowsHide: true,
  });
  let log = '';
  const note = (text: string) => (log = (log + text).slice(-LOG_KEPT));
  child.stderr?.setEncoding('utf8').on('data', note);
  child.on('error', ({ message }) => note(message));
  const ended = new Promise((resolve) => child.on('close', resolve));
  return {
    home,
    ended,
    log: () => log,
    async close(signal) {
      child.kill(signal);
      const overdue = setTimeout(() => child.kill('SIGKILL'), TIME_TO_STOP);
      await ended;
      clearTimeout(overdue);
      rmSync(home, { recursive: true, force: true });
    },
  };
}
