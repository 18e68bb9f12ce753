import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { OwnerError } from '../../errors.js';
import { openStore } from '../../store/store.js';
import { databasePath } from '../home/paths.js';
import { print } from '../terminal/print.js';

export async function backup(file: string): Promise<number> {
  if (!existsSync(databasePath())) {
    throw new OwnerError(
      `There is no database at ${databasePath()}. Run this in queuebot's home, or set QUEUEBOT_HOME.`,
    );
  }
  const store = await openStore(databasePath(), { readOnly: true });
  await store.backup(resolve(file)).finally(() => store.close());
  print(`Saved to ${resolve(file)}. It holds people's names, but not your login.`);
  return 0;
}
