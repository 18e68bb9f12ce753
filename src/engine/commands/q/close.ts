import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';

export const closeCommand = changesList('either', {
  who: 'organizers',
  needsMembers: true,
  takes: [],
  run({ tx, occurrence, message, words }) {
    if (occurrence.closed) refuse(words.reply.closed);
    tx.editOccurrence(occurrence.id, (draft) => {
      if (draft.poll && draft.signUp?.open === false) draft.poll.deadline = draft.signUp.at;
      draft.signUp = { open: false, at: message.date };
    });
    return {};
  },
});
