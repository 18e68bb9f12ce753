/** The state in memory, which changes only once SQLite has the change. */
import { freeze, produce, type Draft } from 'immer';
import type { Cause } from '../../history/journal/cause.js';
import type { Log } from '../../log.js';
import { asDamage, sqliteCause, type Damage } from '../../store/records/check.js';
import type { GroupRecord, OccurrenceRecord, State } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import { journalOf } from './journal.js';
import type { Known } from './known.js';
import { oneAtATime } from './one-at-a-time.js';
import type { ChoreName } from './group-watch.js';

/** What a change may do besides editing the state. None of it reaches Telegram. */
export interface Effects {
  log: Log;
  random: () => number;
  /** What the owner types to run queuebot, for the hints in notes. */
  command?: string | undefined;
  /** Makes one of a group's chores due, now or in `ms`. */
  ask: (groupId: string, chore: ChoreName, ms?: number) => void;
  /** Has all of a group read again, as the budget allows. */
  lookAgain: (groupId: string) => void;
}

type Surroundings = Omit<Known, 'state'> & Effects;

/** A change in the making: all of it is stored, or none. */
export interface Tx extends Known, Effects {
  edit(recipe: (state: Draft<State>) => void): void;
  editGroup(id: string, recipe: (group: Draft<GroupRecord>) => void): void;
  editOccurrence(id: string, recipe: (occurrence: Draft<OccurrenceRecord>) => void): void;
  /** A number that is never given twice. */
  serial(): number;
  /** Tells the journal who is making this change, and how. */
  causedBy(cause: Cause): void;
}

export interface Transactions {
  readonly state: State;
  /** Why the last change could not be stored, if it could not. */
  readonly failure: unknown;
  /** `change` is synchronous, so it sees one state from start to end. */
  update<T>(change: (tx: Tx) => T): Promise<T>;
  /** Lets `restore` put another database in place, between two changes, and goes on from that. */
  reload<T>(restore: () => Promise<T>): Promise<T>;
}

function begin(initial: State, surroundings: Surroundings, causes: Cause[]): Tx {
  let state = initial;
  const edit: Tx['edit'] = (recipe) => {
    state = produce(state, (draft) => {
      recipe(draft);
    });
  };
  return {
    ...surroundings,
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
    causedBy: (cause) => causes.push(cause),
  };
}

interface Hooks {
  /** Runs at the end of each change that changed something, and is stored with it. */
  complete(tx: Tx, before: State): void;
  stored(): void;
  /** Only a new start can put a copy in the database's place. */
  damaged(damage: Damage): void;
}

export async function openTransactions(
  store: Store,
  surroundings: Surroundings,
  hooks: Hooks,
  hasWebhook: boolean,
): Promise<Transactions> {
  const { log } = surroundings;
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
    reload: (restore) =>
      inTurn(() => restore().finally(async () => (state = freeze(await store.load(), true)))),
    update: (change) =>
      inTurn(async () => {
        const causes: Cause[] = [];
        const tx = begin(state, surroundings, causes);
        const began = tx.clock.now();
        const result = change(tx);
        if (tx.state === state) return result;
        hooks.complete(tx, state);
        try {
          const made = { before: state, after: tx.state, causes, began };
          state = await store.save(state, tx.state, await journalOf(made, store, hasWebhook));
        } catch (error) {
          const damage = asDamage(error);
          if (damage) hooks.damaged(damage);
          else if (failure === undefined) {
            log.error(
              `The database cannot be written to (${sqliteCause(error)}), so nothing is sent. Free some disk space, or close the program that holds it; queuebot then goes on by itself.`,
            );
          }
          failure = error;
          throw error;
        }
        if (failure !== undefined) log.info('The database can be written to again.');
        failure = undefined;
        hooks.stored();
        return result;
      }),
  };
}
