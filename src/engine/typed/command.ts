/** A command's text, taken apart. */
import type { Message } from '../../chat/message.js';
import type { Words } from '../../languages/index.js';
import { MINUTE } from '../../time.js';
import { commandNamed } from './command-names.js';
import { says } from './words.js';

/** Ten minutes of downtime, and the time to start up again. */
export const OLDEST_COMMAND = 12 * MINUTE;

export interface Typed {
  /** The command's English name, by whichever it was called, or else the same as `word`. */
  name: string;
  /** What stands for the name after `/q`, in lower case. */
  word: string;
  /** The rest of the first line, and the lines after it. */
  argument: string;
  lines: string[];
}

/** A name can be several words, as "sign up" is. The longest counts. */
const NAME_LENGTHS = [3, 2, 1].map((count) => new RegExp(`^\\S+(?:\\s+\\S+){${count - 1}}`, 'u'));

const startsOf = (text: string) => NAME_LENGTHS.flatMap((pattern) => pattern.exec(text)?.[0] ?? []);

/** The name that the text begins with, or that follows a "please". */
function nameAtStart(text: string) {
  const polite = startsOf(text).find((start) => says(start, 'please')) ?? '';
  for (const rest of [text, text.slice(polite.length).trimStart()]) {
    const own = startsOf(rest).find(commandNamed);
    if (own)
      return { typed: text.slice(0, text.length - rest.length) + own, named: commandNamed(own) };
  }
  return undefined;
}

export function typedIn(text: string): Typed | undefined {
  const [first = '', ...lines] = text.trim().split('\n');
  const match = /^\/q(?:ueue)?(?:\s+(.*))?$/isu.exec(first);
  if (!match) return undefined;
  const [, rest = ''] = match;
  const { typed = startsOf(rest).at(-1) ?? '', named } = nameAtStart(rest) ?? {};
  const word = typed.toLowerCase();
  const name = word === '' ? 'help' : (named ?? word);
  return { name, word, argument: rest.slice(typed.length).trim(), lines };
}

/** A command with where it was said. */
export type Origin = Typed & { groupId: string; message: Message; words: Words };
