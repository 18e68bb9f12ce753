/** What a copy's message in Saved Messages says: to the owner in words, and to queuebot in its last line. */
import type { Reader } from '../../chat/gateway.js';
import type { FileInfo, Message, NewFile, RichText } from '../../chat/message.js';
import { inert } from '../../list/people/names.js';
import { isNewer, type Stamp } from '../../store/copies/restore.js';

/** Every caption has this word. */
const SEARCH_WORD = 'queuebot';
const MOST_TITLES = 5;

/** Part 1 is the whole database, and each later part what has changed `after` a revision. */
export interface Label extends Stamp {
  home: string;
  series: string;
  part: number;
  after: number;
}

export interface SavedPart extends Label {
  messageId: number;
  file: Pick<FileInfo, 'size'>;
}

export const lineOf = ({ home, part, series, run, after, revision }: Label): string =>
  `copy ${home} ${part} ${series} ${run} ${after} ${revision}`;

const LINE = /\ncopy (\w+) ([1-3]) (\w+) (\d+) (\d+) (\d+)$/;

export function captionOf(label: Label, titles: string[]): RichText {
  const shown = titles.slice(0, MOST_TITLES).map((title) => `“${inert(title)}”`);
  const groups = [...shown, ...(titles.length > MOST_TITLES ? ['…'] : [])].join(', ');
  const what =
    label.part === 1
      ? `a copy of its lists, debts and history${groups && ` for ${groups}`}`
      : `part ${label.part} of that copy, with recent changes`;
  const words = `🤖 ${SEARCH_WORD}: ${what}. It holds no login. queuebot keeps it up to date, and restores itself from it after a lost disk or on a new machine. It knows the file by this line:\n`;
  const line = lineOf(label);
  return {
    text: words + line,
    entities: [{ type: 'code', offset: words.length, length: line.length }],
  };
}

export const fileOf = ({ part }: Label, content: Uint8Array): NewFile => ({
  name: `queuebot-copy-${part}.jsonl.gz`,
  mimeType: 'application/gzip',
  content,
});

/** Anyone can send the owner a file that looks like a copy, so a forwarded one never counts. */
export function partIn({
  id,
  text,
  file,
  own,
  forwarded,
}: Message): (SavedPart & { file: FileInfo })[] {
  const [, home, part, series, run, after, revision] = LINE.exec(text) ?? [];
  if (home === undefined || series === undefined || !file || !own || forwarded) return [];
  const numbers = { part: Number(part), run: Number(run), after: Number(after) };
  return [{ home, series, ...numbers, revision: Number(revision), messageId: id, file }];
}

/** Of every home of the account. */
export const findParts = async (reader: Reader) =>
  (await reader.findSaved(SEARCH_WORD)).flatMap(partIn);

export const newestFirst = (a: Stamp, b: Stamp): number =>
  Number(isNewer(b, a)) - Number(isNewer(a, b));

/** The parts that make one copy, in order. A part is outdated once the one before it has been replaced. */
export function chainOf<Part extends Label>(parts: Part[]): Part[] {
  const chain: Part[] = [];
  for (const one of parts.toSorted((a, b) => a.part - b.part || newestFirst(a, b))) {
    const last = chain.at(-1);
    const follows = !last || (one.series === last.series && one.after === last.revision);
    if (one.part === chain.length + 1 && follows) chain.push(one);
  }
  return chain;
}
