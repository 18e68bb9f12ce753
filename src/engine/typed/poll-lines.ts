/** The lines below `/q poll`: times, ranges of times, whole days, and what the poll is about. */
import { holdsFacts } from '../../config/announcements/index.js';
import { splitLine } from '../../config/forms/line.js';
import { parseDates } from '../../config/moments.js';
import type { Locale, Problem } from '../../config/types.js';
import { inert } from '../../list/people/names.js';
import type { PollDate } from '../../list/types.js';
import { describeProblem } from '../../render/problems.js';
import type { Origin } from './command.js';
import { refuse } from './refusal.js';
import { leading, trailing } from './words.js';

type Proposal = Pick<PollDate, 'starts' | 'lasts' | 'wholeDay'>;

/** These go on to the list that is picked. */
const KEYS = ['description', 'where', 'capacity'];
const wordsOf = (line: string) => line.split(/[\s,]+/).map((text) => ({ kind: 'word', text }));

/** What follows "until" in a deadline that is typed with no colon. */
function afterUntil(line: string): string | undefined {
  const count = leading(wordsOf(line).slice(0, -1), 'until');
  return count > 0 ? line.split(/\s+/).slice(count).join(' ') : undefined;
}

function withoutAllDay(line: string): string {
  const count = trailing(wordsOf(line).slice(1), 'allDay');
  return line.replace(new RegExp(`(?:[\\s,]+[^\\s,]+){${count}}$`), '');
}

/** Words with no digit that could not be a mistyped day. */
const isProse = (line: string, problem: Problem) =>
  !/\d/.test(line) &&
  (line.endsWith('?') || !holdsFacts(line)) &&
  (line.split(/\s+/).length > 2 || !('suggestion' in problem && problem.suggestion));

/** The dates come earliest first, each once. Prose above them is a description. */
export function pollLines(lines: string[], locale: Locale, { message, words }: Origin) {
  const keys: string[] = [];
  const offers = new Map<string, Proposal>();
  let deadline: number | undefined;
  for (const line of lines.map((one) => one.trim()).filter((one) => one !== '')) {
    const { key, value } = splitLine(line);
    if (key !== undefined && KEYS.includes(key)) {
      keys.push(line);
      continue;
    }
    if (key === 'until' || key === 'closes' || afterUntil(line) !== undefined) {
      const read = parseDates(
        key ? value : (afterUntil(line) ?? ''),
        locale.timezone,
        message.date,
      );
      if (!read.ok && read.doubted) refuse(describeProblem(read.problem, locale.language));
      const [date, another] = read.ok ? read.dates : [];
      if (key ?? date) {
        if (!date || another || deadline !== undefined) refuse(words.polls.badDeadline);
        deadline = date.wholeDay ? (date.ends ?? date.at) : date.at;
        continue;
      }
    }
    const typed = withoutAllDay(key === 'when' ? value : line);
    const read = parseDates(typed, locale.timezone, message.date);
    // A date after any other key, such as `remind`, is nothing to vote for.
    if (read.ok && key !== undefined && key !== 'when')
      refuse(`${words.reply.notUnderstood(inert(line))} ${words.reply.pollText}`);
    if (read.ok) {
      for (const { at, ends, wholeDay } of read.dates)
        offers.set(`${at} ${ends ?? at}`, { starts: at, lasts: ends && ends - at, wholeDay });
      continue;
    }
    const { problem } = read;
    if (problem.code !== 'bad-when') refuse(describeProblem(problem, locale.language));
    if (offers.size > 0 || key !== undefined || !isProse(line, problem))
      refuse(`${describeProblem(problem, locale.language)} ${words.reply.pollText}`);
    keys.push(`description: ${line}`);
  }
  return {
    keys,
    deadline,
    offers: [...offers.values()].sort((a, b) => a.starts - b.starts),
  };
}
