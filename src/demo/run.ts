/** The demo from start to end: the sandbox, queuebot, the opening and the page. */
import { once } from 'node:events';
import { OwnerError } from '../errors.js';
import { serve } from '../sandbox/index.js';
import { openStore } from '../store/store.js';
import { playOpening } from './opening.js';
import { startProduct } from './product.js';
import { createScene, pinConfig } from './scene.js';
import type { Script } from './script.js';
import { servePage } from './server.js';
import { type Stage, waitFor } from './stage.js';

interface Run {
  script: Script;
  port: number;
  /** Where queuebot keeps its database in a home. */
  databasePath: (home: string) => string;
  asked: AbortSignal;
  onReady: (url: string) => void;
}

/** Resolves once `asked` has aborted and nothing of the demo is left. */
export async function runDemo({ script, port, databasePath, asked, onReady }: Run): Promise<void> {
  const closers: (() => unknown)[] = [];
  const crash = new AbortController();
  const stopped = AbortSignal.any([asked, crash.signal]);
  try {
    const scene = createScene(script);
    scene.partners.forEach((group, index) =>
      pinConfig(scene, group, script.partners[index]?.config ?? ''),
    );
    const server = await serve(scene.world);
    closers.push(() => server.close());
    const product = startProduct(server, scene.groups);
    closers.push(() => product.close());
    void product.ended.then((log) =>
      crash.abort(new OwnerError(`The demo's queuebot has stopped. Its log ends with:\n${log}`)),
    );

    // It connects only once its database is ready to be read.
    await waitFor(() => server.connections() > 0, Infinity, stopped);
    const store = await openStore(databasePath(product.home), { readOnly: true });
    closers.push(() => store.close());
    const stage: Stage = { ...scene, server, stopped, state: () => store.load() };
    const page = await servePage(stage, port);
    closers.push(page.close);
    await playOpening(stage, script);
    stopped.throwIfAborted();
    onReady(page.url);
    await once(stopped, 'abort');
    stopped.throwIfAborted();
  } catch (error) {
    if (!asked.aborted) throw stopped.aborted ? stopped.reason : error;
  } finally {
    for (const close of closers.reverse()) await close();
  }
}
