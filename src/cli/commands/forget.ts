import { print } from '../terminal/print.js';
import { withBot } from '../bot/reach.js';

/** `words`: the name of someone outside Telegram may come unquoted. */
export async function forget(words: string[]): Promise<number> {
  const { lists, open, inSavedMessages } = await withBot(({ actions }) =>
    actions.forget(words.join(' ')),
  );
  print(
    `Erased from ${lists} ${lists === 1 ? 'list' : 'lists'}, and from queuebot's own copies. Ended posts in Telegram, and backups and exports that you made, stay as they are.`,
  );
  if (inSavedMessages)
    print(
      'Telegram could not be reached, so the copy in Saved Messages is replaced once queuebot runs and is connected.',
    );
  if (open > 0) print('A reaction that is still on an open list will sign them up again.');
  return 0;
}
