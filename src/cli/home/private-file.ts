import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { OwnerError, messageOf } from '../../errors.js';
import { makePrivateFolder } from './paths.js';

/** Writes a file that only the owner can read, whole or not at all. */
export function writePrivateFile(path: string, content: string): void {
  makePrivateFolder(dirname(path));
  const draft = `${path}.${process.pid}.tmp`;
  try {
    const file = openSync(draft, 'w', 0o600);
    try {
      writeFileSync(file, content);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new OwnerError(
      `Cannot write ${path} (${messageOf(error)}). Check the folder's permissions and free space.`,
    );
  }
}
