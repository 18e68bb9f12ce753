import { namesLike } from '../../../history/select.js';
import { clipped } from '../../../render/head.js';
import { configOf, occurrencesOf } from '../../state/lookup.js';
import { openingOf } from '../../state/opening.js';
import { nextTimings } from '../../state/upcoming.js';
import { refuse } from '../../typed/refusal.js';
import { opensList } from '../command.js';
import { freeText, optional } from '../parameters.js';

export const openCommand = opensList({
  who: 'organizers',
  offered: (lists) => lists.length === 0,
  takes: [{ ...optional(freeText('')), label: 'EVENT' }],
  run({ known: { state, clock }, groupId, words }, typed = '') {
    const events = configOf(state, groupId)?.events ?? [];
    const all = [...new Set(events.map(({ settings }) => settings.name))];
    const [name, another] = namesLike(typed, all);
    if (events.length === 0) refuse(words.reply.noDates);
    if (name === undefined || another !== undefined)
      refuse(words.reply.noEvent(clipped(all.join(', '), 300)));
    const [date = refuse(words.reply.noDates)] = events
      .filter(({ settings }) => settings.name === name)
      .flatMap((event) =>
        nextTimings(state, groupId, event, clock.now(), 1).map((timing) => ({ event, timing })),
      )
      .sort((a, b) => a.timing.starts - b.timing.starts);
    const isOpen = occurrencesOf(state, groupId).some(
      ({ starts, settings }) =>
        starts === date.timing.starts && settings.name === date.event.settings.name,
    );
    return isOpen ? refuse(words.reply.alreadyOpen) : openingOf(state, groupId, date);
  },
});
