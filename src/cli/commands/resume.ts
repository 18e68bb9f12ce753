import { print } from '../terminal/print.js';
import { withBot } from '../bot/reach.js';

export async function resume(): Promise<number> {
  const wasStopped = await withBot(({ actions }) => actions.resume());
  print(
    wasStopped
      ? 'queuebot may write again. It stops anew if Telegram still restricts the account.'
      : 'Writing was not stopped, so there is nothing to resume.',
  );
  return 0;
}
