import { outcomeOf, tallyOf } from '../../../render/list.js';
import { upcoming } from '../../state/upcoming.js';
import { INFO, MOST_LISTS, nameAndDate, openLists } from '../answers.js';
import { answersOnly } from '../command.js';

const NEXT_DATES = 5;

export const listCommand = answersOnly({
  who: 'anyone',
  inShortHelp: () => true,
  takes: [],
  run(call) {
    const { known, groupId, words, locale } = call;
    const open = openLists(call)
      .slice(0, MOST_LISTS)
      .map((occurrence) => {
        const notes = occurrence.poll
          ? []
          : (outcomeOf(occurrence, locale) ?? tallyOf(occurrence, locale));
        return `• ${[nameAndDate(occurrence, call), notes].flat().join(' · ')}`;
      });
    const next = upcoming(known.state, groupId, known.clock.now(), NEXT_DATES).map((date) => {
      const outcome = outcomeOf(date, locale) ?? [];
      return `• ${[nameAndDate({ ...date.event, ...date.timing }, call), outcome].flat().join(' · ')}`;
    });
    const lines = [
      ...(open.length > 0 ? [words.reply.openLists, ...open] : [words.reply.noList]),
      ...(next.length > 0 ? ['', words.reply.nextDates, ...next] : []),
    ];
    return { text: `${INFO} ${lines.join('\n')}` };
  },
});
