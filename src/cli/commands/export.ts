import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { calendarDates, isChosen } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import { toCalendar, type CalendarDate } from '../../history/calendar.js';
import { toCsv, toJson } from '../../history/export.js';
import { toJournal } from '../../history/journal/export.js';
import { creditChosen, selectCredit, toLedger } from '../../history/ledger-export.js';
import { select } from '../../history/select.js';
import { WORDS } from '../../languages/index.js';
import { RULE_FILES } from '../../rules/actions.js';
import type { GroupRecord, State } from '../../store/state.js';
import { systemClock } from '../../time.js';
import { noDatabase, readHistory, type HistoryOptions } from '../bot/history.js';
import { databasePath, envPath, sessionPath } from '../home/paths.js';
import { writePrivateFile } from '../home/private-file.js';
import { print } from '../terminal/print.js';

const FORMATS = ['csv', 'json', 'ics', 'jsonl'] as const;

/** Endings that promise a format which queuebot does not write. Others, such as .txt, promise none. */
const FOREIGN_ENDING =
  /^(xls[xmb]?|ods|numbers|docx?|odt|rtf|pdf|html?|xml|ya?ml|parquet|sql|sqlite3?|db|zip|gz|tgz|7z|png|jpe?g)$/;

interface Options extends HistoryOptions {
  /** `ledger` and the rules' files are CSV too, and `journal` is JSON lines. */
  format?: 'csv' | 'json' | 'ics' | 'ledger' | 'journal' | 'table' | undefined;
  delimiter?: string | undefined;
  out?: string | undefined;
}

/** A shared list is open in several groups, but must appear in the calendar only once. */
function datesOf(state: State, groups: GroupRecord[], now: number): CalendarDate[] {
  const ids = groups.filter(isChosen).map(({ id }) => id);
  const hosts = new Map(Object.values(state.occurrences).map((one) => [one.settings, one.groupId]));
  const dates = ids.flatMap((id) =>
    calendarDates(state, id, now).filter(({ settings }) => {
      const host = hosts.get(settings) ?? id;
      return host === id || !ids.includes(host);
    }),
  );
  return dates.sort((a, b) => a.starts - b.starts);
}

const real = (path: string) => (existsSync(path) ? realpathSync(path) : path);

function save(path: string, content: string): void {
  const found = existsSync(path) ? statSync(path) : undefined;
  if (found?.isDirectory()) throw new OwnerError(`${path} is a folder. Give --out a file name.`, 2);
  // A pipe or a device must be written to, not replaced.
  if (found && !found.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const own = [databasePath(), `${databasePath()}-wal`, sessionPath(), envPath()].map(real);
  if (own.includes(real(path))) {
    throw new OwnerError(`queuebot needs ${path} itself. Give --out another file name.`, 2);
  }
  writePrivateFile(real(path), content);
  print(`Saved to ${path}.`);
}

function formatOf({ format, out = '' }: Options): (typeof FORMATS)[number] {
  const ending = extname(out)
    .slice(1)
    .toLowerCase()
    .replace(/^ndjson$/, 'jsonl');
  const named = FORMATS.find((name) => name === ending);
  const written =
    format === 'ledger' || format === 'table'
      ? 'csv'
      : format === 'journal'
        ? 'jsonl'
        : (format ?? named ?? 'csv');
  if (named ? named === written : !FOREIGN_ENDING.test(ending)) return written;
  const advice = written === 'csv' && !named ? ' Spreadsheets open such a file.' : '';
  throw new OwnerError(
    `The export is ${written.toUpperCase()}, not .${ending}. Give --out a name that ends in .${written}.${advice}`,
    2,
  );
}

const DELIMITERS = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['\\t', '\t'],
]);

function delimiterOf({ delimiter: typed }: Options, format: string): string | undefined {
  if (typed === undefined) return undefined;
  if (format !== 'csv')
    throw new OwnerError(`--delimiter is for CSV, not ${format}. Leave it out.`, 2);
  const delimiter = DELIMITERS.get(typed.toLowerCase()) ?? typed;
  if (/^[^\p{L}\p{N}"'\r\n]$/u.test(delimiter)) return delimiter;
  throw new OwnerError(
    `--delimiter takes one sign, and no letter, digit or quotation mark. Write --delimiter ";" or --delimiter tab.`,
    2,
  );
}

export async function exportHistory(options: Options): Promise<number> {
  const { out = '-' } = options;
  const format = formatOf(options);
  const delimiter = delimiterOf(options, format);
  if (!existsSync(databasePath())) throw new OwnerError(`Nothing was exported: ${noDatabase()}`);
  const entries = format === 'jsonl' ? {} : { decisions: true };
  const { state, groups, events, lists, bills, journal } = await readHistory(
    options.group,
    entries,
  );
  const now = systemClock.now();
  const chosen = () => select(lists, options, events);
  const names = [...events, ...lists.map(({ settings }) => settings.name)];
  const content = {
    ledger: () =>
      toLedger(
        [...select(bills, options, names), ...selectCredit(state, groups, options)],
        state.groups,
        delimiter,
      ),
    ics: () => toCalendar(select(datesOf(state, groups, now), options, events), now),
    csv: () =>
      RULE_FILES.find(({ name }) => name === options.format)?.write(chosen(), {
        groups: state.groups,
        now,
        words: WORDS.en,
        delimiter: delimiter ?? ',',
      }) ?? toCsv(chosen(), state.groups, now, delimiter),
    json: () => toJson(chosen(), state.groups, now, journal),
    jsonl: () =>
      toJournal(journal, chosen(), creditChosen(state, groups, options), state.groups, now),
  }[options.format === 'ledger' ? 'ledger' : format]();
  if (out === '-') process.stdout.write(content);
  else save(resolve(out), content);
  return 0;
}
