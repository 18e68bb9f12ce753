/** What `/q` means when no command's name follows it. */
import { signUpIn } from '../../list/replies/bills-and-questions.js';
import { commandNamed, commandNear, shownNameOf } from '../typed/command-names.js';
import { dateWordsIn } from '../typed/date-words.js';
import { refuse } from '../typed/refusal.js';
import { timeNamed } from '../typed/sign-ups.js';
import {
  echo,
  termsIn,
  textOf,
  withoutList,
  withoutPoliteness,
  type Term,
} from '../typed/terms.js';
import { entriesOf, leading, plain, trailing } from '../typed/words.js';
import type { Call } from './call.js';
import { keyAsCommand } from './change-in-words.js';
import type { Meant } from './command.js';
import { fileNamed } from './q/export.js';
import { replacing } from './replacing.js';
import { usageOf } from './table.js';

/** Shorter names, such as "in" and "me", end many a sentence. */
const SHORTEST_AT_END = 4;

/** "Take Tom off the list" and "Lukas austragen". */
function around(typed: Term[]): Meant | undefined {
  const terms = withoutList(withoutPoliteness(typed), ['article']);
  const words = terms.map(({ kind, text }) => (kind === 'word' ? plain(text) : ''));
  for (const name of ['add', 'remove'] as const) {
    for (const entry of entriesOf((vocabulary) => vocabulary.around[name])) {
      const [head, tail] = entry.split(/ ?(?:…|\.{3}) /);
      const people = terms.slice(head ? 1 : 0, -1);
      if ((!head || words[0] === head) && words.at(-1) === tail && people.length > 0)
        return { name, terms: people };
    }
  }
  return undefined;
}

export function withoutName(call: Call): Meant {
  const { word, words, message, locale } = call;
  const terms = termsIn(message, '');
  if (/^\+\d$/.test(word)) return { name: 'join', terms };
  if (timeNamed(textOf(terms)) !== undefined) return { name: 'at', terms };
  const keys = keyAsCommand({ ...call, terms });
  if (keys) return { name: 'change', terms: keys };
  if (fileNamed(word)) return { name: 'export', terms };
  const verb = leading(terms, 'replace');
  if (verb > 0) return { name: 'add', command: replacing, terms: terms.slice(verb) };
  const split = around(terms);
  if (split) return split;
  const own = dateWordsIn(textOf(terms)).length === 0 && signUpIn(textOf(terms), locale.language);
  if (own) return { name: own, terms: [] };
  const served = terms.slice(leading(terms, 'done'), terms.length - trailing(terms, 'done'));
  if (served.length > 0 && served.length < terms.length) return { name: 'next', terms: served };

  const near = commandNear(word, locale.language);
  if (near) refuse(words.reply.didYouMean(usageOf(near, locale.language)));
  // German puts the verb last. It is only offered, since "nicht absagen" ends the same way.
  const { text = '' } = terms.at(-1) ?? {};
  const last = text.length >= SHORTEST_AT_END ? commandNamed(text) : undefined;
  if (!last || last === 'list') return refuse(words.reply.unknown);
  const reordered = `/q ${shownNameOf(last, locale.language)} ${echo(terms.slice(0, -1))}`;
  return refuse(words.reply.didYouMean(reordered));
}
