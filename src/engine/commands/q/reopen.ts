import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';

export const reopenCommand = changesList('either', {
  who: 'organizers',
  inShortHelp: (lists) => lists.some(({ closed, cancelled }) => closed && !cancelled),
  prefers: ({ closed }) => closed,
  takes: [],
  run({ tx, occurrence, message, words }) {
    if (!occurrence.closed && occurrence.signUp?.open !== false) refuse(words.reply.notClosed);
    const { deadline = 0 } = occurrence.poll ?? {};
    const keepsDeadline = occurrence.closed && deadline > message.date;
    tx.editOccurrence(occurrence.id, (draft) => {
      draft.signUp = keepsDeadline
        ? { open: false, at: deadline }
        : { open: true, at: message.date };
    });
    return {};
  },
});
