import { refuse } from '../../typed/refusal.js';
import { changesList, withList } from '../command.js';

export const reopenCommand = changesList('list', {
  who: 'organizers',
  offered: withList(({ closed }) => closed),
  takes: [],
  run({ tx, occurrence, message, words }) {
    if (!occurrence.closed && occurrence.signUp?.open !== false) refuse(words.reply.notClosed);
    tx.editOccurrence(occurrence.id, (draft) => (draft.signUp = { open: true, at: message.date }));
    return {};
  },
});
