import type { Api } from 'telegram';
import { SECOND } from '../../time.js';
import { METHODS, OPEN_METHODS, WRITES } from './methods/index.js';
import { methodName } from './methods/method.js';
import { markedId } from './methods/resolve.js';
import type { Call } from './model/journal.js';
import type { Connection, Login } from './model/logins.js';
import { Refusal } from './model/refusal.js';
import type { World } from './model/world.js';
import { brokenPromise, isSend, slowModeKey } from './promises.js';

/** A door calls `heard` once the client has the refusal: from then on it must keep the wait. */
export type Answer = { result: unknown } | { refusal: Refusal; heard?: () => void };

/** What a data centre does for an account that lives in another. */
const ANYWHERE = new Set(['upload.getFile', 'auth.exportAuthorization']);

function unwrap(request: Api.AnyRequest): Api.AnyRequest {
  const wraps = /^(InvokeWithLayer|InitConnection|InvokeAfterMsg)$/.test(request.className);
  return wraps && 'query' in request ? unwrap(request.query as Api.AnyRequest) : request;
}

function chatNamedBy(world: World, request: Api.AnyRequest): string | undefined {
  if ('peer' in request) return markedId(world, request.peer);
  if ('channel' in request) return markedId(world, request.channel);
  return request.className === 'messages.GetFullChat' ? `-${String(request.chatId)}` : undefined;
}

/** Describes a request as it leaves the client, and holds it to the account's promises. */
export function openCall(world: World, wrapped: Api.AnyRequest): Call {
  const request = unwrap(wrapped);
  const method = methodName(request.className);
  const call: Call = {
    time: world.clock.now(),
    method,
    chat: chatNamedBy(world, request),
    kind: WRITES.has(method) ? 'write' : 'read',
    outcome: 'unanswered',
    tookEffect: false,
    request,
  };
  const broken = brokenPromise(world, call);
  if (broken) world.journal.violations.push(`${method} ${broken}`);
  return call;
}

function loginRefusal(login: Login, method: string): string | undefined {
  const ended = login.ended ?? login.parent?.ended;
  // A key that was merely logged out still serves for what needs no login.
  if (ended && (ended === 'AUTH_KEY_DUPLICATED' || !method.startsWith('help.'))) return ended;
  if (login.state === 'in' || OPEN_METHODS.has(method)) return undefined;
  return login.state === 'needs-password' ? 'SESSION_PASSWORD_NEEDED' : 'AUTH_KEY_UNREGISTERED';
}

/** How long an earlier refusal under this key still holds, in whole seconds. */
function secondsLeft(world: World, key: string): number {
  return Math.ceil(((world.waits.get(key)?.until ?? 0) - world.clock.now()) / SECOND);
}

function standingRefusal(world: World, login: Login, call: Call): Refusal | undefined {
  if (!METHODS.has(call.method)) return new Refusal('INPUT_METHOD_INVALID');
  const code = loginRefusal(login, call.method);
  if (code) return new Refusal(code);
  const atHome = login.dc === world.account.dc;
  if (!atHome && !OPEN_METHODS.has(call.method) && !ANYWHERE.has(call.method))
    return new Refusal(`USER_MIGRATE_${world.account.dc}`);
  const flood = secondsLeft(world, call.method);
  if (flood > 0) return new Refusal(`FLOOD_WAIT_${flood}`);
  const early = world.readLimits.admit(call.method, world.clock.monotonic());
  if (early > 0) return new Refusal(`FLOOD_WAIT_${early}`);
  const slow = isSend(call) ? secondsLeft(world, slowModeKey(call)) : 0;
  return slow > 0 ? new Refusal(`SLOWMODE_WAIT_${slow}`) : undefined;
}

/** A refusal that names a wait also starts it, unless it is running already. */
function refusalAnswer(world: World, call: Call, refusal: Refusal): Answer {
  const [, cause, length] = /^(FLOOD|SLOWMODE)_WAIT_(\d+)$/.exec(refusal.message) ?? [];
  if (!cause) return { refusal };
  const key = cause === 'FLOOD' ? call.method : slowModeKey(call);
  const running = secondsLeft(world, key) > 0 ? world.waits.get(key) : undefined;
  const wait = running ?? { until: world.clock.now() + Number(length) * SECOND, heard: false };
  world.waits.set(key, wait);
  return { refusal, heard: () => (wait.heard = true) };
}

function run(world: World, connection: Connection, dc: number, call: Call): Answer {
  world.acting = connection;
  try {
    const result = METHODS.get(call.method)?.(call.request, { world, login: connection.login, dc });
    call.tookEffect = true;
    return { result };
  } catch (error) {
    if (error instanceof Refusal) return refusalAnswer(world, call, error);
    const cause = error instanceof Error ? error.stack : error;
    world.journal.violations.push(`${call.method} broke the sandbox: ${String(cause)}`);
    return { refusal: new Refusal('INTERNAL') };
  } finally {
    world.acting = undefined;
  }
}

/** Carries out a call that has reached the server. Faults decide if and when `reply` is called. */
export function dispatch(
  world: World,
  connection: Connection,
  call: Call,
  reply: (answer: Answer) => void,
  dc = connection.login.dc,
): void {
  const { login } = connection;
  const finish = (answer: Answer) => {
    call.outcome = 'refusal' in answer ? answer.refusal.message : 'ok';
    reply(answer);
  };
  world.journal.add(call);
  login.activeAt = world.clock.monotonic();
  const standing = standingRefusal(world, login, call);
  if (standing) {
    finish(refusalAnswer(world, call, standing));
    return;
  }

  const effects = world.faults.take(call);
  const fault = effects.find((effect) => !('hook' in effect));
  const runHooks = (type: 'before' | 'after') => {
    for (const effect of effects) if (effect.type === type) effect.hook(call);
  };
  const proceed = () => {
    runHooks('before');
    if (fault?.type === 'ignore') return;
    const answer =
      fault?.type === 'refuse'
        ? refusalAnswer(world, call, fault.refusal)
        : run(world, connection, dc, call);
    runHooks('after');
    if (fault?.type === 'fail-after') finish({ refusal: fault.refusal });
    else if (fault?.type === 'delay-answer') world.clock.after(fault.ms, () => finish(answer));
    else if (fault?.type !== 'lose-answer') finish(answer);
  };
  if (fault?.type !== 'delay') {
    proceed();
    return;
  }

  const randomId = 'randomId' in call.request ? String(call.request.randomId) : undefined;
  const holds = randomId !== undefined && !world.inFlight.has(randomId);
  if (holds) world.inFlight.add(randomId);
  world.clock.after(fault.ms, () => {
    if (holds) world.inFlight.delete(randomId);
    proceed();
  });
}
