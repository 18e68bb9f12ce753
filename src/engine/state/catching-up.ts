/** After a time away, a list must not end, and be billed, before the answers typed meanwhile are read. */
import { endsAt } from '../../list/turns/overtime.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Known } from './known.js';
import { isChosen } from './lookup.js';

/** From so many failures to read a chat's messages on, its lists end without them. */
const GIVEN_UP = 2;

/** The groups whose messages the list's end waits for. */
export function endWaitsFor(
  { state, watch, clock }: Known,
  occurrence: OccurrenceRecord,
): string[] {
  const isBehind = (groupId: string) => {
    const group = state.groups[groupId];
    const { isCatchingUp, chores, recovered } = watch(groupId);
    const canGoOn =
      recovered && chores.pins.doneAt > -Infinity && chores.commands.failures < GIVEN_UP;
    return isCatchingUp && canGoOn && isChosen(group) && !group?.trouble;
  };
  const behind = occurrence.copies.map(({ groupId }) => groupId).filter(isBehind);
  const takesAnswers = !occurrence.ended && !occurrence.poll && !occurrence.cancelled;
  return behind.length > 0 && takesAnswers && endsAt(occurrence) <= clock.now() ? behind : [];
}
