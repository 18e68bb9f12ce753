/** The standing sign-ups that the groups keep. */
import { isDeepStrictEqual } from 'node:util';
import { isSameEvent, type EventId } from '../../engine/state/earlier-lists.js';
import type { Tx } from '../../engine/state/transactions.js';
import type { State } from '../../store/state.js';
import { signUps, type SignUp } from './rule.js';

const allIn = (state: State, groupId: string): SignUp[] =>
  signUps.of(state.groups[groupId] ?? {}) ?? [];

export const signUpsFor = (state: State, groupId: string, event: EventId): SignUp[] =>
  allIn(state, groupId).filter((one) => isSameEvent(state, groupId, one.event, event));

/** Puts `own` in the place of the event's sign-ups. */
export function storeSignUps(tx: Tx, groupId: string, event: EventId, own: SignUp[]): void {
  const group = tx.state.groups[groupId];
  const old = signUpsFor(tx.state, groupId, event);
  if (!group || isDeepStrictEqual(own, old)) return;
  const all = [...allIn(tx.state, groupId).filter((one) => !old.includes(one)), ...own];
  const { rules } = signUps.set(group, all.length > 0 ? all : undefined);
  tx.editGroup(groupId, (draft) => (draft.rules = rules));
}

/** Those that were asked for in this group or are for its events, each with the event's own group. */
export const seenFrom = (state: State, groupId: string): (SignUp & { hostId: string })[] =>
  Object.keys(state.groups).flatMap((hostId) =>
    allIn(state, hostId)
      .filter(({ via }) => via === groupId || hostId === groupId)
      .map((one) => ({ ...one, hostId })),
  );
