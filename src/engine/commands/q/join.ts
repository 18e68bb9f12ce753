import { applyAnswer } from '../../../list/answers/typed-answers.js';
import { listed } from '../../../list/rows.js';
import { chosenBy } from '../../../list/seating/book-part.js';
import { WARNING } from '../../../render/config-replies.js';
import { refuse } from '../../typed/refusal.js';
import { bookTime } from '../book-time.js';
import { changesList } from '../command.js';
import { checkGuests, ownDetails } from '../newcomers.js';
import { needsOrder } from '../people.js';

export const joinCommand = changesList('list', {
  who: 'anyone',
  answers: 'join',
  prefers: ({ closed }) => !closed,
  takes: [ownDetails],
  run(call, { guests = 0, role, time }) {
    const { tx, occurrence, message, groupId, words } = call;
    const { from: person, date } = message;
    if (occurrence.closed) refuse(words.reply.closed);
    // The number is all of the sender's guests, so sending it twice adds no more.
    const more = Math.max(0, guests - (listed(occurrence.list, person.id)?.guests ?? 0));
    if (more > 0) checkGuests(call, guests);
    const answer = { means: 'join' as const, guests: more, role };
    const list = applyAnswer(occurrence, answer, { person, date, via: groupId }, tx.clock.now());
    const entry = listed(list, person.id) ?? refuse(words.reply.closed);
    if (time === undefined) return { list };
    if (occurrence.settings.kind !== 'slots') refuse(words.parts.noSlots);
    needsOrder(call);
    const booked = bookTime(call, list, entry, time);
    // As an answer about the list, it can be replied to with one of the times that it names.
    if (typeof booked === 'string') return { answer: { text: `${WARNING} ${booked}` } };
    return { list: chosenBy(booked, person.id) };
  },
});
