import type { RuleActions } from '../rule-actions.js';
import { toTable } from './table.js';

export const teachersTableActions: RuleActions = {
  files: [{ name: 'table', typed: ({ table }) => table.typed, write: toTable }],
};
