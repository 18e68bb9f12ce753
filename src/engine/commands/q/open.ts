import { namesLike } from '../../../history/select.js';
import { clipped } from '../../../render/head.js';
import { activeEvents, listOf, nextDates } from '../../state/upcoming.js';
import { openingOf } from '../../state/opening.js';
import { choiceIn } from '../../typed/list-choice.js';
import { refuse } from '../../typed/refusal.js';
import { opensList } from '../command.js';
import { freeText, optional } from '../parameters.js';

/** Of each event, when a date says which one to post. */
const MOST_DATES = 100;
/** Of each event otherwise. A post that says "cancelled" is passed over. */
const NEXT_DATES = 5;

export const openCommand = opensList({
  who: 'organizers',
  inShortHelp: (lists) => lists.length === 0,
  takes: [{ ...optional(freeText('')), label: 'EVENT' }],
  run({ known: { state, clock }, groupId, words, terms, locale }, typed = '') {
    const now = clock.now();
    const all = [...new Set(activeEvents(state, groupId).map(({ settings }) => settings.name))];
    if (all.length === 0) refuse(words.reply.noDates);
    const choice = choiceIn(terms, { names: all, timezone: locale.timezone, now });
    const isOn = choice?.isOn;
    const names = choice ? (choice.names ?? all) : namesLike(typed, all);
    const dates = nextDates(state, groupId, now, isOn ? MOST_DATES : NEXT_DATES).filter(
      (date) =>
        names.includes(date.event.settings.name) &&
        (isOn ? isOn(date.timing.starts) : !listOf(state, groupId, date)?.cancelled),
    );
    const meant = isOn ? new Set(dates.map(({ event }) => event.settings.name)).size : names.length;
    if (names.length === 0 || meant > 1) refuse(words.reply.noEvent(clipped(all.join(', '), 300)));
    const [date = refuse(words.reply.noDates)] = dates;
    if (listOf(state, groupId, date)) refuse(words.reply.alreadyOpen);
    return date.cancelled ? refuse(words.reply.isCancelled) : openingOf(state, groupId, date);
  },
});
