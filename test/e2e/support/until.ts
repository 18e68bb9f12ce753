import { setTimeout as pause } from 'node:timers/promises';

/**
 * Polls until `condition` gives something truthy, and resolves to that. `explain` is called only
 * if the time runs out, to say what was there instead.
 */
export async function until(condition, { timeout = 15_000, explain = () => '' } = {}) {
  const start = performance.now();
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() - start > timeout) {
      throw new Error(`Still not so after ${timeout} ms: ${condition}\n${explain()}`);
    }
    await pause(5);
  }
}
