/** The words after a command's name, with the mentions, quotes and breaks among them. */
import type { RichText } from '../../chat/message.js';
import type { Person } from '../../chat/person.js';
import { fold } from '../../config/text.js';
import { inert } from '../../list/people/names.js';
import { leading, trailing, type Meaning } from './words.js';

export interface Term {
  /** A mention or a quotation is one term, however many words it has. A break is `,`, `;` or a new line. */
  kind: 'word' | 'quoted' | 'mention' | 'break';
  /** Without the quotation marks. */
  text: string;
  /** As it was typed, with the spaces before it. */
  typed: string;
  userId?: string | undefined;
  /** Whom it could name besides the people of open lists, for a parameter that takes anyone. */
  known?: Person[] | undefined;
}

const TERM =
  /[^\S\n]*(?:(?<gap>[,;，、\n])|["“”„«](?<quoted>[^"“”„«»\n]+)["“”»](?![^\s,;])|(?<word>[^\s,;，、]+))/uy;

/** The terms after `/q` and the command's `name`, which can be several words. */
export function termsIn({ text, entities }: RichText, name: string): Term[] {
  const mentions = entities.filter((entity) => entity.type === 'mention');
  const terms: Term[] = [];
  const passed = name.match(/\S+/g)?.length ?? 0;
  let at = new RegExp(`^\\s*\\S+(?:\\s+\\S+){${passed}}`).exec(text)?.[0].length ?? 0;
  for (;;) {
    TERM.lastIndex = at;
    const match = TERM.exec(text);
    if (!match) return trimmed(terms);
    const { gap, quoted, word = '' } = match.groups ?? {};
    const end = at + match[0].length;
    const mention = mentions.find(({ offset, length }) => offset < end && offset + length > at);
    if (mention) {
      const { offset, length, userId } = mention;
      const typed = text.slice(at, Math.max(offset + length, end));
      terms.push({ kind: 'mention', text: text.slice(offset, offset + length), typed, userId });
      at += typed.length;
    } else {
      const kind = gap ? 'break' : quoted ? 'quoted' : 'word';
      terms.push({ kind, text: gap ?? quoted ?? word, typed: match[0] });
      at = end;
    }
  }
}

const isSolid = ({ kind }: Term) => kind !== 'break';

/** Without the breaks at either end. */
export const trimmed = (terms: Term[]): Term[] =>
  terms.slice(Math.max(0, terms.findIndex(isSolid)), terms.findLastIndex(isSolid) + 1);

/** `Ann:` as `Ann`. */
export function withoutColons(terms: Term[]): Term[] {
  const bare = (text: string) => text.replace(/:$/, '');
  return terms.map((one) => ({ ...one, text: bare(one.text), typed: bare(one.typed) }));
}

/** Without the "please" or "thanks" at either end. */
export function withoutPoliteness(terms: Term[]): Term[] {
  const [head, tail] = [leading(terms, 'polite'), trailing(terms, 'polite')];
  if (head + tail === 0) return terms;
  return withoutPoliteness(trimmed(terms.slice(head, terms.length - tail)));
}

/** Without the "list" at the end, and these words before it. */
export function withoutList(terms: Term[], leads: Meaning[]): Term[] {
  if (trailing(terms, 'list') === 0) return terms;
  let rest = terms.slice(0, -1);
  for (const lead of leads) rest = rest.slice(0, rest.length - trailing(rest, lead));
  return rest;
}

/** The runs of terms between breaks. */
export function splitAtBreaks(terms: Term[], alsoAt?: (term: Term) => boolean): Term[][] {
  const runs: Term[][] = [[]];
  for (const term of terms) {
    if (isSolid(term) && !alsoAt?.(term)) runs.at(-1)?.push(term);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** The terms as they were typed. Quotation marks around the whole are left out. */
export function textOf(terms: Term[]): string {
  const text = terms.length === 1 ? terms[0]?.text : terms.map(({ typed }) => typed).join('');
  return text?.trim() ?? '';
}

/** The terms, safe to repeat in an answer. */
export const echo = (terms: Term[]): string => inert(textOf(terms));

/** A name's words for comparing: without case, accents and signs, unless signs are all it has. */
export function keyOf(name: string): string {
  const folded = fold(name);
  return folded.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? folded;
}
