import { setTimeout as pause } from 'node:timers/promises';

/** Resolves to whether it came true within `patience`. Rejects if the demo stops meanwhile. */
export async function waitFor(
  condition: () => boolean | Promise<boolean>,
  patience: number,
  stopped: AbortSignal,
): Promise<boolean> {
  const deadline = performance.now() + patience;
  while (!(await condition())) {
    if (performance.now() > deadline) return false;
    await pause(25, undefined, { signal: stopped });
  }
  return true;
}
