import type { List } from '../../list/types.js';
import type { Tx } from '../state/transactions.js';

/** Stores a list as it is. `settle` must follow, unless this is a part of it. */
export const setList = (tx: Tx, id: string, list: List): void =>
  tx.editOccurrence(id, (draft) => (draft.list = list));
