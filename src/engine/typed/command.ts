/** A command's text, taken apart. */
import type { Message } from '../../chat/message.js';
import type { Problem } from '../../config/types.js';
import type { Words } from '../../languages/index.js';
import { MINUTE } from '../../time.js';
import type { Opening } from '../state/opening.js';

/** Ten minutes of downtime, and the time to start up again. */
export const OLDEST_COMMAND = 12 * MINUTE;

export interface Typed {
  /** The word after `/q`, in lower case. */
  name: string;
  /** The rest of the first line, and the lines after it. */
  argument: string;
  lines: string[];
}

export function typedIn(text: string): Typed | undefined {
  const [first = '', ...lines] = text.trim().split('\n');
  const match = /^\/q(?:ueue)?(?:\s+(\S+)\s*(.*))?\s*$/iu.exec(first);
  if (!match) return undefined;
  const [, name = 'help', argument = ''] = match;
  return { name: name.toLowerCase(), argument: argument.trim(), lines };
}

/** A command with where it was said. */
export type Origin = Typed & { groupId: string; message: Message; words: Words };

/** A list to open, with the readings of its text that could be wrong. Its writer is told of those. */
export interface Doubted {
  opening: Opening;
  warnings: Problem[];
}
