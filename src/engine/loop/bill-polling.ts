/** How often to look for a 💯 that no push announced. A bill can stay open for months. */
import { HOUR, MINUTE, SECOND } from '../../time.js';
import { bookedAt, watchedBills } from '../state/bills.js';
import type { Known } from '../state/known.js';
import { trustsReactions } from '../state/push-trust.js';

/** The wait is a `share` of the time since anything was last booked, within these bounds. */
const WITH_PUSHES = { share: 1 / 2, least: MINUTE, most: 2 * HOUR };
const WITHOUT = { share: 1 / 20, least: 10 * SECOND, most: 20 * MINUTE };

export function nextBillPoll(known: Known, groupId: string): number {
  const watched = watchedBills(known, groupId);
  if (watched.length === 0) return Infinity;
  const { ranAt } = known.watch(groupId).chores.bills;
  const stirredAt = Math.max(...watched.map(({ bill }) => bookedAt(bill)));
  const { share, least, most } = trustsReactions(known.state, groupId) ? WITH_PUSHES : WITHOUT;
  return ranAt + Math.min(most, Math.max(least, (ranAt - stirredAt) * share));
}
