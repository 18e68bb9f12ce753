/** The wire to Telegram: one link at a time, replaced whenever it ends. */
import { Api, errors } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import { MINUTE, SECOND } from '../time.js';
import { adviceOn, LAYER_REFUSED } from './advice.js';
import { createDialler } from './dialler.js';
import { failureOf } from './failures.js';
import type { Dialling, Link } from './link.js';
import { carryLogin, createFileCentres } from './other-centres.js';
import { createServerClock } from './server-clock.js';
import type { Session } from './session.js';
import { UNKNOWN_KEY } from './transport.js';
import { unpack } from './updates.js';
import type { Wire, WireEvent } from './wire.js';

const FIRST_PAUSE = SECOND / 4;
const LONGEST_PAUSE = 8 * SECOND;
/** A link that lasted this long was sound, and the pauses start short again. */
const SOUND_LIFE = 5 * SECOND;
/** A busy server can deny a good key for a while, so only lasting denials end the login. */
const DENIAL_BELIEVED_AFTER = 30 * SECOND;
/** Asking again soon does not bring a retired layer back. */
const LAYER_PAUSE = MINUTE;

export interface Connection extends Wire {
  /** Starts to dial, and keeps a connection up until `close` or the end of the login. */
  open(): void;
  /** Why there is no connection, once an attempt has failed. */
  trouble(): TelegramError | undefined;
  close(): void;
}

/** `onMove` is given the login to use from now on, when Telegram has moved the account to another data centre. */
export function createConnection(
  dialling: Dialling,
  session: Session,
  onMove?: (to: Session) => void,
): Connection {
  const { clock, log } = dialling;
  const listeners = new Set<(event: WireEvent) => void>();
  const serverClock = createServerClock(clock);
  const dialler = createDialler({ ...dialling, serverClock });
  const fileCentres = createFileCentres(dialler);
  let link: Link | undefined;
  let state: 'idle' | 'dialling' | 'connected' | 'closed' = 'idle';
  let trouble: TelegramError | undefined;
  let cancelPause: (() => void) | undefined;
  let pause = FIRST_PAUSE;
  let deniedSince: number | undefined;
  let subscribeAfter = -Infinity;
  /** The data centre that `USER_MIGRATE_X` has named, until the login is there. */
  let movedTo: number | undefined;

  function emit(event: WireEvent): void {
    for (const listener of [...listeners]) {
      try {
        listener(event);
      } catch (error) {
        log.error(`An update could not be handled: ${(error as Error).stack ?? ''}`);
      }
    }
  }

  function onUpdates(updates: Api.TypeUpdates): void {
    if (updates.className === 'UpdatesTooLong')
      emit({ kind: 'update', update: updates, peers: [] });
    else unpack(updates).forEach(emit);
  }

  function close(): void {
    state = 'closed';
    cancelPause?.();
    dialler.close();
  }

  function loggedOut(failure: TelegramError): void {
    if (state === 'closed') return;
    trouble = failure;
    close();
    emit({ kind: 'logged-out', code: failure.code });
  }

  /**
   * Telegram pushes nothing until it is asked for something as the user.
   * https://core.telegram.org/api/updates#subscribing-to-updates
   */
  async function subscribe(to: Link): Promise<void> {
    if (clock.monotonic() < subscribeAfter) return;
    await to.invoke(new Api.updates.GetState()).catch((error: unknown) => {
      if (error instanceof errors.UserMigrateError) movedTo = error.newDc;
      const failure = failureOf(error);
      if (failure.kind === 'logged-out' || !to.alive()) throw failure;
      subscribeAfter = clock.monotonic() + failure.wait;
    });
  }

  async function move(from: Link, dcId: number): Promise<void> {
    const there = await carryLogin(dialler, from, dcId).catch((error: unknown) => {
      // The old data centre no longer vouches for the login, so only a new one helps.
      const lost = error instanceof errors.UserMigrateError;
      throw lost ? new TelegramError('logged-out', 'USER_MIGRATE') : error;
    });
    [session, movedTo] = [there.session(), undefined];
    for (const each of [from, there]) each.close();
    log.info(`Telegram has moved this account to its data centre ${dcId}.`);
    onMove?.(session);
  }

  /** Lives through one link, and resolves to what ended it. */
  async function live(): Promise<TelegramError> {
    let current: Link | undefined;
    try {
      link = current = await dialler.open(session, onUpdates);
      await subscribe(current);
      if (movedTo !== undefined) {
        await move(current, movedTo);
        link = current = await dialler.open(session, onUpdates);
        await subscribe(current);
      }
    } catch (error) {
      current?.close();
      return failureOf(error);
    }
    const since = clock.monotonic();
    if (current.alive()) {
      if (trouble) log.info('Connected to Telegram again.');
      [state, trouble, deniedSince] = ['connected', undefined, undefined];
      emit({ kind: 'connected' });
    }
    const reason = await current.ended;
    if (clock.monotonic() - since >= SOUND_LIFE) pause = FIRST_PAUSE;
    return new TelegramError('offline', reason);
  }

  function redial(failure: TelegramError): void {
    if (state === 'closed') return;
    const now = clock.monotonic();
    deniedSince = failure.code === UNKNOWN_KEY ? (deniedSince ?? now) : undefined;
    if (failure.kind === 'logged-out' || now - (deniedSince ?? now) >= DENIAL_BELIEVED_AFTER) {
      loggedOut(new TelegramError('logged-out', failure.code));
      return;
    }
    const advice = adviceOn(failure.code);
    const news = [`No connection to Telegram (${failure.code}).`, advice, 'queuebot keeps trying.'];
    const isNews = !trouble || (advice !== undefined && trouble.code !== failure.code);
    log[isNews ? 'warn' : 'debug'](news.filter(Boolean).join(' '));
    [state, trouble] = ['dialling', failure];
    const wait = failure.code === LAYER_REFUSED ? LAYER_PAUSE : failure.wait;
    cancelPause = clock.after(Math.max(pause, wait), () => void live().then(redial));
    pause = Math.min(pause * 2, LONGEST_PAUSE);
  }

  function connected(): boolean {
    // A link seldom outlives a sleep, and the greeting on the next one tells the time.
    if (state === 'connected' && serverClock.mayHaveSlept()) link?.close();
    return state === 'connected' && link?.alive() === true;
  }

  return {
    open() {
      if (state !== 'idle') return;
      state = 'dialling';
      void live().then(redial);
    },
    async invoke(request, dcId = session.dcId) {
      if (trouble?.kind === 'logged-out') throw trouble;
      if (!link || !connected()) throw new TelegramError('offline', 'NO_CONNECTION');
      if (dcId !== session.dcId) return fileCentres.invoke(link, dcId, request);
      const used = link;
      return used.invoke(request).catch((error: unknown) => {
        const failure = failureOf(error);
        if (failure.kind === 'logged-out') loggedOut(failure);
        if (error instanceof errors.UserMigrateError) movedTo = error.newDc;
        else if (!['CONNECTION_NOT_INITED', LAYER_REFUSED].includes(failure.code)) throw error;
        // The account is elsewhere, or the greeting is no longer honoured. The request was not looked at.
        used.close();
        throw new TelegramError('offline', failure.code);
      });
    },
    listen(listener) {
      listeners.add(listener);
      // A latecomer would otherwise wait for ever.
      if (trouble?.kind === 'logged-out') {
        const { code } = trouble;
        queueMicrotask(() => listener({ kind: 'logged-out', code }));
      }
      return () => listeners.delete(listener);
    },
    connected,
    now: () => serverClock.now(),
    trouble: () => trouble,
    close,
  };
}
