import { toCalendar } from '../../../history/calendar.js';
import { calendarDates } from '../../state/calendar-dates.js';
import { refuse } from '../../typed/refusal.js';
import { asFile } from '../answers.js';
import { answersOnly } from '../command.js';

export const calendarCommand = answersOnly({
  who: 'anyone',
  inShortHelp: (lists) => lists.length === 0,
  takes: [],
  run(call) {
    const { known, groupId, words } = call;
    const dates = calendarDates(known.state, groupId, known.clock.now());
    if (dates.length === 0) refuse(words.reply.noDates);
    const content = toCalendar(dates, known.clock.now());
    return asFile(call, words.reply.calendar, {
      name: 'events.ics',
      mimeType: 'text/calendar',
      content,
    });
  },
});
