import { createReadStream } from 'node:fs';
import { DateTime } from 'luxon';
import { decodeFile, MAX_CONFIG_BYTES } from '../../config/decode.js';
import { draftOf, type ConfigDraft } from '../../config/draft/index.js';
import { SETTINGS } from '../../config/keys/index.js';
import { parseConfig } from '../../config/parse.js';
import { inOrder } from '../../config/problem.js';
import { isConfigText } from '../../config/recognise.js';
import type { Event, Problem } from '../../config/types.js';
import { messageOf, OwnerError } from '../../errors.js';
import type { Language } from '../../languages/index.js';
import { draftBlocks } from '../../render/config-replies.js';
import { previewPost } from '../../render/preview.js';
import { describeProblem } from '../../render/problems.js';
import { understood } from '../../render/understood.js';
import { reachToday } from '../../schedule/reach.js';
import { timings, type Cursor } from '../../schedule/series.js';
import { before } from '../../schedule/span.js';
import type { Timing } from '../../schedule/types.js';
import { print, printable } from '../terminal/print.js';

interface Options {
  from?: string | undefined;
  count?: string | undefined;
  json?: boolean | undefined;
}

interface Checked {
  event: Event;
  coming: Timing[];
}

const DEFAULT_COUNT = 5;
const MOST_COUNT = 100_000;

function countOf(typed: string | undefined): number {
  if (typed === undefined) return DEFAULT_COUNT;
  if (/^\d+$/.test(typed) && Number(typed) >= 1 && Number(typed) <= MOST_COUNT)
    return Number(typed);
  throw new OwnerError(`--count takes a whole number from 1 to ${MOST_COUNT}, not "${typed}".`, 2);
}

/** A time with no offset is in `zone`. */
function fromOf(typed: string | undefined, zone: string): number {
  if (typed === undefined) return Date.now();
  const from = DateTime.fromISO(typed.trim().replace(' ', 'T'), { zone });
  if (from.isValid && /^\d{4}-?[\dW]/.test(typed.trim())) return from.toMillis();
  const examples = '2027-03-01 or 2027-03-01T18:00:00Z';
  throw new OwnerError(`--from takes an ISO time such as ${examples}, not "${typed}".`, 2);
}

/** Stops just past the size limit, so that an endless input is refused too. */
async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = file === '-' ? process.stdin : createReadStream(file);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_CONFIG_BYTES) break;
    }
  } catch (error) {
    const fix = 'Give the path of a config file, or - for standard input.';
    throw new OwnerError(`Cannot read ${file} (${messageOf(error)}). ${fix}`, 2);
  }
  return Buffer.concat(chunks);
}

function firstTimings(event: Event, from: number, count: number, cursor?: Cursor): Timing[] {
  const first: Timing[] = [];
  for (const timing of timings(event, from, cursor)) if (first.push(timing) === count) break;
  return first;
}

/** Bypasses `print`, which would replace control characters in names. */
function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

function asJson({ event, coming }: Checked) {
  const { settings } = event;
  const { name, timezone, closes, remind } = settings;
  const iso = (at: number) => new Date(at).toISOString().replace('.000Z', 'Z');
  return {
    name,
    ...Object.fromEntries(
      SETTINGS.flatMap((key) => Object.entries(key.json?.(settings[key.setting], settings) ?? {})),
    ),
    occurrences: coming.map(({ number, opens, starts, ends }) => ({
      number,
      opens: iso(opens),
      starts: iso(starts),
      closes: closes ? iso(before(starts, closes, timezone)) : null,
      ends: iso(ends),
      reminds: [...new Set(remind.map((lead) => before(starts, lead, timezone)))]
        .filter((at) => at < starts)
        .sort((a, b) => a - b)
        .map(iso),
    })),
  };
}

function asText({ event, coming }: Checked, language: Language): string {
  const { settings } = event;
  const { name, timezone: zone } = settings;
  const local = (at: number) =>
    DateTime.fromMillis(at, { zone, locale: 'en' })
      .toFormat('ccc yyyy-MM-dd HH:mm:ss')
      .replace(/:00$/, '');
  const width = String(Math.max(0, ...coming.map(({ number }) => number))).length + 1;
  const rows = coming.map(
    ({ number, opens, starts }) =>
      `  ${`#${number}`.padStart(width)}  ${local(starts)}   posted ${local(opens)}`,
  );
  const post = coming[0] ? ['', previewPost(settings, coming[0]).replace(/^/gm, '  │ ')] : [];
  const facts = understood(event, language).map((fact) => fact.replace(/^/gm, '  '));
  const dates = coming[0] ? rows : ['  No dates to come.'];
  return [`${name} (${zone})`, ...facts, '', ...dates, ...post, ''].join('\n');
}

const located = (problems: Problem[], language: Language) =>
  problems.map((problem) => ({ line: problem.line, message: describeProblem(problem, language) }));

function report(kind: string, problems: Problem[], file: string, language: Language): void {
  const source = file === '-' ? 'stdin' : file;
  for (const problem of problems) {
    const message = describeProblem(problem, language);
    process.stderr.write(`${printable(`${source}, line ${problem.line}: ${kind}: ${message}`)}\n`);
  }
}

/** Only the draft goes to standard output, so that it can be saved as a file. */
function printDraft(draft: ConfigDraft, language: Language): void {
  const { intro, blocks } = draftBlocks(draft, language);
  process.stderr.write(`\n${intro}\n`);
  print(...blocks.map(({ label, code }) => label + code));
}

/** Validates a config with no login and no settings. Resolves to the exit code. */
export async function check(file: string, options: Options): Promise<number> {
  const count = countOf(options.count);
  // Report a bad --from now, before waiting for standard input.
  fromOf(options.from, 'utc');
  const refuse = (problems: Problem[], language: Language = 'en', draft?: ConfigDraft) => {
    if (options.json) printJson({ errors: located(problems, language), draft: draft?.text });
    else {
      report('error', problems, file, language);
      if (draft) printDraft(draft, language);
    }
    return 1;
  };

  const decoded = decodeFile(await readBytes(file));
  if ('problem' in decoded) return refuse([decoded.problem]);
  const { text } = decoded;
  // Dates with no year count from `--from`, which can itself be in the config's zone.
  const inUtc = fromOf(options.from, 'utc');
  const first = parseConfig(text, { now: inUtc });
  const from = first.ok && options.from ? fromOf(options.from, first.config.timezone) : inUtc;
  const rereads = first.ok && from !== inUtc && Object.keys(first.firstSeen).length > 0;
  const parsed = rereads ? parseConfig(text, { now: from }) : first;
  if (!parsed.ok) {
    const { errors, language = 'en' } = parsed;
    return refuse(errors, language, draftOf(text, errors, { now: from, language }));
  }
  const { config } = parsed;
  const reach = await reachToday(config, from);
  if (!reach.ok) return refuse(reach.errors, config.language);

  const checked = config.events.map((event) => ({
    event,
    coming: firstTimings(event, from, count, reach.cursors[event.key]),
  }));
  // A file needs no tag, since its caption marks it, so the lack of one is no error.
  const untagged: Problem[] = isConfigText(text) ? [] : [{ line: 1, code: 'no-tag' }];
  const warnings = inOrder([...untagged, ...parsed.warnings, ...reach.warnings]);
  const { language } = config;
  if (options.json)
    printJson({ events: checked.map(asJson), warnings: located(warnings, language) });
  else {
    const verdict = `The config is valid${checked[0] ? '' : ', with no events'}.`;
    print(...checked.map((each) => asText(each, language)), verdict);
  }
  report('warning', warnings, file, language);
  return 0;
}
