/** Hints are written as `"queuebot doctor"`, in quotes, and respelled on their way to the owner. */

const HINT =
  /(?<=")queuebot(?= (start|login|logout|groups|check|status|doctor|stats|export|backup|restore|forget|resume|demo)\b)/g;

/** `command` is what runs queuebot where the owner is, such as `npx queuebot`. */
export const spellHints = (text: string, command = 'queuebot'): string =>
  text.replace(HINT, () => command);
