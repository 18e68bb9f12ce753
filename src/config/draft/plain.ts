/** One round of repairs to a config in the plain form. */
import { WORDS, type Language } from '../../languages/index.js';
import {
  FILL_IN,
  kindOf,
  mendLine,
  mendValue,
  readAnnouncement,
  statementsOf,
  type Proposal,
} from '../announcements/index.js';
import { linesOf, valueFor, type Line } from '../forms/line.js';
import { KEYS, PLAIN_KEYS, type Key } from '../keys/index.js';
import type { Problem } from '../problem.js';
import { mended, missingLine, type Drafting } from './mend.js';

/** `readAnnouncement` reads no further. */
const LONGEST_ANNOUNCEMENT = 4096;
/** Written below the last event, these are meant for all of them. */
const SEASON: Key[] = ['skip', 'from', 'until'];

/** What joins `day:`, `time:` and their like into one `when`. */
const GLUE: Partial<Record<string, string>> = { every: 'every ', time: '@ ', end: 'to ' };

function lineText({ key, value }: Proposal, language: Language): string {
  const plain = PLAIN_KEYS.find((each) => each === key);
  const names = plain && language !== 'en' ? WORDS[language].keyNames[plain] : '';
  return `${names === '' ? key : names.split(', ', 1).join()}: ${value}`;
}

/** A poster or a timetable, written anew as a config. Nothing for a config that has a few slips. */
export function rewritten(
  text: string,
  body: string,
  errors: Problem[],
  drafting: Drafting,
): string | undefined {
  const has = (code: Problem['code']) => errors.some((problem) => problem.code === code);
  const lacksDates = errors.some(({ needs }) => needs === 'when');
  const isNamed = linesOf(body).some(({ key }) => key === 'event');
  const isProse = has('no-events') || (has('unclear-line') && (lacksDates || !isNamed));
  if (!isProse || text.length > LONGEST_ANNOUNCEMENT) return undefined;
  const lines = readAnnouncement(text, drafting)?.map(
    (line) => (line.key === 'event' ? '\n' : '') + lineText(line, drafting.language),
  );
  return lines && ['#queue', ...lines].join('\n');
}

/** The lines of the event that a line belongs to, or those above the first event. */
function sectionAround(lines: Line[], { line }: Line): Line[] {
  const starts = lines.filter(({ key }) => key === 'event').map((each) => each.line);
  const [first = 1, next] = [starts.findLast((at) => at <= line), starts.find((at) => at > line)];
  return lines.slice(first - 1, next && next - 1);
}

/** Each `event` changes places with the `when` lines above it. */
function withEventsFirst(lines: Line[], rows: string[]): void {
  let first: number | undefined;
  for (const [at, { key }] of lines.entries()) {
    if (key === 'when') first ??= at;
    if (key !== 'event' || first === undefined) continue;
    rows.splice(first, 0, ...rows.splice(at, 1));
    first = undefined;
  }
}

/** What each of the `typed` lines becomes: itself, or one or more others. */
export function repairPlain(
  typed: string[],
  body: string,
  errors: Problem[],
  drafting: Drafting,
): string[] {
  const lines = linesOf(body);
  const rows = [...typed];
  if (errors.some(({ code }) => code === 'when-above')) {
    withEventsFirst(lines, rows);
    return rows;
  }
  const write = (proposal: Proposal) => lineText(proposal, drafting.language);
  const events = lines.filter(({ key }) => key === 'event');
  const defaults = lines.slice(0, events[0] && events[0].line - 1);
  // A poster can be so like a config that it keeps its lines.
  const isPoster = events.length === 0 && body.length <= LONGEST_ANNOUNCEMENT;
  const top = isPoster ? kindOf(statementsOf(body, drafting), drafting).map(write) : [];

  function replacement(problem: Problem, line: Line): string[] | undefined {
    const { key, raw, typed: word, spelling } = line;
    const section = sectionAround(lines, line);
    const stated = (wanted: Key) => section.find((each) => each !== line && each.key === wanted);
    const from = (stated('from') ?? defaults.find((each) => each.key === 'from'))?.value;
    const whens = section.filter((each) => each.key === 'when');
    const when = whens.map(({ part, value }) => `${GLUE[part ?? 'day'] ?? ''}${value}`).join(' ');
    const guessing = { ...drafting, from, when };
    const above = section.findLast((each) => each.key && each.line < line.line);
    const listedUnder = above?.value === '' ? above : undefined;
    /** The writer's own spelling of the key stays, and no key that takes one line gets a second. */
    const written = (proposals: Proposal[]) =>
      proposals.flatMap((proposal) => {
        if (!key && proposal.key === listedUnder?.key && proposal.value !== FILL_IN)
          return proposal.value;
        if (proposal.key === 'description' && key !== 'when' && proposal.value === line.value)
          return write({ ...proposal, value: raw });
        if (proposal.key === key && !line.part) return `${word}: ${proposal.value}`;
        const adds = proposal.key === 'description' || KEYS[proposal.key].listed;
        if (adds || !stated(proposal.key)) return write(proposal);
        return key && proposal.key !== 'where'
          ? []
          : write({ key: 'description', value: key ? proposal.value : raw });
      });

    if (problem.code === 'unknown-key' && problem.suggestion)
      return [raw.replace(word, problem.suggestion)];
    if (problem.code === 'unclear-line') {
      if (problem.key === 'event') return [write({ key: 'event', value: raw.replace(/:$/, '') })];
      const proposals =
        (key && mendValue(key, line.value, guessing, spelling?.word)) ?? mendLine(raw, guessing);
      const gap = section.findLastIndex((each) => each.line < line.line && each.text === '');
      const isFootnote =
        events.length > 1 &&
        section[0] === events.at(-1) &&
        gap > 0 &&
        section.slice(gap).every((each) => !each.key);
      if (!isFootnote || !proposals.every((each) => SEASON.includes(each.key)))
        return written(proposals);
      top.push(...proposals.map(write));
      return [];
    }
    if (problem.code === 'skip-replaced') {
      const firstSkip = defaults.findIndex((each) => each.key === 'skip');
      const below = defaults
        .slice(firstSkip)
        .filter((each, at, all) =>
          each.key
            ? each.key === 'skip'
            : each.text &&
              !each.comment &&
              all.slice(0, at).findLast((one) => one.key)?.key === 'skip',
        );
      return [
        raw,
        ...below.filter(({ value }) => value).map(({ value }) => write({ key: 'skip', value })),
      ];
    }
    const parts = section.filter(({ part }) => part);
    // The rhythm stands on a line of its own, so no one line is at fault.
    if (problem.code === 'needs-from' && !line.part && parts.length > 0) {
      const lines = mended(problem, { key: 'when', value: problem.value }, guessing);
      return [raw, ...lines.filter((each) => each.key === 'from').map(write)];
    }
    if (line.part && parts.length > 1 && !missingLine(problem, guessing)) {
      const value = parts
        .map(({ part, value }) => `${GLUE[part ?? 'day'] ?? ''}${value}`)
        .join(' ');
      for (const part of parts) rows[part.line - 1] = '';
      return written(mended(problem, { key: 'when', value }, guessing));
    }
    const missing = missingLine(problem, guessing);
    const own = key && { key, value: valueFor(key, line.value) };
    if (missing) {
      // `event: Football, Sundays 18:00` has its dates in its name.
      const named =
        own?.key === 'event' && missing.key === 'when' ? mended(problem, own, guessing) : [];
      if (named.length > 1) return written(named);
      const other = stated(missing.key);
      if (!other) return [raw, write(missing)];
      if (problem.code === 'before-opens')
        rows[other.line - 1] = `${other.typed}: ${missing.value}`;
      return undefined;
    }
    // A line with no key can still be a value, below its key or as a date by itself.
    const meant =
      own ??
      PLAIN_KEYS.filter((each) => each === problem.key).map((each) => ({
        key: each,
        value: line.text,
      }))[0];
    if (!meant) return undefined;
    const others = written(mended(problem, meant, guessing, spelling?.word));
    return others.length > 0 ? others : [`# ${raw}`];
  }

  // What an event lacks can stand on a line that is yet to get its key.
  const hasLoose = errors.some(({ code }) => code === 'unclear-line' || code === 'unknown-key');
  for (const problem of errors.filter(({ code }) => !hasLoose || code !== 'needs-from')) {
    const line = lines[problem.line - 1];
    if (problem.code === 'no-timezone')
      top.unshift(write({ key: 'timezone', value: drafting.likelyZone ?? FILL_IN }));
    else if (problem.code === 'reaction-off' && !line?.raw.includes(problem.value)) {
      const [emoji = FILL_IN] = String(problem.allowed).split(' ');
      top.push(write({ key: 'reactions', value: `${problem.meaning} ${emoji}` }));
    } else if (
      line &&
      rows[line.line - 1] === typed[line.line - 1] &&
      !line.raw.endsWith(FILL_IN) &&
      problem.code !== 'fill-in'
    ) {
      const others = replacement(problem, line);
      if (others) rows[line.line - 1] = others.join('\n');
    }
  }
  // Right below the tag, or else above the first line that counts.
  const first = lines.findIndex(({ text, comment }) => text !== '' && !comment);
  const at = /^#\S+$/.test(typed[0]?.trim() ?? '') ? 0 : first;
  const row = rows[at] ?? '';
  return top.length === 0
    ? rows
    : rows.with(at, (at === first ? [...top, row] : [row, ...top]).join('\n'));
}
