/** Reading page after page, and going on after a failure from the page that failed. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';

/** The pages that interrupted readings have so far, by what each was reading. */
const bookmarks = new WeakMap<Reader, Map<string, unknown[]>>();

/** A reading that is never taken up again must not stay in memory for ever. */
const MOST_BOOKMARKS = 200;

/** A failure that passes, so that a reading can go on later. */
export const isInterruption = (error: unknown): boolean =>
  failedAs(error, 'flood', 'unsure', 'offline');

/**
 * `next` asks for the page after `pages`, or returns nothing after the last. `resumed` tells that the
 * first pages were read before a failure, and so may be old.
 */
export async function readPages<Page>(
  reader: Reader,
  what: string,
  next: (pages: Page[]) => Promise<Page> | undefined,
): Promise<{ pages: Page[]; resumed: boolean }> {
  const own = bookmarks.get(reader) ?? new Map<string, unknown[]>();
  bookmarks.set(reader, own);
  const pages = (own.get(what) ?? []) as Page[];
  const resumed = own.delete(what);
  try {
    for (let page = next(pages); page; page = next(pages)) pages.push(await page);
    return { pages, resumed };
  } catch (error) {
    if (pages.length > 0 && isInterruption(error)) own.set(what, pages);
    for (const old of [...own.keys()].slice(0, -MOST_BOOKMARKS)) own.delete(old);
    throw error;
  }
}
