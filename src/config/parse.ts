import type { Language } from '../languages/index.js';
import { holdsFacts, languageOfText } from './announcements/index.js';
import { checkReactions } from './check-reactions.js';
import { tooLargeProblem } from './decode.js';
import type { Document, Section } from './document.js';
import { eventOf } from './event.js';
import { takeAsides } from './forms/asides.js';
import { readJson } from './forms/json.js';
import { isMarked, linesOf, type Line } from './forms/line.js';
import { readPlain } from './forms/plain.js';
import { MAX_CONFIG_BYTES, MAX_EVENTS } from './limits.js';
import { attempt, inOrder, type Findings, type Problem } from './problem.js';
import { readingsIn, zoneOf } from './readings.js';
import { unwrap } from './recognise.js';
import { deciding } from './schedule.js';
import { readSection, type ReadSection } from './schema.js';
import { BUILT_IN, settingsOf } from './settings.js';
import type { Config, FirstSeen, ParseContext } from './types.js';
import { readLanguage } from './values/simple.js';
import { UTC } from './values/timezone.js';

export type { ParseContext };

export type ParseResult =
  | { ok: true; config: Config; warnings: Problem[]; firstSeen: FirstSeen }
  | { ok: false; errors: Problem[]; language: Language | undefined };

/** Found in the bare text, so that a config too broken to read is still answered in its language. */
function languageIn(text: string): Language | undefined {
  const typed = /(?:^|[{,])[^\p{L}\n#/]{0,20}language\P{L}{0,3}:\P{L}{0,6}(\p{L}+)/imu.exec(
    text,
  )?.[1];
  return typed === undefined ? undefined : attempt(1, [], () => readLanguage(typed, 'language'));
}

/** The language that a config states first, or else that of its keys unless they are English. */
function languageOf({ defaults, events, language }: Document): Language | undefined {
  const stated = [defaults, ...events].flatMap(({ entries }) => entries.language ?? [])[0];
  const named = stated && attempt(1, [], () => readLanguage(stated.text, 'language'));
  return named ?? (language === 'en' ? undefined : language);
}

function unanimous<T>(values: T[]): T | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function configOf(
  document: Document,
  context: ParseContext,
  findings: Findings,
  firstSeen: FirstSeen,
): Config {
  const { errors, warnings } = findings;
  const excess = document.events[MAX_EVENTS];
  if (excess) errors.push({ line: excess.line, code: 'too-many-events', limit: MAX_EVENTS });
  const typed = [document.defaults, ...document.events.slice(0, MAX_EVENTS)];
  takeAsides(typed);

  // A zone written once, anywhere, holds for the events that name none.
  const zones = typed.map(zoneOf);
  const shared = zones[0] ?? unanimous(zones.filter(Boolean));
  const scope = { ...context, language: languageOf(document), seen: firstSeen };
  const read = (section: Section) =>
    readSection(
      section,
      readingsIn({ ...scope, timezone: zoneOf(section) ?? shared ?? UTC }, errors),
      errors,
    );
  const top = read(document.defaults);
  const sections = typed.slice(1).map(read);
  const inherited = settingsOf(top.values, {
    ...BUILT_IN,
    language: document.language ?? BUILT_IN.language,
    timezone: shared ?? UTC,
    ...(!shared && { showsZone: true }),
  });
  const events = sections.map((own) => eventOf([own, top], inherited, context, findings));
  // The dates of a periodic-queue-bot file carry their own offsets, so it needs no zone.
  const hasOffset = (own: ReadSection) =>
    deciding([own, top], 'when', 'initial_date').values.initial_date?.offset !== undefined;
  const zoneless =
    shared || top.entries.timezone ? [] : sections.filter(({ entries }) => !entries.timezone);
  const unplaced = zoneless.find((own) => !hasOffset(own));
  if (unplaced) errors.push({ line: unplaced.line, code: 'no-timezone' });
  else if (zoneless[0]) warnings.push({ line: zoneless[0].line, code: 'in-utc' });

  const accepts = [...new Set([top, ...sections].flatMap(({ values }) => values.accepts ?? []))];
  if (events.length === 0) {
    if (top.values.reactions) checkReactions(inherited, [top], context, findings);
    const explained = document.emptyOnPurpose || accepts.length > 0;
    // An announcement is asked one question, and not one for each of its lines.
    const others = errors.filter(({ code }) => code !== 'unclear-line');
    if (!explained && (others.length < errors.length || others.length === 0 || top.entries.when))
      findings.errors = [...others, { line: 1, code: 'no-events' }];
  }
  // With one event, people often put these two under it. They are then the group's as well.
  const settings = events.map((event) => event.settings);
  const language =
    top.values.language ?? unanimous(settings.map((each) => each.language)) ?? inherited.language;
  const timezone =
    top.values.timezone ?? unanimous(settings.map((each) => each.timezone)) ?? inherited.timezone;
  const defaults = { ...inherited, language, timezone };
  return { language, timezone, organizers: defaults.organizers, accepts, defaults, events };
}

/** Looking for facts is slow. Past two messages' worth of loose text, all of it is asked about. */
const MOST_SEARCHED = 8192;

function ruleTest(): (line: string) => boolean {
  let searched = 0;
  return (line) => (searched += line.length) > MOST_SEARCHED || holdsFacts(line);
}

const UNREADABLE = [
  'bad-date',
  'bad-when',
  'bad-duration',
  'bad-number',
  'bad-amount',
  'bad-value',
];

/** `from 8 players` only begins like a key. A poster is asked one question, and none about its lines. */
function questionsAbout(lines: Line[], errors: Problem[]): Problem[] {
  const asked = errors.map((problem): Problem => {
    const line = lines[problem.line - 1];
    const isSentence =
      line?.key &&
      UNREADABLE.includes(problem.code) &&
      !isMarked(line) &&
      /\p{L}/u.test(line.value) &&
      (line.spelling?.word !== line.key || problem.code === 'bad-date');
    return isSentence ? { line: line.line, code: 'unclear-line', value: line.raw } : problem;
  });
  const has = (code: Problem['code']) => asked.some((problem) => problem.code === code);
  const isPoster = has('no-events')
    ? lines.some(({ key, text, comment }) => !key && !comment && text)
    : has('unclear-line') &&
      !lines.some(({ key, part }) => key === 'event' || (key === 'when' && !part));
  return isPoster ? [{ line: 1, code: 'no-events' }] : asked;
}

/** Reads either form, and reports every mistake that it can find. */
export function parseConfig(text: string, context: ParseContext = {}): ParseResult {
  if (Buffer.byteLength(text) > MAX_CONFIG_BYTES) {
    return { ok: false, errors: [tooLargeProblem()], language: languageIn(text) };
  }
  const findings: Findings = { errors: [], warnings: [] };
  const { body, json } = unwrap(text);
  const mayBeRule = ruleTest();
  const document = json
    ? readJson(body, findings, mayBeRule)
    : readPlain(body, findings, mayBeRule);
  const firstSeen: FirstSeen = {};
  const config = document && configOf(document, context, findings, firstSeen);
  if (config && findings.errors.length === 0) {
    return { ok: true, config, warnings: inOrder(findings.warnings), firstSeen };
  }
  const lines = json ? [] : linesOf(body);
  const isProse = !json && !lines.some(({ key }) => key === 'event');
  const language =
    (document && languageOf(document)) ??
    languageIn(text) ??
    (isProse && body.trim() ? languageOfText(body) : undefined);
  return { ok: false, errors: inOrder(questionsAbout(lines, findings.errors)), language };
}
