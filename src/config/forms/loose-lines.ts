/** Gives a key to the lines that have none, where what stands around them shows it. */
import { KEYS } from '../keys/index.js';
import type { Findings } from '../problem.js';
import { shapeOf } from '../values/shape.js';
import { slipIn, valueFor, type Line } from './line.js';

const isLoose = (line: Line) => !line.key && !line.comment && line.text !== '';
const shapeOfLine = (line: Line) => shapeOf(valueFor('when', line.text));
/** A title has letters, and no value. */
const isTitle = (line: Line) =>
  !line.key && line.text !== '' && (line.comment || line.typed === '' || line.value === '');

/** Values on the lines below their key, more lines of a description, and dates with no `when`. */
function withContinuations(lines: Line[], mayBeRule: (line: string) => boolean): Line[] {
  let above: Line | undefined;
  let wantsValue = false;
  return lines.flatMap((line, index): Line[] => {
    if (!isLoose(line)) {
      if (line.key ?? !(line.comment || wantsValue)) above = line.key && line;
      if (!line.key) return [line];
      const next = lines.slice(index + 1, index + 3).find(({ text }) => text !== '');
      wantsValue = line.value === '' && next !== undefined && isLoose(next);
      // "Schedule:" above the events is a title.
      const isAboveEvents = line.spelling?.word !== line.key && next?.key === 'event';
      const titles = line.value === '' && (isAboveEvents || next?.key === line.key);
      return wantsValue || titles ? [] : [line];
    }
    const isFirst = wantsValue;
    wantsValue = false;
    const key = above?.key;
    // Below a `description:` that stands alone, every line is meant as text.
    const isText = () => above?.value === '' || line.escaped || !mayBeRule(line.raw);
    if (key === 'description' && !slipIn(line) && shapeOfLine(line) !== 'whole' && isText())
      return [{ ...line, key, value: line.raw }];
    const listed = above?.value === '' && key && line.typed === '' && KEYS[key].listed;
    const dated = key === 'skip' && ['date', 'days'].includes(shapeOfLine(line));
    const isRole = key === 'role' && above?.value === '' && shapeOfLine(line) !== 'whole';
    const isName = listed === 'names' && shapeOfLine(line) !== 'whole';
    if (above && (isFirst || dated || isRole || isName || (listed && /[\d@]/.test(line.text)))) {
      const value = key === 'reactions' || isRole ? line.raw.replace(/^[-•*] /, '') : line.text;
      return [{ ...line, key, part: above.part, value }];
    }
    if (!line.escaped && shapeOfLine(line) === 'whole')
      return [{ ...line, key: 'when', value: line.text }];
    if (key !== 'description') above = undefined;
    return [line];
  });
}

/** With no `event` line at all, the title above each `when` names it, as in `Football: Sun 18:00`. */
function withTitles(lines: Line[], mayBeRule: (line: string) => boolean): Line[] {
  const named = (line: Line, value: string): Line => ({ ...line, key: 'event', value });
  const result: Line[] = [];
  let title: number | undefined;
  for (const line of lines) {
    if (
      isLoose(line) &&
      line.typed &&
      shapeOf(valueFor('when', line.value)) === 'whole' &&
      !slipIn(line)
    ) {
      result.push(named(line, line.typed), { ...line, key: 'when' });
      title = undefined;
      continue;
    }
    const heading = title === undefined ? undefined : result[title];
    if (line.key === 'when' && heading && title !== undefined) {
      result[title] = named(
        heading,
        heading.raw.replace(/^(?:#+|\/\/|\d+[.)]|[-=*•\s])+|[-=*:\s]{1,40}$/g, ''),
      );
      title = undefined;
    } else if (isTitle(line)) {
      // Right below a title, `£5 each` or a date is a fact about it.
      const isBelowTitle =
        heading && !heading.comment && result.slice(title).every(({ text }) => text);
      if (!isBelowTitle || !mayBeRule(line.raw)) title = result.length;
    }
    result.push(line);
  }
  return result;
}

/** Moves each `event` to the top of its paragraph, if each has its `when` above it there. */
function withEventsFirst(lines: Line[], { errors }: Findings): Line[] {
  const main = lines.filter(({ key }) => key === 'event' || key === 'when');
  const events = main.filter(({ key }) => key === 'event');
  const follows = (event: Line) => main[main.indexOf(event) - 1]?.key === 'when';
  const [first] = main;
  if (
    !first ||
    events.length < 2 ||
    events.length > 100 ||
    main.at(-1)?.key !== 'event' ||
    !events.every(follows)
  )
    return lines;
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (line.text === '') paragraphs.push([]);
    else paragraphs.at(-1)?.push(line);
  }
  const count = (paragraph: Line[], key: string) =>
    paragraph.filter((line) => line.key === key).length;
  const paired = paragraphs.every(
    (each) => count(each, 'event') === Math.min(1, count(each, 'when')),
  );
  // Without blank lines between the events, the first `when` can be a default.
  if (!paired) {
    errors.push({ line: first.line, code: 'when-above' });
    return lines;
  }
  return paragraphs.flatMap((paragraph) => {
    const event = paragraph.find(({ key }) => key === 'event');
    const others = paragraph.filter((line) => line !== event);
    return event
      ? others.toSpliced(
          others.findIndex(({ key }) => key === 'when'),
          0,
          event,
        )
      : others;
  });
}

export function arrange(
  typed: Line[],
  findings: Findings,
  mayBeRule: (line: string) => boolean = () => false,
): Line[] {
  const lines = withContinuations(typed, mayBeRule);
  const meansEvent = (line: Line) => (line.key ?? slipIn(line)?.key) === 'event';
  return lines.some(meansEvent) ? withEventsFirst(lines, findings) : withTitles(lines, mayBeRule);
}
