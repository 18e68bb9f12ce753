import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';

export const closeCommand = changesList('either', {
  who: 'organizers',
  takes: [],
  run({ tx, occurrence, message, words }) {
    if (occurrence.closed) refuse(words.reply.closed);
    tx.editOccurrence(occurrence.id, (draft) => {
      draft.signUp = { open: false, at: message.date };
    });
    return {};
  },
});
