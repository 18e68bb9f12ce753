import { print } from '../terminal/print.js';
import { withBot } from '../bot/reach.js';

/** `words`: the name of someone outside Telegram may come unquoted. */
export async function forget(words: string[]): Promise<number> {
  const { lists, open } = await withBot(({ actions }) => actions.forget(words.join(' ')));
  print(
    `Erased from ${lists} ${lists === 1 ? 'list' : 'lists'}. Ended posts in Telegram, backups and exports stay as they are.`,
  );
  if (open > 0) print('A reaction that is still on an open list will sign them up again.');
  return 0;
}
