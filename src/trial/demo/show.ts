/** One script being played: a world of the sandbox, with a queuebot of its own running in it. */
import { serve } from '../sandbox/index.js';
import { createActions } from './actions.js';
import { Machine, type Surroundings } from './machine.js';
import { playOpening } from './opening.js';
import { createScene, pinConfig } from './scene.js';
import type { Script } from './script.js';
import type { Stage } from './stage.js';

export interface Show {
  script: Script;
  stage: Stage;
  act: ReturnType<typeof createActions>;
  close(): Promise<void>;
}

/** Resolves once the opening has been played. If it fails, nothing of it is left. */
export async function openShow(script: Script, surroundings: Surroundings): Promise<Show> {
  const scene = createScene(script);
  scene.partners.forEach((group, index) =>
    pinConfig(scene, group, script.partners[index]?.config ?? ''),
  );
  const server = await serve(scene.world);
  const machine = new Machine(server, scene.groups, surroundings);
  const close = () => machine.close().finally(() => server.close());
  try {
    await machine.start();
    const stage: Stage = { ...scene, server, machine, stopped: surroundings.stopped };
    await playOpening(stage, script);
    return { script, stage, act: createActions(stage), close };
  } catch (error) {
    await close();
    throw error;
  }
}
