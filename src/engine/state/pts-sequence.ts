/**
 * Following one `pts`, the counter that shows whether a change came without a push.
 * https://core.telegram.org/api/updates#update-handling
 */
import type { Activity } from '../../chat/gateway.js';
import type { Step } from '../../chat/hint.js';

export interface Sequence {
  /** As of the last heartbeat. `topId` is the highest message id known to have been given. */
  base?: { pts: number; topId: number; at: number; topIsExact: boolean } | undefined;
  /** Those heard of since, by the `pts` that each led to. */
  steps: Map<number, Step>;
  /** Up to this `pts`, every step has been heard of or looked into. */
  reached: number;
  /** When it was last certain that nothing had been missed. */
  sureAt: number;
  /** When pushes could last have been lost for a known reason, such as a new connection. */
  excusedAt: number;
}

/** If heartbeats fail for long, steps must not fill the memory. */
const MOST_STEPS = 5000;

export const newSequence = (): Sequence => ({
  steps: new Map(),
  reached: -Infinity,
  sureAt: -Infinity,
  excusedAt: -Infinity,
});

/** Returns whether the step follows on without a gap. */
export function takeStep(sequence: Sequence, step: Step): boolean {
  if (step.pts <= sequence.reached) return true;
  if (sequence.steps.size >= MOST_STEPS) return false;
  sequence.steps.set(step.pts, step);
  if (step.pts - step.count > sequence.reached) return false;
  sequence.reached = step.pts;
  catchUp(sequence);
  return true;
}

/** Pushes can overtake one another, so a step may close the gap before others. */
function catchUp(sequence: Sequence): void {
  for (let next; (next = sequence.steps.get(sequence.reached + 1));) sequence.reached = next.pts;
}

/** Whether every change up to the last one heard of was heard of too. */
export const hasNoGap = ({ base, steps, reached }: Sequence): boolean =>
  base !== undefined && steps.size < MOST_STEPS && [...steps.keys()].every((pts) => pts <= reached);

export interface Comparison {
  /** Changes that nothing announced. Undefined if there is no earlier `pts` to compare with. */
  missed: number | undefined;
  /** Whatever was missed was new messages: no edit, pin or deletion. */
  onlyMessages: boolean;
  /** Changes that a push announced. */
  pushed: number;
}

type Position = Pick<Activity, 'pts' | 'topMessageId'>;

export function compare({ base, steps }: Sequence, { pts, topMessageId }: Position): Comparison {
  if (!base || pts === undefined || pts < base.pts)
    return { missed: undefined, onlyMessages: false, pushed: 0 };
  const heard = [...steps.values()].filter((step) => step.pts > base.pts && step.pts <= pts);
  const missed = pts - base.pts - heard.reduce((sum, { count }) => sum + count, 0);
  // A supergroup numbers its messages one by one, so their ids tell how many are new.
  const unheard = topMessageId - base.topId - heard.filter(({ messageId }) => messageId).length;
  return {
    missed: Math.max(0, missed),
    onlyMessages: base.topIsExact && missed === unheard,
    pushed: heard.filter(({ pushed }) => pushed).length,
  };
}

/** Takes Telegram's word, given to a request sent `at`, as the new starting point. */
export function rebase(sequence: Sequence, position: Position, at: number): void {
  const { base, steps } = sequence;
  const { pts, topMessageId } = position;
  const { missed } = compare(sequence, position);
  const passed = [...steps.values()].filter((step) => step.pts <= (pts ?? Infinity));
  const topId = Math.max(
    topMessageId,
    base?.topId ?? 0,
    ...passed.map(({ messageId = 0 }) => messageId),
  );
  // A message that was sent and deleted unseen has used up an id above the newest one.
  const allNew =
    base && compare({ ...sequence, base: { ...base, topIsExact: true } }, position).onlyMessages;
  const topIsExact = missed === 0 ? base?.topIsExact === true : allNew === true;
  for (const step of passed) steps.delete(step.pts);
  sequence.base = pts === undefined ? undefined : { pts, topId, at, topIsExact };
  sequence.reached = pts ?? -Infinity;
  sequence.sureAt = Math.max(sequence.sureAt, at);
  catchUp(sequence);
}
