/** Which tasks keep failing, and since when. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { MINUTE, type Timer } from '../../time.js';

export interface Task {
  /** What is being done, in words for the owner: "Editing a post". */
  doing: string;
  chatId?: string | undefined;
  /** The message that it concerns, since one message can fail while the others work. */
  messageId?: number | undefined;
}

export interface Failing extends Task {
  error: unknown;
  since: number;
  /** It is known to fail up to then: the last try, or the end of the wait that it was given. */
  until: number;
}

export interface Failures {
  /** Runs a task, and keeps count of whether it worked. */
  during<T>(task: Task, run: () => Promise<T>): Promise<T>;
  current(): Failing[];
}

/** The code of a read that the pacer put off. That is no failure. */
export const OVER_BUDGET = 'OVER_BUDGET';

export const isPutOff = (error: unknown): error is TelegramError =>
  failedAs(error, 'flood') && error.code === OVER_BUDGET;

/** Everything that fails is tried again sooner than this, unless it is no longer needed. */
const FORGOTTEN_AFTER = 6 * MINUTE;

export function createFailures(clock: Pick<Timer, 'now'>): Failures {
  const failing = new Map<string, Failing>();
  /** An error counts for the innermost task alone, so that one cause is one problem. */
  const counted = new WeakSet<Error>();

  function current(): Failing[] {
    for (const [key, { until }] of failing)
      if (until + FORGOTTEN_AFTER < clock.now()) failing.delete(key);
    return [...failing.values()];
  }

  return {
    current,
    async during(task, run) {
      const key = `${task.doing} ${task.chatId ?? ''} ${task.messageId ?? ''}`;
      try {
        const result = await run();
        failing.delete(key);
        return result;
      } catch (error) {
        if (!(error instanceof Error) || counted.has(error)) throw error;
        counted.add(error);
        if (isPutOff(error) || failedAs(error, 'offline', 'restricted')) throw error;
        current();
        const now = clock.now();
        const until = now + (error instanceof TelegramError ? error.wait : 0);
        failing.set(key, { ...task, error, since: failing.get(key)?.since ?? now, until });
        throw error;
      }
    },
  };
}

export const READING_REACTIONS = 'Reading who reacted';
