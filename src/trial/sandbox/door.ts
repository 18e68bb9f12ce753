import { Api } from 'telegram';
import { RPCMessageToError } from 'telegram/errors/index.js';
import { TelegramError } from '../../chat/failure.js';
import { createServerClock } from '../../telegram/server-clock.js';
import type { Wire, WireEvent } from '../../telegram/wire.js';
import { SECOND, type Clock } from '../../time.js';
import { dispatch, openCall, type Answer } from './dispatch.js';
import type { Connection, Login } from './model/logins.js';
import type { World } from './model/world.js';

const DEADLINE = 15 * SECOND;

export interface DoorOptions {
  /** The time of a round trip, half of it each way. Pushes take half. */
  latency?: number | (() => number);
  /** By default each door has a login of its own. */
  login?: Login;
  /** The client's own clock. By default it is the world's. */
  machine?: Clock;
}

export interface Door extends Wire {
  readonly login: Login;
  /** As if the process were killed: what has left may still take effect, and nothing settles. */
  close(): void;
}

function eventsOf(updates: Api.TypeUpdates): WireEvent[] {
  switch (updates.className) {
    case 'Updates': {
      const peers = [...updates.users, ...updates.chats];
      return updates.updates.map((update) => ({ kind: 'update', update, peers }));
    }
    case 'UpdateShort':
      return [{ kind: 'update', update: updates.update, peers: [] }];
    case 'UpdatesTooLong':
    case 'UpdateShortMessage':
    case 'UpdateShortChatMessage':
      return [{ kind: 'update', update: updates, peers: [] }];
    default:
      return [];
  }
}

/** A `Wire` straight into the world. It uses microtasks and the world's clock, and nothing else. */
export function openDoor(world: World, options: DoorOptions = {}): Door {
  const { clock, network } = world;
  const { latency = 0, login = world.logins.add() } = options;
  const serverClock = createServerClock(options.machine ?? clock);
  const listeners = new Set<(event: WireEvent) => void>();
  const deadlines = new Set<() => void>();
  let closed = false;
  let loggedOut = false;
  /** Replaced at every break, so that what was under way on the old one is lost. */
  let live: Connection | undefined;

  const emit = (event: WireEvent) => {
    if (!closed) for (const listener of [...listeners]) listener(event);
  };
  const travel = (arrive: () => void) => {
    const ms = (typeof latency === 'number' ? latency : latency()) / 2;
    if (ms > 0) clock.after(ms, arrive);
    else void Promise.resolve().then(arrive);
  };
  const drop = () => {
    if (live) login.release(live);
    live = undefined;
  };
  const connect = () => {
    drop();
    if (network.state !== 'up') return;
    const connection: Connection = {
      login,
      push: (updates) =>
        travel(() => {
          if (live === connection) eventsOf(updates).forEach(emit);
        }),
    };
    live = connection;
    serverClock.anchor(Math.floor(clock.now() / SECOND), 0);
    login.claim(connection);
    login.activeAt = clock.monotonic();
  };

  const reconnect = () => {
    connect();
    if (live && !loggedOut) travel(() => emit({ kind: 'connected' }));
  };

  connect();
  const stopWatching = network.listen(reconnect);

  function connected(): boolean {
    if (closed || loggedOut || network.state === 'offline') return false;
    if (serverClock.mayHaveSlept()) reconnect();
    return serverClock.now() !== undefined && !serverClock.mayHaveSlept();
  }

  function invoke(request: Api.AnyRequest, dcId?: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (closed) return;
      if (network.state === 'offline') {
        reject(new TelegramError('offline', 'OFFLINE'));
        return;
      }
      const cancel = clock.after(DEADLINE, () => {
        deadlines.delete(cancel);
        reject(new TelegramError('unsure', 'TIMEOUT'));
      });
      deadlines.add(cancel);
      const connection = live;
      if (!connection) return;
      const receive = (answer: Answer) => {
        if (live !== connection || !deadlines.delete(cancel)) return;
        cancel();
        if ('result' in answer) {
          resolve(answer.result);
          return;
        }
        const { status: errorCode, message: errorMessage } = answer.refusal;
        answer.heard?.();
        reject(RPCMessageToError(new Api.RpcError({ errorCode, errorMessage }), request) as Error);
        if (errorMessage !== login.ended || loggedOut) return;
        loggedOut = true;
        emit({ kind: 'logged-out', code: errorMessage });
      };
      const call = openCall(world, request);
      const reply = (answer: Answer) => travel(() => receive(answer));
      travel(() => dispatch(world, connection, call, reply, dcId));
    });
  }

  return {
    login,
    invoke: invoke,
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    connected,
    now: () => serverClock.now(),
    close() {
      closed = true;
      drop();
      stopWatching();
      for (const cancel of deadlines) cancel();
    },
  };
}
