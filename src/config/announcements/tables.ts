/** Rewrites a pasted timetable so that each of its rows has its own day. */
import { spellingOf } from '../forms/keys.js';
import { readKeyLine } from '../forms/line.js';
import { shapeOf, tokensOf } from '../values/shape.js';
import { has, withoutGlue } from '../values/tokens.js';
import { says } from '../words/lookup.js';
import { bare, EMOJI } from './facts.js';
import { takeCounts } from './figures.js';
import { splitSchedule } from './schedule-words.js';

const cellsOf = (line: string) =>
  line
    .replace(/^ *\||\| *$/g, '')
    .split(/[,;]\S.*\p{L}[,;]\S|\p{L}[,;]\S.*[,;]\S/u.test(line) ? /[,;]/ : /[\t|│]| {3,}/)
    .map((cell) => cell.trim());

const plain = (text: string) => bare(text.replace(EMOJI, ''));

function isDay(text: string): boolean {
  return (
    ['days', 'date'].includes(shapeOf(plain(text))) &&
    has(tokensOf(plain(text)), 'weekdays', 'date', 'month')
  );
}

/** `1 тиждень` or `Чисельник` above the days of that week. */
const isWeek = (text: string) =>
  !isDay(text) &&
  /^\P{L}*\p{L}+\P{L}*(?: \p{L}+)?$/u.test(plain(text)) &&
  shapeOf(`${plain(text)} Mon`) === 'days' &&
  has(withoutGlue(tokensOf(plain(text))), 'cycle', 'period');

/** After the number of the lesson, if it has one. */
const LEADING_TIME =
  /^\P{L}{0,4}?(?:\d(?:\.(?!\d\d(?![:.]))|\)| пара[,:]?|\t| \|) *)?\(?(?=\d\d?(?:[:.]\d\d|(?:-\d\d?)? ?(?:[ap]m|h|uhr)))/iu;

/** What the heading of a column says about its cells. */
function cellUnder(heading: string, cell: string): string {
  const key = spellingOf(heading)?.key;
  if (/^[-–—]*$/.test(cell) || /^(?:#|№|пара)$/i.test(heading)) return '';
  if (key === 'where') return `📍 ${cell}`;
  if (key === 'capacity') return `max ${cell}`;
  return key === 'cost' || says(heading, 'price') ? `${heading} ${cell}` : cell;
}

/** Tables with a heading: days across and times down, or one column for each thing. */
function withoutHeadings(lines: string[]): string[] {
  let headings: string[] = [];
  let dayAbove = '';
  return lines.flatMap((line) => {
    const cells = cellsOf(line);
    if (cells.length < 2) return line;
    if (cells.every((cell) => /^[-:=+ ]*$/.test(cell))) return [];
    const isGrid = (row: string[]) => row.filter(isDay).length > 1;
    const named = cells.filter((cell) => spellingOf(cell) !== undefined).length;
    if (!/\d:\d/.test(line) && (isGrid(cells) || (named > 1 && !/\d/.test(line)))) {
      headings = cells;
      return [];
    }
    if (isGrid(headings)) {
      // The corner of the table is lost when its row is copied.
      const days =
        headings.length < cells.length && isDay(headings[0] ?? '') ? ['', ...headings] : headings;
      const [first = ''] = cells;
      return cells.flatMap((cell, at) =>
        isDay(days[at] ?? '') && /[\p{L}\d]/u.test(cell)
          ? `${days[at] ?? ''} | ${first} | ${cell}`
          : [],
      );
    }
    // A day is written once for all of its rows.
    if (isDay(cells[0] ?? '')) dayAbove = cells[0] ?? '';
    const filled = cells[0] === '' ? cells.with(0, dayAbove) : cells;
    const row = filled.map((cell, at) => cellUnder(headings[at] ?? '', cell));
    return [
      ...row.filter((cell) => !cell.startsWith('📍')),
      ...row.filter((cell) => cell.startsWith('📍')),
    ].join(' | ');
  });
}

/** Days as headings, with a line for each time below them. One such day is more likely a programme. */
function withDayInEachRow(lines: string[]): string[] {
  // Shifts are told from a programme by their numbers of people. Their day can end the title.
  const isShifts =
    lines.filter((line) => LEADING_TIME.test(line) && takeCounts(line).counts.length > 0).length >
    1;
  const dayIn = (line = '') =>
    [plain(line), ...(isShifts ? splitSchedule(plain(line)).runs : [])].find(isDay);
  const heads = (at: number) =>
    dayIn(lines[at]) !== undefined &&
    LEADING_TIME.test(lines.slice(at + 1).find((line) => line.trim()) ?? '');
  const days = new Set([...lines.keys()].filter(heads));
  const hasTitle = lines
    .slice(0, Math.min(...days))
    .some((line) => /^[^:]+$/.test(line.trim()) || readKeyLine(line).key === 'event');
  const inRows = days.size > 1 || !hasTitle || isShifts;
  let [week, day] = ['', ''];
  return lines.flatMap((line, at) => {
    if (isWeek(line) && lines.filter(isWeek).length > 1) week = plain(line);
    else if (inRows && days.has(at)) day = dayIn(line) ?? '';
    else if (day && LEADING_TIME.test(line))
      return `${week} ${day} | ${line.replace(LEADING_TIME, '')}`;
    else return week && /\d[:.]\d\d/.test(line) ? `${week} ${line}` : line;
    return [];
  });
}

/** `Monday: 6pm Juniors, 7pm Seniors` is two rows. */
function oneEventARow(line: string): string[] {
  const [, day = '', rest = ''] = /^([^:\d]+): (.+)/.exec(line) ?? [];
  const items = rest.split(/[,;] /);
  const isRow = (item: string) => LEADING_TIME.test(item) && has(tokensOf(item), 'unknown');
  return items.length > 1 && isDay(day) && items.every(isRow)
    ? items.map((item) => `${day} ${item}`)
    : [line];
}

export const asRows = (lines: string[]): string[] =>
  withDayInEachRow(withoutHeadings(lines.flatMap(oneEventARow)));
