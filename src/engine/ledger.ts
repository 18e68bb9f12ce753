/** The state in memory, which changes only once SQLite has the change. */
import { freeze, produce, type Draft } from 'immer';
import { messageOf } from '../errors.js';
import type { Log } from '../log.js';
import type { GroupRecord, OccurrenceRecord, State } from '../store/state.js';
import type { Store } from '../store/store.js';
import { oneAtATime } from './one-at-a-time.js';

/** A change in the making: all of it is stored, or none. */
export interface Tx {
  readonly state: State;
  edit(recipe: (state: Draft<State>) => void): void;
  editGroup(id: string, recipe: (group: Draft<GroupRecord>) => void): void;
  editOccurrence(id: string, recipe: (occurrence: Draft<OccurrenceRecord>) => void): void;
  /** A number that is never given twice. */
  serial(): number;
}

export interface Ledger {
  readonly state: State;
  /** Why the last change could not be stored, if it could not. */
  readonly failure: unknown;
  /** `change` is synchronous, so it sees one state from start to end. */
  update<T>(change: (tx: Tx) => T): Promise<T>;
}

function begin(initial: State): Tx {
  let state = initial;
  const edit: Tx['edit'] = (recipe) => {
    state = produce(state, (draft) => {
      recipe(draft);
    });
  };
  return {
    get state() {
      return state;
    },
    edit,
    editGroup: (id, recipe) => edit(({ groups }) => groups[id] && recipe(groups[id])),
    editOccurrence: (id, recipe) =>
      edit(({ occurrences }) => occurrences[id] && recipe(occurrences[id])),
    serial() {
      edit(({ account }) => account.serial++);
      return state.account.serial;
    },
  };
}

export async function openLedger(store: Store, log: Log, onChange: () => void): Promise<Ledger> {
  let state = freeze(await store.load(), true);
  let failure: unknown;
  const inTurn = oneAtATime();
  return {
    get state() {
      return state;
    },
    get failure() {
      return failure;
    },
    update: (change) =>
      inTurn(async () => {
        const tx = begin(state);
        const result = change(tx);
        if (tx.state === state) return result;
        try {
          state = await store.save(state, tx.state);
        } catch (error) {
          if (failure === undefined) {
            const cause = /SQLITE_\w+: .*/.exec(messageOf(error))?.[0] ?? messageOf(error);
            log.error(
              `The database cannot be written to (${cause}), so nothing is sent. Free some disk space, or close the program that holds it; queuebot then goes on by itself.`,
            );
          }
          failure = error;
          throw error;
        }
        if (failure !== undefined) log.info('The database can be written to again.');
        failure = undefined;
        onChange();
        return result;
      }),
  };
}
