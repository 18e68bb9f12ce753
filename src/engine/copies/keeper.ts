/** When copies are made, and what the owner hears if they fail. It runs beside the sender, and holds up none of its writes. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import type { Hint } from '../../chat/hint.js';
import { messageOf, OwnerError } from '../../errors.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../time.js';
import { markFixed, tellOwner } from '../mutations/tell-owner.js';
import { createAlarm } from '../pacing/alarm.js';
import type { SendContext } from '../sending/context.js';
import { backOff, noBackoff } from '../state/backoff.js';
import { oneAtATime } from '../state/one-at-a-time.js';
import { createSavedCopy, findOwn, type SavedCopy } from './saved-copy.js';
import { newName, takeOver, type Choices } from './take-over.js';

/** The first change after a quiet time is copied soon, and those that follow it after a gap. */
const SOON = 10 * SECOND;
const GAP = 4 * MINUTE;
/** In case no push tells of a deleted copy or a takeover. */
const LOOK_EVERY = 6 * HOUR;
/** A look this recent serves for a post. A post waits for a new one no longer than `PATIENCE`. */
const RECENT = 5 * SECOND;
const PATIENCE = 2 * SECOND;
const LASTING = HOUR;
/** How often a start tries to compare a sound database with its copy, and the longest pause that it sits out. */
const COMPARING = { tries: 3, wait: 30 * SECOND };

export interface CopyOptions extends Choices {
  /** False for `QUEUEBOT_CLOUD_BACKUP=off`. */
  inSavedMessages: boolean;
}

export interface Keeper {
  /** Before anything is read or written in a group: goes on from a newer copy, if there is one. */
  restore(): Promise<void>;
  start(): void;
  wake(): void;
  hear(hint: Hint): void;
  /** Fails if another machine has taken over. */
  beforePost(): Promise<void>;
  /** Brings the copy in Saved Messages up to date now. Gives whether it is. */
  flush(): Promise<boolean>;
  /** The same at a clean stop, with as little traffic as can be. */
  finish(): Promise<unknown>;
  /** After `forget`: replaces the copies on disk, and has the next upload replace every part. */
  startAfresh(): Promise<void>;
  stop(): void;
}

const TROUBLE = {
  disk: (cause: string) => `The daily copy of the database has failed for an hour. ${cause}`,
  saved: (cause: string) =>
    `The copy in Saved Messages has failed for an hour (${cause}), so a lost disk would lose what has changed since. It is still being tried. If this goes on, run "queuebot doctor".`,
};

export function createKeeper(
  ctx: SendContext,
  options: CopyOptions,
  end: (error: OwnerError) => void,
): Keeper {
  const { clock, store, transactions } = ctx;
  const alarm = createAlarm(clock, turn);
  const inTurn = oneAtATime();
  const newTask = () => ({ ...noBackoff(), running: false, failingSince: Infinity });
  const tasks = { disk: newTask(), saved: newTask() };
  let saved: SavedCopy | undefined;
  let started = false;
  let failedLooks = 0;
  let takenOver: OwnerError | undefined;
  let [onDiskAt, writtenAt, lookedAt, behindSince] = [-Infinity, -Infinity, -Infinity, Infinity];

  async function open(): Promise<void> {
    const home = await takeOver(ctx, options);
    if (!home) return;
    saved = createSavedCopy(ctx, home.parts);
    lookedAt = clock.now();
    onDiskAt = home.isRestored ? -Infinity : Math.min(store.copiedAt ?? -Infinity, clock.now());
    // The machine that had these groups learns of this from the copy, so that goes before any post.
    if (home.isRestored && home.parts.length > 0) await write(saved, true).catch(() => undefined);
  }

  async function look(copy: SavedCopy, recent: number): Promise<void> {
    if (takenOver) throw takenOver;
    if (clock.now() - lookedAt < recent) return;
    const at = clock.now();
    try {
      await copy.look();
      lookedAt = at;
      alarm.set();
    } catch (error) {
      if (!(error instanceof OwnerError)) throw error;
      end((takenOver = error));
      await transactions.update((tx) => tx.edit(({ account }) => (account.movedAway = true)));
      throw error;
    }
  }

  async function write(copy: SavedCopy, inHaste: boolean): Promise<void> {
    const [at, revision] = [clock.now(), store.revision];
    if (options.inSavedMessages) await look(copy, 2 * SOON);
    if (options.inSavedMessages && copy.isCurrent()) return;
    await (options.inSavedMessages ? copy.update(inHaste) : copy.remove());
    [writtenAt, behindSince] = [at, Infinity];
    const copied = { at, revision: copy.isCurrent() ? store.revision : revision };
    await transactions.update((tx) =>
      tx.edit(({ account }) => (account.copied = options.inSavedMessages ? copied : undefined)),
    );
  }

  const refresh = (inHaste: boolean) =>
    inTurn(async () => {
      if (!saved) await open();
      if (saved) await write(saved, inHaste);
    });

  function savedDueAt(): number {
    if (!ctx.connected() || ctx.state.account.halted) return Infinity;
    if (!saved) return -Infinity;
    if (!options.inSavedMessages) return writtenAt === -Infinity ? -Infinity : Infinity;
    behindSince = saved.isCurrent() ? Infinity : Math.min(behindSince, clock.now());
    return Math.min(Math.max(behindSince + SOON, writtenAt + GAP), lookedAt + LOOK_EVERY);
  }

  async function attempt(name: keyof typeof tasks, work: () => Promise<void>): Promise<void> {
    const task = tasks[name];
    const reason = `copy:${name}:`;
    try {
      await work();
      Object.assign(task, newTask());
      await transactions.update((tx) =>
        markFixed(tx, (problem) => problem.reason.startsWith(reason)),
      );
    } catch (error) {
      const now = clock.now();
      if (name === 'saved' && error instanceof OwnerError) {
        end(error);
        return;
      }
      ctx.log.debug(`A copy failed, and will be tried again: ${messageOf(error)}`);
      if (name === 'saved') lookedAt = -Infinity;
      task.failingSince = Math.min(task.failingSince, now);
      const hasLasted = now - task.failingSince >= LASTING;
      backOff(task, now, hasLasted ? LASTING / 2 : GAP);
      const wait = error instanceof TelegramError ? error.wait : 0;
      task.retryAt = Math.max(task.retryAt, now + Math.min(wait, GAP));
      const cause = error instanceof TelegramError ? error.code : messageOf(error);
      const isTold = ctx.state.account.problems.some(
        (one) => one.reason.startsWith(reason) && !one.fixed,
      );
      if (hasLasted && !isTold)
        await transactions.update((tx) => tellOwner(tx, `${reason}${now}`, TROUBLE[name](cause)));
    }
  }

  function runIfDue(name: keyof typeof tasks, dueAt: number, work: () => Promise<void>): void {
    const task = tasks[name];
    if (task.running || takenOver) return;
    const wait = Math.max(dueAt, task.retryAt) - clock.now();
    // Timers stand still while the machine sleeps.
    if (wait > 0) return alarm.set(Math.min(wait, GAP));
    task.running = true;
    void attempt(name, work)
      .catch(() => undefined)
      .finally(() => {
        task.running = false;
        alarm.set(SECOND);
      });
  }

  function turn(): void {
    if (!started) return;
    runIfDue('saved', savedDueAt(), () => refresh(false));
    runIfDue('disk', onDiskAt + DAY, async () => {
      const now = clock.now();
      await store.copyToDisk(now);
      onDiskAt = now;
    });
  }

  async function flush(inHaste: boolean): Promise<boolean> {
    if (ctx.state.account.homeId === undefined) return true;
    if (!ctx.connected() || ctx.state.account.halted) return false;
    if (!started) saved ??= await findOwn(ctx).catch(() => undefined);
    if (!saved) return false;
    if (options.inSavedMessages && saved.isCurrent()) return true;
    return refresh(inHaste).then(
      () => true,
      () => false,
    );
  }

  return {
    async restore() {
      const { homeId, restored, movedAway } = ctx.state.account;
      const isSound = homeId !== undefined && !restored;
      try {
        await inTurn(async () => saved ?? open());
      } catch (error) {
        const isHopeless =
          error instanceof TelegramError &&
          (++failedLooks >= COMPARING.tries || error.wait > COMPARING.wait);
        // A database that is very likely the latest waits no longer. It is compared as soon as that works.
        if (movedAway ?? !((isSound && isHopeless) || failedAs(error, 'refused'))) throw error;
        onDiskAt = store.copiedAt ?? -Infinity;
      }
    },
    start() {
      started = true;
      alarm.set();
    },
    wake: () => alarm.set(),
    hear(hint) {
      const isEcho = tasks.saved.running || clock.now() - writtenAt < RECENT;
      const isEdit = hint.kind === 'edited' && hint.chatId === ctx.state.account.ownerId && !isEcho;
      const ids = isEdit
        ? [hint.messageId]
        : hint.kind === 'deleted' && !hint.chatId
          ? hint.messageIds
          : [];
      if (!ids.some((id) => saved?.messageIds().includes(id))) return;
      lookedAt = -Infinity;
      alarm.set();
    },
    async beforePost() {
      if (saved && saved.messageIds().length > 0) {
        const looking = look(saved, RECENT).catch(() => undefined);
        await new Promise<void>(
          (resolve) => void looking.then(clock.after(PATIENCE, resolve)).then(resolve),
        );
      }
      if (takenOver) throw new TelegramError('offline', 'STOPPING');
    },
    async startAfresh() {
      await transactions.update((tx) => tx.edit(({ account }) => (account.series = newName())));
      await store.copyToDisk(clock.now(), { alone: true });
    },
    flush: () => flush(false),
    finish: () =>
      transactions
        .update((tx) => tx.edit(({ account }) => (account.stopped = true)))
        .then(
          () => flush(true),
          () => false,
        ),
    stop: () => alarm.stop(),
  };
}
