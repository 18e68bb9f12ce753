/** What `/q` means when no command's name follows it. */
import { commandNamed, commandNear, shownNameOf } from '../typed/command-names.js';
import { refuse } from '../typed/refusal.js';
import { timeNamed } from '../typed/sign-ups.js';
import { echo, termsIn, textOf } from '../typed/terms.js';
import type { Call } from './call.js';
import { keyAsCommand } from './change-in-words.js';
import type { Meant } from './command.js';
import { usageOf } from './table.js';

/** Shorter names, such as "in" and "me", end many a sentence. */
const SHORTEST_AT_END = 4;

export function withoutName(call: Call): Meant {
  const { word, words, message, locale } = call;
  const terms = termsIn(message, '');
  if (/^\+\d$/.test(word)) return { name: 'join', terms };
  if (timeNamed(textOf(terms)) !== undefined) return { name: 'at', terms };
  const keys = keyAsCommand({ ...call, terms });
  if (keys) return { name: 'change', terms: keys };

  const near = commandNear(word, locale.language);
  if (near) refuse(words.reply.didYouMean(usageOf(near, locale.language)));
  // German puts the verb last. It is only offered, since "nicht absagen" ends the same way.
  const { text = '' } = terms.at(-1) ?? {};
  const last = text.length >= SHORTEST_AT_END ? commandNamed(text) : undefined;
  if (!last) return refuse(words.reply.unknown);
  const reordered = `/q ${shownNameOf(last, locale.language)} ${echo(terms.slice(0, -1))}`;
  return refuse(words.reply.didYouMean(reordered));
}
