/** `/q note`: a few words of a member's own, beside their name. */
import { z } from 'zod';
import { isolated } from '../../render/direction.js';
import { ruleData } from '../data.js';
import type { Rule } from '../rule.js';

/** It is made safe to show before it is stored. */
export const noteData = ruleData('notes', z.string(), 'names nobody');

export const notes: Rule = {
  data: { row: noteData },
  post: {
    signs: ['💬'],
    row(entry) {
      const note = noteData.of(entry);
      return note && `· 💬 ${isolated(note)}`;
    },
  },
  report: { person: (entry) => ({ note: noteData.of(entry) }) },
};
