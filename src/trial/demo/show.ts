/** One script being played: a world of the sandbox, with a queuebot of its own running in it. */
import { OwnerError } from '../../errors.js';
import { serve } from '../sandbox/index.js';
import { openStore } from '../../store/store.js';
import { createActions } from './actions.js';
import { playOpening } from './opening.js';
import { startProduct } from './product.js';
import { createScene, pinConfig } from './scene.js';
import type { Script } from './script.js';
import { type Stage, waitFor } from './stage.js';

export interface Show {
  script: Script;
  stage: Stage;
  act: ReturnType<typeof createActions>;
  close(): Promise<void>;
}

interface Surroundings {
  databasePath: (home: string) => string;
  stopped: AbortSignal;
  /** Called if queuebot stops before the show is closed. */
  onCrash: (error: OwnerError) => void;
}

/** Resolves once the opening has been played. If it fails, nothing of it is left. */
export async function openShow(script: Script, surroundings: Surroundings): Promise<Show> {
  const { databasePath, stopped, onCrash } = surroundings;
  const closers: (() => unknown)[] = [];
  let closing = false;
  async function close(): Promise<void> {
    closing = true;
    for (const closer of closers.splice(0).reverse()) await closer();
  }
  try {
    const scene = createScene(script);
    scene.partners.forEach((group, index) =>
      pinConfig(scene, group, script.partners[index]?.config ?? ''),
    );
    const server = await serve(scene.world);
    closers.push(() => server.close());
    const product = startProduct(server, scene.groups);
    closers.push(() => product.close());
    void product.ended.then((log) => {
      if (closing) return;
      onCrash(new OwnerError(`The demo's queuebot has stopped. Its log ends with:\n${log}`));
    });

    // It connects only once its database is ready to be read.
    await waitFor(() => server.connections() > 0, Infinity, stopped);
    const store = await openStore(databasePath(product.home), { readOnly: true });
    closers.push(() => store.close());
    const stage: Stage = { ...scene, server, stopped, state: () => store.load() };
    await playOpening(stage, script);
    return { script, stage, act: createActions(stage), close };
  } catch (error) {
    await close();
    throw error;
  }
}
