/** A message that is nothing but a time of day, as phones type it. */

const TIME =
  /^(?:(?:at|um|alle|a las?|на|в|о|об) )?\d\d?(?:(?:[:.h]\d\d|[- ][0-5][05])(?: ?(?:[ap]\.?m|h|uhr))?| ?(?:[ap]\.?m|h|uhr))[.!]?$/iu;

/** The time in it, which is still to be read. A bare number and a question are chatter. */
export function timeIn(text: string): string | undefined {
  const typed = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  return TIME.test(typed) ? typed.replace(/[.!]$/, '') : undefined;
}
