/** Questions about what was paid ahead. Credit is held by the group that sets up the lists. */
import type { Currency, EventSettings } from '../../config/types.js';
import type { Credit, MoneyAccount } from '../../store/bill.js';
import type { State } from '../../store/state.js';
import { billsIn } from './bills.js';
import { agreeingGroup, guestGroups } from './group-names.js';
import { chosenGroups, openIn } from './lookup.js';
import { activeEvents } from './upcoming.js';

/** A group's own credit, and that of the groups whose lists its members sign up for. */
export const creditsIn = (state: State, groupId: string): Credit[] =>
  Object.values(state.credits).filter(
    (credit) =>
      credit.groupId === groupId ||
      credit.payers.some(({ via }) => via === groupId) ||
      agreeingGroup(state, credit.groupId, groupId) !== undefined,
  );

/** Oldest first: a debt on a credit account comes from bills that have been archived. */
export const accountsIn = (state: State, groupId: string): MoneyAccount[] => [
  ...creditsIn(state, groupId),
  ...billsIn(state, groupId),
];

/** An event, a list or a bill with a cost, and the group that set it up. */
interface Priced {
  id?: string | undefined;
  groupId: string;
  settings: EventSettings;
  currency: Currency;
}

const withCost = (all: Omit<Priced, 'currency'>[]): Priced[] =>
  all.flatMap(({ id, groupId, settings }) =>
    settings.cost ? { id, groupId, settings, currency: settings.cost.currency } : [],
  );

/** What a group's members can pay ahead for. With nothing to come, its bills tell what is usual. */
export function pricedIn(state: State, groupId: string): Priced[] {
  const events = chosenGroups(state).flatMap(({ id }) =>
    activeEvents(state, id)
      .map(({ settings }) => ({ groupId: id, settings }))
      .filter(
        ({ settings }) =>
          id === groupId || guestGroups(state, id, settings.alsoIn).includes(groupId),
      ),
  );
  const lists = openIn(state, groupId).map(({ occurrence }) => occurrence);
  const coming = withCost([...lists, ...events]);
  return coming.length > 0 ? coming : withCost(billsIn(state, groupId));
}
