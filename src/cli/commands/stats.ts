import { personFields } from '../../history/export.js';
import { select } from '../../history/select.js';
import {
  isCounted,
  rolesText,
  ruleColumns,
  statsOf,
  type PersonStats,
} from '../../history/stats.js';
import { WORDS } from '../../languages/index.js';
import { capitalised } from '../../render/dates.js';
import { labelOf } from '../../render/label.js';
import { systemClock } from '../../time.js';
import { readHistory, type HistoryOptions } from '../bot/history.js';
import { print } from '../terminal/print.js';

const HEADS = ['Sign-ups', 'Attended', 'Absent', 'Average place'];

/** Names come last, since padding cannot align wide or right-to-left letters. */
function row(
  { person, signUps, attended, absent, averagePlace, byRule, roles }: PersonStats,
  heads: string[],
): string {
  const figures = [
    signUps,
    attended,
    absent,
    averagePlace?.toFixed(1) ?? '-',
    ...Object.values(byRule),
  ];
  const cells = heads.map((head, index) => String(figures[index]).padStart(head.length));
  return [...cells, labelOf(person) + rolesText(roles)].join('  ');
}

export async function stats(options: HistoryOptions & { json?: boolean }): Promise<number> {
  const { lists: all, events } = await readHistory(options.group);
  const lists = select(all, options, events).filter(isCounted);
  const people = statsOf(lists, systemClock.now());
  if (options.json) {
    const rows = people.map(({ person, averagePlace, byRule, ...counts }) => ({
      ...personFields(person),
      ...counts,
      ...byRule,
      averagePlace: averagePlace ?? null,
    }));
    process.stdout.write(`${JSON.stringify({ lists: lists.length, people: rows }, null, 2)}\n`);
  } else if (people.length === 0) {
    print('No sign-ups found.');
  } else {
    const total = `Lists: ${lists.length}. People: ${people.length}.`;
    const heads = [
      ...HEADS,
      ...ruleColumns(lists).map(({ heading }) => capitalised(heading(WORDS.en))),
    ];
    const rows = people.map((person) => row(person, heads));
    print([...heads, 'Name'].join('  '), rows.join('\n'), '', total);
  }
  return 0;
}
