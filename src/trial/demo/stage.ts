/** A scene with queuebot running in it, and how to wait for what queuebot does. */
import { isWatchdog } from '../../engine/engine.js';
import type { Server } from '../sandbox/index.js';
import type { State } from '../../store/state.js';
import type { Machine } from './machine.js';
import type { Scene } from './scene.js';
import { waitFor } from './wait.js';

export interface Stage extends Scene {
  server: Server;
  machine: Machine;
  stopped: AbortSignal;
}

export const waitForState = (stage: Stage, holds: (state: State) => boolean, patience: number) =>
  waitFor(async () => holds(await stage.machine.state()), patience, stage.stopped);

/** A skip past an unsent notice would make it stale. */
export const hasSentAll = ({ outbox, occurrences }: State): boolean =>
  Object.keys(outbox).length === 0 &&
  Object.values(occurrences).every(({ copies }) => copies.every(({ notices }) => !notices[0]));

export async function moveTimeTo({ server, world }: Stage, at: number): Promise<void> {
  const span = Math.ceil(at - world.clock.now());
  // No queuebot could put off its "not running" message within a skip.
  for (const one of world.scheduled.waiting) if (isWatchdog(one)) world.scheduled.delete(one);
  if (span > 0) await server.advance(span);
}
