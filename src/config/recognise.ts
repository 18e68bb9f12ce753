import { holdsFacts } from './announcements/index.js';
import { readKeyLine } from './forms/line.js';
import { DOUBLE_QUOTES, fold, SINGLE_QUOTES, tidy, trimBlank } from './text.js';
import { shapeOf } from './values/shape.js';
import { means } from './words/lookup.js';

const QUOTE = `[${DOUBLE_QUOTES}${SINGLE_QUOTES}]`;
const EVENTS_KEY = new RegExp(`${QUOTE} ?events ?${QUOTE}? ?[:[]|[{,] ?events${QUOTE}? ?:`, 'i');
/** A brace, a list, a block comment, or a first key whose brace was lost in copying. */
const OPENS_JSON = new RegExp(`^(?:\\{|\\[ ?(?:[[{]|$)|/\\*|${QUOTE}\\w+${QUOTE} ?:)`);
const FENCE = /^`+(?:json[5c]?|ya?ml|te?xt|js|ini)?/i;
const TAG = /^#queue[.:]?(?=\s*(?:$|[`{]))/i;

/** A title that ends in the tag has few words. With more, and no date, it is a sentence that mentions it. */
const MOST_TITLE_WORDS = 4;
/** A message holds no more lines than this, and a file is known by its caption. */
const MOST_LINES = 2000;
const MOST_ANNOUNCED = 50;

const LONGEST_LINE = 1000;

/** What else a line says, if the tag stands at its start or ends its title. */
function besideTag(line: string, index: number): string | undefined {
  const tag = [...line.slice(0, LONGEST_LINE).matchAll(/#(\p{L}+)(?![\p{L}\d_])[.:]?/gu)].find(
    (hashtag) => means(fold(hashtag[1] ?? ''), 'tag'),
  );
  if (!tag) return undefined;
  const wordsOf = (text: string) => text.replace(/#\S+/g, '').match(/\p{L}+/gu) ?? [];
  const [before, after] = [line.slice(0, tag.index), line.slice(tag.index + tag[0].length)];
  if (wordsOf(before).length === 0) return after;
  const ends =
    wordsOf(after).length === 0 &&
    (wordsOf(before).length <= MOST_TITLE_WORDS || (index < MOST_ANNOUNCED && holdsFacts(before)));
  return ends && !readKeyLine(before).key ? before : undefined;
}

/** Takes the tag out of the lines that have it. Other words of theirs become a comment. */
function withoutTags(lines: string[]): { lines: string[]; hasTag: boolean } {
  const rests = lines.map(besideTag);
  const first = rests.findIndex((rest) => rest !== undefined);
  const titled = OPENS_JSON.test(
    tidy(lines.slice(first + 1).find(trimBlank) ?? '').replace(FENCE, '{'),
  );
  const opensJson =
    first > 0 && titled && lines.slice(first + 1).some((line) => EVENTS_KEY.test(line));
  const untagged = lines.map((line, index) => {
    const rest = rests[index];
    if (opensJson && index <= first) return '';
    if (rest === undefined || TAG.test(tidy(line))) return line;
    return readKeyLine(rest).spelling && /[:=]/.test(rest) ? rest : `# ${rest}`;
  });
  return { lines: untagged, hasTag: first >= 0 };
}

interface Unwrapped {
  body: string;
  /** The tag is the first line, with nothing beside it. */
  tagged: boolean;
  /** The tag is there in any place or language. */
  hasTag: boolean;
  json: boolean;
}

/** Takes away what can surround a config (a code fence, the tag), and keeps each line's number. */
export function unwrap(text: string): Unwrapped {
  const typed = text.split(/\r{0,2}\n|\r/);
  const isJson = OPENS_JSON.test(
    tidy(typed.find((line) => /^[^#`]/.test(tidy(line)) && !tidy(line).startsWith('//')) ?? ''),
  );
  const { lines, hasTag } = isJson ? { lines: typed, hasTag: false } : withoutTags(typed);
  const unfenced = (line: string) => trimBlank(trimBlank(line).replace(FENCE, ''));
  let tagged: boolean | undefined;
  let fenced = false;
  let opening = '';
  for (const [index, line] of lines.entries()) {
    let rest = unfenced(line);
    if (rest !== '') tagged ??= TAG.test(tidy(rest));
    rest = unfenced(rest.replace(TAG, ''));
    fenced ||= /^(?:#queue\s*)?`/i.test(trimBlank(line));
    opening = /^(?:#|\/\/)/.test(rest) ? '' : tidy(rest);
    lines[index] = rest;
    if (opening) break;
  }
  const json = OPENS_JSON.test(opening);
  // A comment can name an event of the plain form, but JSON has no use for one.
  if (json)
    lines.fill(
      '',
      0,
      lines.findIndex((line) => tidy(line) === opening),
    );
  const body = lines.join('\n');
  return {
    body: fenced ? body.trimEnd().replace(/`{1,3}$/, '') : body,
    tagged: tagged ?? false,
    hasTag: hasTag || (tagged ?? false),
    json,
  };
}

/**
 * Whether a message is meant as a config, even a broken one. It is `untagged` if it has the lines
 * of an event and lacks only the tag.
 */
export function recognise(text: string): 'config' | 'untagged' | 'other' {
  const { body, tagged, hasTag, json } = unwrap(text);
  if (tagged || (json && (hasTag || EVENTS_KEY.test(tidy(body))))) return 'config';
  const lines = body.split('\n', MOST_LINES).map((line) => readKeyLine(line));
  const named = lines.some(({ key, text }) => key === 'event' && /[:：=—–-]/.test(text));
  const dated = lines.some(
    ({ key, value }) =>
      key === 'when' && (hasTag || shapeOf(value) !== 'other' || /\d/.test(value)),
  );
  if (hasTag) {
    const isAnnouncement = () =>
      /\d/.test(text) && text.split('\n', MOST_ANNOUNCED).some(holdsFacts);
    const isMeant =
      named || dated || lines.some(({ key }) => key === 'accepts') || isAnnouncement();
    return isMeant ? 'config' : 'other';
  }
  const mentions = (text.match(/#\p{L}+/gu) ?? []).some((tag) => means(fold(tag.slice(1)), 'tag'));
  return named && dated && !mentions ? 'untagged' : 'other';
}

export function isConfigText(text: string): boolean {
  return recognise(text) === 'config';
}

/** Whether a caption marks its file as a config. */
export function isConfigCaption(text: string): boolean {
  const [firstLine = ''] = trimBlank(text).split('\n');
  const tag = /^#(\p{L}+)[.:]?$/u.exec(fold(firstLine))?.[1];
  return means(tag, 'tag') || /^\/configure(?:@\w+)?(?: |$)/i.test(tidy(firstLine));
}
