import { circumstancesOf } from '../../../list/answers/circumstances.js';
import { applyCount } from '../../../list/answers/typed-counts.js';
import { listed } from '../../../list/rows.js';
import { chosenBy } from '../../../list/seating/book-part.js';
import { WARNING } from '../../../render/config-replies.js';
import { refuse } from '../../typed/refusal.js';
import { clockIn } from '../../typed/time.js';
import { bookTime } from '../book-time.js';
import { changesList, withList } from '../command.js';
import { parsed } from '../parameters.js';
import { needsOrder } from '../people.js';

export const atCommand = changesList('slots', {
  who: 'anyone',
  answers: 'join',
  inShortHelp: withList(({ settings }) => settings.kind === 'slots'),
  takes: [parsed('14:30', clockIn)],
  run(call, time) {
    const { tx, occurrence, message, groupId, words } = call;
    needsOrder(call);
    const circumstances = circumstancesOf(occurrence, tx.clock.now());
    const plus = {
      sign: '+' as const,
      person: message.from,
      date: message.date,
      via: groupId,
    };
    const joined = applyCount(occurrence.list, plus, 0, circumstances);
    const entry = listed(joined, message.from.id);
    if (!entry || plus.date > circumstances.closesAt) refuse(words.reply.closed);
    const booked = bookTime(call, joined, entry, time);
    // As an answer about the list, it can be replied to with one of the times that it names.
    if (typeof booked === 'string') return { answer: { text: `${WARNING} ${booked}` } };
    return { list: chosenBy(booked, message.from.id) };
  },
});
