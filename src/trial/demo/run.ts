/** The demo from start to end: the page, and the show that it looks at. */
import { once } from 'node:events';
import type { Example } from './examples.js';
import { exampleScript, type Script } from './script.js';
import { servePage } from './server.js';
import { openShow, type Show } from './show.js';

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
  const crash = new AbortController();
  const stopped = AbortSignal.any([asked, crash.signal]);
  const open = (next: Script) =>
    openShow(next, { databasePath, stopped, onCrash: (error) => crash.abort(error) });
  try {
    await present(await open(script));
  } catch (error) {
    if (!asked.aborted) throw stopped.aborted ? stopped.reason : error;
  }

  async function present(first: Show): Promise<void> {
    let show = first;
    let changing: Promise<unknown> = Promise.resolve();
    /** The page stays on the old show until the new one is ready. One change runs at a time. */
    function pick(example: Example): Promise<void> {
      const change = changing.then(async () => {
        const old = show;
        show = await open(await exampleScript(example, Date.now()));
        await old.close();
      });
      changing = change.catch(() => undefined);
      return change;
    }
    let page;
    try {
      page = await servePage({ show: () => show, pick }, port);
      stopped.throwIfAborted();
      onReady(page.url);
      await once(stopped, 'abort');
      stopped.throwIfAborted();
    } finally {
      page?.close();
      await changing;
      await show.close();
    }
  }
}
