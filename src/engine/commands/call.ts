/** What a command is given, and what it may give back. */
import type { Message } from '../../chat/message.js';
import type { Locale } from '../../config/types.js';
import type { Words } from '../../render/words/index.js';
import type { List } from '../../roster/types.js';
import type { Copy, OccurrenceRecord, Outgoing } from '../../store/state.js';
import { MINUTE } from '../../time.js';
import type { Context } from '../context.js';
import type { Tx } from '../ledger.js';
import type { Opening } from '../lists/opening.js';

/** Ten minutes of downtime, and the time to start up again. */
export const OLDEST_COMMAND = 12 * MINUTE;

export interface Typed {
  /** The word after `/q`, in lower case. */
  name: string;
  /** The rest of the first line, and the lines after it. */
  argument: string;
  lines: string[];
}

export interface Call extends Typed {
  ctx: Context;
  groupId: string;
  message: Message;
  locale: Locale;
  words: Words;
  /** The command as `help` shows it. */
  usage: string;
}

export interface ListCall extends Call {
  tx: Tx;
  occurrence: OccurrenceRecord;
  copy: Copy;
}

export type Answer = Pick<Outgoing, 'text' | 'file' | 'withoutFile' | 'fallback'> &
  Partial<Pick<Outgoing, 'entities'>>;

/** What a command did to a list. One that worked needs no answer: the list shows it. */
export interface Effect {
  list?: List;
  /** Whom it concerned, for the record of decisions. */
  personId?: string;
  answer?: Answer;
  /** Another list that it opens. */
  opens?: Opening;
}

/** Ends a command with one helpful line, and undoes whatever it began. */
export class Refusal extends Error {}

export function refuse(line: string): never {
  throw new Refusal(line);
}

export const misused = ({ words, usage }: Call): never => refuse(words.reply.usage(usage));

export function typedIn(text: string): Typed | undefined {
  const [first = '', ...lines] = text.trim().split('\n');
  const match = /^\/q(?:\s+(\S+)\s*(.*))?\s*$/iu.exec(first);
  if (!match) return undefined;
  const [, name = 'help', argument = ''] = match;
  return { name: name.toLowerCase(), argument: argument.trim(), lines };
}

/** Exactly `count` whole numbers, as people type them: `3`, `#3`, `3.`, `3 to 1`. */
export function numbersIn(call: Call, count: number): number[] {
  const numbers = call.argument.match(/(?<![\p{L}-])\d+/gu) ?? [];
  if (numbers.length !== count || numbers.some(({ length }) => length > 5)) misused(call);
  return numbers.map(Number);
}
