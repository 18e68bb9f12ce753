import { uncancel } from '../../changes/cancel.js';
import { refuse } from '../../typed/refusal.js';
import { changesList } from '../command.js';

export const resumeCommand = changesList('cancelled', {
  who: 'organizers',
  offered: (lists) => lists.some(({ cancelled }) => cancelled),
  takes: [],
  run({ tx, occurrence, words }) {
    if (occurrence.cancelled?.by === 'config') refuse(words.reply.cancelledByConfig);
    uncancel(tx, occurrence.id);
    return {};
  },
});
