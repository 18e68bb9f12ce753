/** A home with some history, and the built program run in it. */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { databasePath } from '../../../src/cli/home/paths.js';
import { openStore } from '../../../src/store/store.js';
import { fill } from '../../history/support.js';

const MAIN = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));

/** In a `describe`. The store stays open for writing, as it is in a running queuebot. */
export function useHome(records) {
  let store;
  const home = {
    path: '',
    run: (args, env = {}) =>
      new Promise((resolve) => {
        const options = { cwd: home.path, env, maxBuffer: 2 ** 26 };
        execFile(process.execPath, [MAIN, ...args], options, (error, stdout, stderr) =>
          resolve({ code: error?.code ?? 0, stdout, stderr }),
        );
      }),
  };
  before(async () => {
    home.path = mkdtempSync(join(tmpdir(), 'queuebot-history-'));
    store = await openStore(databasePath(home.path));
    await fill(store, records);
  });
  after(async () => {
    await store.close();
    rmSync(home.path, { recursive: true });
  });
  return home;
}
