import { OwnerError } from '../../errors.js';
import { lockHome } from '../../store/lock.js';
import { dataFolder, homeFolder, lockPath, makePrivateFolder } from './paths.js';

/** Resolves to a function that unlocks, or to undefined if another process holds the home. */
export function tryHome(): ReturnType<typeof lockHome> {
  makePrivateFolder(dataFolder());
  return lockHome(lockPath());
}

export function homeTaken(): OwnerError {
  return new OwnerError(
    `Another queuebot is already running in ${homeFolder()}, and two connections can cost you the login. ` +
      'Stop it first, or give this one its own QUEUEBOT_HOME and login.',
  );
}

export async function takeHome(): Promise<() => Promise<void>> {
  const release = await tryHome();
  if (!release) throw homeTaken();
  return release;
}
