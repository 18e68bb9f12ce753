import { DOUBLE_QUOTES, SINGLE_QUOTES, tidy, trimBlank } from './text.js';

const QUOTE = `[${DOUBLE_QUOTES}${SINGLE_QUOTES}]`;
const EVENTS_KEY = new RegExp(`${QUOTE} ?events ?${QUOTE}? ?[:[]|[{,] ?events${QUOTE}? ?:`, 'i');
/** A brace, a list, a block comment, or a first key whose brace was lost in copying. */
const OPENS_JSON = new RegExp(`^(?:\\{|\\[ ?(?:[[{]|$)|/\\*|${QUOTE}\\w+${QUOTE} ?:)`);
const FENCE = /^`+(?:json[5c]?|ya?ml|te?xt|js|ini)?/i;
const TAG = /^#queue[.:]?(?=\s*(?:$|[`{]))/i;

/** Takes away what can surround a config (a code fence, the tag), and keeps each line's number. */
export function unwrap(text: string): { body: string; tagged: boolean; json: boolean } {
  const lines = text.split(/\r{0,2}\n|\r/);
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
    lines[index] = opening && rest;
    if (opening) break;
  }
  const body = lines.join('\n');
  return {
    body: fenced ? body.trimEnd().replace(/`{1,3}$/, '') : body,
    tagged: tagged ?? false,
    json: OPENS_JSON.test(opening),
  };
}

/** Whether a message is meant as a config, even a broken one. */
export function isConfigText(text: string): boolean {
  const { body, tagged, json } = unwrap(text);
  return tagged || (json && EVENTS_KEY.test(tidy(body)));
}

/** Whether a caption marks its file as a config. */
export function isConfigCaption(text: string): boolean {
  const [firstLine = ''] = trimBlank(text).split('\n');
  return /^(?:#queue[.:]?$|\/configure(?:@\w+)?(?: |$))/i.test(tidy(firstLine));
}
