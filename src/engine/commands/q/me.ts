import { conditionsOf } from '../../../list/answers/conditions.js';
import { recognise } from '../../../list/people/recognise.js';
import { awaitsDraw, isFixed, isOpen } from '../../../list/phases.js';
import { shownRows } from '../../../list/seating/places.js';
import { rowNumbers } from '../../../list/shared-rows.js';
import type { Entry, Occurrence } from '../../../list/types.js';
import { timeOf } from '../../../render/dates.js';
import { outcomeOf } from '../../../render/list.js';
import { partNotes } from '../../../render/parts.js';
import { expectedTimes } from '../../../render/rows.js';
import { RULE_ACTIONS } from '../../../rules/actions.js';
import { INFO, MOST_LISTS, nameAndDate, openLists } from '../answers.js';
import { answersOnly, withList } from '../command.js';

const stillWaits = (occurrence: Occurrence, { seats, status }: Entry) =>
  seats === 0 &&
  status !== 'absent' &&
  isOpen(occurrence) &&
  !isFixed(occurrence) &&
  !awaitsDraw(occurrence);

export const meCommand = answersOnly({
  who: 'anyone',
  inShortHelp: withList(),
  takes: [],
  async run(call) {
    const { message, words, locale } = call;
    const own = openLists(call).flatMap((occurrence) => {
      const rows = shownRows(occurrence);
      const entry = rows.find(({ person }) => person.id === message.from.id);
      const row = rowNumbers(rows).get(message.from.id) ?? 0;
      const { needs } =
        conditionsOf(recognise(occurrence.list, [message.from])).find(
          ({ person }) => person.id === message.from.id,
        ) ?? {};
      if (needs !== undefined) {
        const standing = outcomeOf(occurrence, locale) ?? words.conditions.youIf(needs);
        return { occurrence, line: `${nameAndDate(occurrence, call)}: ${standing}` };
      }
      if (!entry) return [];
      const time = expectedTimes(occurrence, rows).get(entry);
      const place =
        entry.status === 'absent'
          ? words.reply.markedAbsent
          : (entry.seats > 0 ? words.reply.place : words.reply.waitingPlace)(row);
      const standing =
        outcomeOf(occurrence, locale) ?? (awaitsDraw(occurrence) ? words.reply.inDraw : place);
      const details =
        time === undefined ? partNotes(occurrence, entry, locale) : [timeOf(time, locale)];
      const line = `${nameAndDate(occurrence, call)}: ${[standing, ...details].join(' · ')}`;
      return { occurrence, line, entry };
    });
    const lines: string[] = [];
    for (const { occurrence, line, entry } of own.slice(0, MOST_LISTS)) {
      lines.push(line);
      if (!entry || !stillWaits(occurrence, entry)) continue;
      for (const { me } of RULE_ACTIONS)
        lines.push(...((await me?.waiting?.(call, occurrence, entry)) ?? []));
    }
    const foot = RULE_ACTIONS.flatMap(({ me }) => me?.foot?.(call) ?? []);
    const standings = lines.join('\n') || words.reply.nowhere;
    return { text: [`${INFO} ${standings}`, ...foot].join('\n') };
  },
});
