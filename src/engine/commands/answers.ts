/** Commands that only tell something. */
import { toCalendar } from '../../history/calendar.js';
import { toCsv, toJson } from '../../history/export.js';
import { dayRange } from '../../history/range.js';
import { namesLike } from '../../history/select.js';
import { statsOf } from '../../history/stats.js';
import { dateOf, timeOf } from '../../render/dates.js';
import { clipped } from '../../render/head.js';
import { outcomeOf, tallyOf } from '../../render/list.js';
import { expectedTimes } from '../../render/rows.js';
import { nameOf } from '../../roster/name.js';
import { awaitsDraw } from '../../roster/phases.js';
import { rowsOf } from '../../roster/seats.js';
import type { Occurrence } from '../../roster/types.js';
import { openIn } from '../lookup.js';
import { calendarDates, upcoming } from '../upcoming.js';
import { misused, refuse, type Answer, type Call } from './call.js';

const MOST_LISTS = 15;
const NEXT_DATES = 5;
const MOST_PEOPLE = 40;

export const INFO = 'ℹ️';

export const nameAndDate = (
  { settings, starts, poll }: Pick<Occurrence, 'settings' | 'starts' | 'poll'>,
  { locale }: Call,
) => `${clipped(settings.name, 60)}${poll ? ' 🗳' : `, ${dateOf(starts, locale)}`}`;

const openLists = ({ ctx, groupId }: Call) =>
  openIn(ctx.ledger.state, groupId)
    .map(({ occurrence }) => occurrence)
    .sort((a, b) => a.starts - b.starts);

export function list(call: Call): Answer {
  const { ctx, groupId, words, locale } = call;
  const open = openLists(call)
    .slice(0, MOST_LISTS)
    .map((occurrence) => {
      const notes = occurrence.poll
        ? []
        : (outcomeOf(occurrence, locale) ?? tallyOf(occurrence, locale));
      return `• ${[nameAndDate(occurrence, call), notes].flat().join(' · ')}`;
    });
  const next = upcoming(ctx.ledger.state, groupId, ctx.clock.now(), NEXT_DATES).map(
    ({ event, timing }) => `• ${nameAndDate({ ...event, ...timing }, call)}`,
  );
  const lines = [
    ...(open.length > 0 ? [words.reply.openLists, ...open] : [words.reply.noList]),
    ...(next.length > 0 ? ['', words.reply.nextDates, ...next] : []),
  ];
  return { text: `${INFO} ${lines.join('\n')}` };
}

export function me(call: Call): Answer {
  const { message, words, locale } = call;
  const lines = openLists(call).flatMap((occurrence) => {
    const rows = rowsOf(occurrence.list, occurrence.settings.capacity);
    const index = rows.findIndex(({ person }) => person.id === message.from.id);
    const entry = rows[index];
    if (!entry) return [];
    const time = expectedTimes(occurrence, rows).get(entry);
    const place = (entry.seats > 0 ? words.reply.place : words.reply.waitingPlace)(index + 1);
    const standing =
      outcomeOf(occurrence, locale) ?? (awaitsDraw(occurrence) ? words.reply.inDraw : place);
    return `${nameAndDate(occurrence, call)}: ${standing}${time === undefined ? '' : ` · ${timeOf(time, locale)}`}`;
  });
  return { text: `${INFO} ${lines.slice(0, MOST_LISTS).join('\n') || words.reply.nowhere}` };
}

/** The group's history, narrowed by an event's name and by `FROM..UNTIL` in the argument. */
async function history(call: Call, argument: string) {
  const { ctx, groupId, locale, words } = call;
  const [typed = '', from, until] = /(\S*)\.\.(\S*)/.exec(argument) ?? [];
  const range = dayRange(from, until, locale.timezone) ?? misused(call);
  const all = await ctx.store.occurrences({ groupId, ...range });
  const names = namesLike(
    argument.replace(typed, ''),
    all.map(({ settings }) => settings.name),
  );
  const named = all.filter(({ settings }) => names.includes(settings.name));
  return named.some(({ list }) => list.entries.length > 0) ? named : refuse(words.reply.noHistory);
}

export async function stats(call: Call): Promise<Answer> {
  const { ctx, words, message } = call;
  const people = statsOf(await history(call, call.argument), ctx.clock.now());
  const shown = people.filter(
    ({ person }, index) => index < MOST_PEOPLE || person.id === message.from.id,
  );
  const number = new Intl.NumberFormat(words.locale, { maximumFractionDigits: 1 });
  const lines = shown.map(({ person, signUps, attended, absent, averagePlace }) => {
    const place = averagePlace === undefined ? '–' : number.format(averagePlace);
    return `${nameOf(person)}: ${[signUps, attended, absent, place].join(' · ')}`;
  });
  const more = people.length > shown.length ? [words.poll.more(people.length - shown.length)] : [];
  return { text: [`📊 ${words.reply.statsHead}`, ...lines, ...more].join('\n') };
}

const asFile = ({ words }: Call, caption: string, file: Answer['file']): Answer => ({
  text: `${INFO} ${caption}`,
  file,
  withoutFile: `${INFO} ${words.reply.noFiles}`,
});

export function calendar(call: Call): Answer {
  const { ctx, groupId, words } = call;
  const dates = calendarDates(ctx.ledger.state, groupId, ctx.clock.now());
  if (dates.length === 0) refuse(words.reply.noDates);
  const content = toCalendar(dates, ctx.clock.now());
  return asFile(call, words.reply.calendar, {
    name: 'events.ics',
    mimeType: 'text/calendar',
    content,
  });
}

export async function exportHistory(call: Call): Promise<Answer> {
  const { ctx, words, argument } = call;
  const json = /^json\b/i.test(argument);
  const occurrences = await history(call, argument.replace(/^(?:json|csv)\b/i, ''));
  const content = (json ? toJson : toCsv)(occurrences, ctx.ledger.state.groups, ctx.clock.now());
  const [name, mimeType] = json
    ? ['history.json', 'application/json']
    : ['history.csv', 'text/csv'];
  return asFile(call, words.reply.export, { name, mimeType, content });
}
