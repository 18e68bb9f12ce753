/** The likeliest config for an announcement, a poster or a timetable. */
import { isZone, placeIn } from '../forms/asides.js';
import { KEYS, type Key } from '../keys/index.js';
import { MAX_EVENTS, MAX_NAME } from '../limits.js';
import { fold } from '../text.js';
import { tokensOf } from '../values/shape.js';
import { has } from '../values/tokens.js';
import { cuePattern, means, says, wordsIn } from '../words/lookup.js';
import { hasDays, hasTime, whenOfRuns } from './dates.js';
import { bare, EMOJI, explainsCost, isWhole } from './facts.js';
import { findFolded } from './figures.js';
import { kindOf } from './kind.js';
import { FILL_IN, type Guessing, type Proposal } from './proposal.js';
import { statementsOf, type Statement } from './statements.js';

const MOST_TITLE_WORDS = 8;
const MOST_NAME_WORDS = 4;
/** These hold for the whole group, wherever they stand. */
const SHARED: Key[] = ['timezone', 'language', 'organizers', 'accepts'];

/** Below a title, two or three words that all have capitals. */
const PROPER_NAME = /^\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+){1,2}$/u;

const wordCount = (text: string) => text.split(' ').length;

const titleText = ({ text }: Statement) => bare(text.replace(EMOJI, '').replace(/\s+/g, ' '));

/** `SUNDAY FOOTBALL` is a title, though it has a day in it. */
function isTitle(statement: Statement): boolean {
  const { name, lines, runs, rest, text, saysMore } = statement;
  if (name !== undefined) return true;
  const isPlain =
    lines.length === 0 && !saysMore && !runs.some((run) => /\d/.test(run) || hasTime(run));
  const isGreeting = says(text, 'greeting');
  return (
    isPlain &&
    rest.length > 0 &&
    !isGreeting &&
    wordCount(titleText(statement)) <= MOST_TITLE_WORDS &&
    !/: \S|\?$/.test(text)
  );
}

/** The name in a sentence that also says when: its few other words, or the sport among many. */
function nameIn({ rest: [first], text }: Statement): string | undefined {
  const isSetOff =
    first !== undefined &&
    /^(?:$|\s*[-–—:|,(\t]|\s+\d)/.test(
      text
        .replace(EMOJI, '')
        .slice(text.replace(EMOJI, '').indexOf(first) + first.length)
        .trimEnd(),
    );
  const isShort =
    first !== undefined &&
    wordCount(first) <= (isSetOff ? MOST_TITLE_WORDS : MOST_NAME_WORDS) &&
    !says(first, 'greeting');
  return isShort && (isSetOff || wordCount(first) <= 2 || !says(first, 'activity'))
    ? first
    : undefined;
}

function activityIn(statements: Statement[]): string | undefined {
  const typed = statements
    .map(({ text }) => findFolded(text, cuePattern('activity'))?.typed)
    .find(Boolean);
  return typed && typed.charAt(0).toUpperCase() + typed.slice(1);
}

/** The zone beside a time, or that of a line such as "All times are Sydney time". */
function zoneIn({ runs, rest }: Statement): string | undefined {
  if (runs.length > 0) return rest.find((each) => isZone(each, true));
  return rest
    .flatMap((each) => [each, /(?:\p{Lu}\p{Ll}+ )+\p{Ll}+$/u.exec(each)?.[0] ?? each])
    .find((each) => wordsIn(each).some((word) => means(word, 'zone')) && isZone(each, true));
}

/** One line of each key that takes only one. What nothing was made of stays as description. */
function settingsOf(statements: Statement[], unused: string[] = []): Proposal[] {
  const kept = distinct(statements.flatMap(({ lines }) => lines));
  const isLost = (line: Proposal) =>
    !kept.some(({ key, value }) => key === line.key && value === line.value);
  const lines = statements.flatMap((statement): Proposal[] => {
    const { lines, runs, rest, saysMore, text } = statement;
    const zone = zoneIn(statement);
    const isRemark = lines.length + runs.length === 0 && rest.length > 0 && !says(text, 'greeting');
    const isKept =
      isRemark ||
      saysMore ||
      explainsCost(statement) ||
      lines.some(isLost) ||
      runs.some((run) => unused.includes(run));
    return [
      ...lines,
      ...(zone ? [{ key: 'timezone' as const, value: zone }] : []),
      ...(isKept ? [{ key: 'description' as const, value: text }] : []),
    ];
  });
  return distinct(lines);
}

function distinct(lines: Proposal[]): Proposal[] {
  const repeats = (key: Key) => key === 'description' || KEYS[key].listed !== undefined;
  return lines.filter(
    ({ key, value }, at) =>
      lines.findIndex((other) => other.key === key && (!repeats(key) || other.value === value)) ===
      at,
  );
}

/** The pieces of each `when`. A day after a whole schedule begins the next. */
function schedulesOf(statements: Statement[]): string[][] {
  const schedules: string[][] = [[]];
  const lastTimed = statements.findLastIndex(({ runs }) => runs.some(hasTime));
  let isComplete = false;
  for (const [at, { runs }] of statements.entries()) {
    const hasWeekday = at <= lastTimed && runs.some((run) => has(tokensOf(run), 'weekdays'));
    if (isComplete && (isWhole(runs) || hasWeekday)) schedules.push([]);
    schedules.at(-1)?.push(...runs);
    isComplete =
      at <= lastTimed && runs.length > 0 ? isWhole(schedules.at(-1)?.slice(-6) ?? []) : isComplete;
  }
  return schedules;
}

/** The event's name, and the line that gave it if that says nothing else. */
function nameOf(statements: Statement[]): { name: string; title?: Statement } {
  const dated = statements.findIndex((each) => each.runs.some(hasTime));
  const [above, row] = [statements.slice(0, dated < 0 ? undefined : dated), statements[dated]];
  const titled = (title: Statement | undefined) =>
    title && { name: title.name ?? titleText(title), title };
  const named = (name: string | undefined) => (name ? { name } : undefined);
  // `Class: Vinyasa flow`, as the first line that says anything.
  const top = above.find(({ lines, rest }) => lines.length === 0 && rest.length > 0);
  const [, label] = (top?.runs.length === 0 && /^\P{L}*\p{L}+: (\p{Lu}.*)/u.exec(top.text)) || [];
  const inRow = row && isWhole(row.runs) ? nameIn(row) : undefined;
  return (
    titled(statements.find(({ name }) => name) ?? above.find(isTitle)) ??
    named(/^\p{Ll}/u.test(inRow ?? '') ? undefined : inRow) ??
    (top && label && says(top.text, 'activity') ? { name: label, title: top } : undefined) ??
    named(activityIn(statements.slice(0, dated + 1)) ?? inRow) ??
    titled(
      statements.find((each) => each.alone && isTitle(each) && /^\P{Ll}/u.test(titleText(each))),
    ) ?? {
      name: activityIn(statements) ?? FILL_IN,
    }
  );
}

/** With no place so far, it is a short line that names a venue, or a name beside the time. */
function withPlace(statements: Statement[], name: string): Statement[] {
  if (statements.some(({ lines }) => lines.some(({ key }) => key === 'where'))) return statements;
  const placeOf = (statement: Statement) => {
    const { lines, runs, rest, alone, text } = statement;
    if (runs.some(hasTime))
      return rest.find(
        (each) =>
          !each.includes(name) &&
          !name.includes(each) &&
          /^\p{Lu}.*\d|^\p{Lu}\S+ \p{Lu}/u.test(each) &&
          wordCount(each) <= MOST_NAME_WORDS,
      );
    const isShort =
      alone && lines.length + runs.length === 0 && wordCount(text) <= MOST_TITLE_WORDS;
    return isShort && !/[!?:]|\.$/.test(text) && !says(text, 'cancelled')
      ? (placeIn(titleText(statement)) ?? PROPER_NAME.exec(titleText(statement))?.[0])
      : undefined;
  };
  const at = statements.findIndex(placeOf);
  const found = statements[at];
  const value = found && placeOf(found);
  return found && value
    ? statements.with(at, { ...found, lines: [...found.lines, { key: 'where', value }] })
    : statements;
}

function eventOf(statements: Statement[], guessing: Guessing, given?: string): Proposal[] {
  const { name, title } = given ? { name: given, title: undefined } : nameOf(statements);
  const others = withPlace(
    statements.filter((each) => each !== title),
    name,
  );
  // The day in a title counts only if no other line has one.
  const lent = title && !others.some(({ runs }) => runs.some(hasDays)) ? [title] : [];
  const from =
    guessing.from ?? others.flatMap(({ lines }) => lines).find(({ key }) => key === 'from')?.value;
  const whens = schedulesOf([...lent, ...others]).map((runs) =>
    whenOfRuns(runs, { ...guessing, from }),
  );
  const dates = whens.flatMap(({ lines }) => lines);
  const settings = settingsOf(
    others,
    whens.flatMap(({ unused }) => unused),
  );
  // Slots need an end.
  const hasEnd = dates.every(({ key, value }) => key !== 'when' || /\d-\d/.test(value));
  const usable = settings.filter(({ key, value }) => hasEnd || key !== 'kind' || value !== 'slots');
  return distinct([{ key: 'event', value: name.slice(0, MAX_NAME) }, ...dates, ...usable]);
}

interface Block {
  name?: string | undefined;
  statements: Statement[];
}

/** Each row that has a name, days and a time is an event. What follows the last row is for them all. */
function byRows(statements: Statement[]): [Statement[], Block[]] | undefined {
  // Rows with no name are events too, if each has its own number of places.
  const counts = statements.flatMap(({ runs, lines }) =>
    isWhole(runs) ? lines.filter(({ key }) => key === 'capacity').map(({ value }) => value) : [],
  );
  const title = new Set(counts).size > 1 ? statements.find(isTitle) : undefined;
  const rowName = (row: Statement) =>
    nameIn(row) ?? (title && `${titleText(title)}, ${row.runs.join(' ')}`);
  const isRow = (each: Statement) => isWhole(each.runs) && rowName(each) !== undefined;
  const places = [...statements.keys()].filter((at) => statements[at] && isRow(statements[at]));
  const [first = 0, last = 0] = [places[0], places.at(-1)];
  if (places.length < 2 || statements.some(({ name }) => name)) return undefined;
  const end = last - first < places.length ? last + 1 : statements.length;
  const blocks = new Map<string, Block>();
  for (const [index, at] of places.entries()) {
    const [row, ...below] = statements.slice(at, places[index + 1] ?? end);
    if (!row) continue;
    const name = rowName(row);
    const isPlaced = row.lines.some(({ key }) => key === 'where');
    const remarks = row.rest.slice(1).map((value, index): Proposal => ({
      key: index === 0 && !isPlaced && /\d/.test(value) ? 'where' : 'description',
      value,
    }));
    const own = { ...row, lines: [...row.lines, ...remarks] };
    // The same class in another room is an event of its own.
    const key = JSON.stringify([fold(name ?? ''), own.lines]);
    blocks.set(key, { name, statements: [...(blocks.get(key)?.statements ?? []), own, ...below] });
  }
  const above = statements.slice(0, first).filter((each) => !isTitle(each));
  return [[...above, ...statements.slice(end)], [...blocks.values()]];
}

/** Each title with a schedule below it begins an event. */
function byTitles(statements: Statement[]): [Statement[], Block[]] {
  const mayBegin = (each: Statement, at: number) =>
    each.name !== undefined ||
    (isTitle(each) && each.alone && (each.opens || (statements[at + 1]?.runs.length ?? 0) > 0));
  const candidates = statements.flatMap((each, at) => (mayBegin(each, at) ? at : []));
  const starts = candidates.filter(
    (at, index) =>
      statements[at]?.name !== undefined ||
      isWhole(statements.slice(at, candidates[index + 1]).flatMap(({ runs }) => runs)),
  );
  if (starts.length < 2) return [[], [{ statements }]];
  const blocks = starts.map((at, index) => ({
    statements: statements.slice(at, starts[index + 1]),
  }));
  return [statements.slice(0, starts[0]).filter((each) => !isTitle(each)), blocks];
}

/** The lines of a config, in which `event` begins each event. None unless the text has a day or a time. */
export function readAnnouncement(text: string, guessing: Guessing): Proposal[] | undefined {
  const statements = statementsOf(text, guessing);
  if (statements.every(({ runs }) => runs.length === 0)) return undefined;
  const [shared, blocks] = byRows(statements) ?? byTitles(statements);
  const top = settingsOf(
    shared,
    shared.flatMap(({ runs }) => runs),
  );
  const from = guessing.from ?? top.find(({ key }) => key === 'from')?.value;
  const own = new Set(blocks.flatMap((block) => block.statements.map(({ text }) => text)));
  const common = statements.filter(({ text }) => !own.has(text));
  const kinds = blocks.map((block) => kindOf([...common, ...block.statements], guessing));
  const isOneKind = blocks.length > 1 && kinds.every((kind) => kind.length > 0);
  const events = blocks
    .slice(0, MAX_EVENTS)
    .flatMap((block, at) => [
      ...eventOf(block.statements, { ...guessing, from }, block.name),
      ...(kinds[at] ?? []),
    ]);
  // The first week of a term is the same for all its classes, so it is asked once.
  const isShared = ({ key, value }: Proposal) =>
    SHARED.includes(key) ||
    (key === 'kind' && isOneKind) ||
    (key === 'from' && value === FILL_IN && blocks.length > 1);
  return [
    ...distinct([...[...top, ...events].filter(isShared), ...top]),
    ...events.filter((line) => !isShared(line)),
  ];
}
