import type { Api } from 'telegram';
import { SECOND } from '../../../time.js';
import type { Call } from './journal.js';
import { Refusal } from './refusal.js';

/** Which calls a fault meets. With nothing given, the next call of any kind. */
export interface Target {
  /** `messages.sendMessage`, or just `sendMessage`. */
  method?: string | string[] | undefined;
  chat?: { id: string } | undefined;
  kind?: Call['kind'] | undefined;
  when?: ((call: Call) => boolean) | undefined;
  /** 1 by default; `Infinity` lasts until the fault is cleared. */
  times?: number | undefined;
}

export type Effect =
  | { type: 'refuse' | 'fail-after'; refusal: Refusal }
  | { type: 'ignore' | 'lose-answer' }
  | { type: 'delay' | 'delay-answer'; ms: number }
  | { type: 'before' | 'after'; hook: (call: Call) => void };

type Restriction =
  /** Refuses sends, except to Saved Messages. */
  | 'PEER_FLOOD'
  /** Refuses sends in every supergroup. */
  | 'USER_BANNED_IN_CHANNEL'
  /** Refuses edits. */
  | 'EDIT_MESSAGE_TEMP_RESTRICTED'
  /** Refuses every write. */
  | 'FROZEN_METHOD_INVALID';

type Clear = () => void;

/** Each method adds a fault and returns a function that clears it. */
export class Faults {
  /** For each push, the delays of its copies: `[]` drops it, `[0, 500]` doubles it. */
  pushes: ((updates: Api.TypeUpdates) => number[]) | undefined;
  /** The pushes that have stopped without warning. They are lost, not kept for later. */
  stoppedPushes: 'all' | 'reactions' | undefined;
  /** By id, the supergroups whose pushes have thinned out, and the share that still comes. */
  readonly thinned = new Map<string, number>();
  /** While set, the TCP door answers every encrypted packet with the transport error -404. */
  keysDenied = false;
  /** Lasts until it is unset. */
  restriction: Restriction | undefined;
  private readonly pending = new Set<{ target: Target; effect: Effect; left: number }>();

  constructor(private readonly knownMethods: string[]) {}

  /** Answers with this error, with no effect. */
  refuse(code: string, target?: Target, status?: number): Clear {
    return this.add({ type: 'refuse', refusal: new Refusal(code, status) }, target);
  }

  /** Starts a flood wait, which then refuses that method in every chat until it has run out. */
  flood(ms: number, target?: Target): Clear {
    return this.refuse(`FLOOD_WAIT_${Math.ceil(ms / SECOND)}`, target);
  }

  /** Telegram no longer serves the client's layer, and refuses every call. */
  refuseLayer(): Clear {
    return this.refuse('CONNECTION_LAYER_INVALID', { times: Infinity });
  }

  /** Takes effect, then answers with a 500. */
  failAfter(target?: Target, code = 'RPC_CALL_FAIL'): Clear {
    return this.add({ type: 'fail-after', refusal: new Refusal(code, 500) }, target);
  }

  /** No effect and no answer. */
  ignore(target?: Target): Clear {
    return this.add({ type: 'ignore' }, target);
  }

  /** Takes effect, and is never answered. */
  loseAnswer(target?: Target): Clear {
    return this.add({ type: 'lose-answer' }, target);
  }

  /** Takes effect late. Meanwhile a send's `random_id` counts as in flight. */
  delay(ms: number, target?: Target): Clear {
    return this.add({ type: 'delay', ms }, target);
  }

  /** Takes effect at once, and is answered late. */
  delayAnswer(ms: number, target?: Target): Clear {
    return this.add({ type: 'delay-answer', ms }, target);
  }

  before(hook: (call: Call) => void, target?: Target): Clear {
    return this.add({ type: 'before', hook }, target);
  }

  /** Runs between a call's effect and its answer. */
  after(hook: (call: Call) => void, target?: Target): Clear {
    return this.add({ type: 'after', hook }, target);
  }

  /** Only this share of a supergroup's pushes still comes, drawn by lot. By default none does. */
  thinPushes(supergroup: { id: string }, share = 0): Clear {
    this.thinned.set(supergroup.id, share);
    return () => void this.thinned.delete(supergroup.id);
  }

  /** A wait that has begun still runs out. */
  clear(): void {
    this.pending.clear();
    this.thinned.clear();
    this.keysDenied = false;
    this.pushes = this.stoppedPushes = this.restriction = undefined;
  }

  /** Uses up what meets this call: every hook, and the oldest of the other faults. */
  take(call: Call): Effect[] {
    const effects: Effect[] = [];
    for (const fault of this.pending) {
      if (!isHook(fault.effect) && !effects.every(isHook)) continue;
      if (!meets(fault.target, call)) continue;
      effects.push(fault.effect);
      if (--fault.left <= 0) this.pending.delete(fault);
    }
    return effects;
  }

  private add(effect: Effect, target: Target = {}): Clear {
    for (const name of [target.method ?? []].flat()) methodsCalled(name, this.knownMethods);
    const fault = { target, effect, left: target.times ?? 1 };
    if (fault.left > 0) this.pending.add(fault);
    return () => void this.pending.delete(fault);
  }
}

const isHook = (effect: Effect) => 'hook' in effect;

const isCalled = (method: string, name: string) => method === name || method.endsWith(`.${name}`);

/** The methods that a full or short name stands for. Throws on a typo, which would test nothing. */
export function methodsCalled(name: string, known: string[]): string[] {
  const methods = known.filter((method) => isCalled(method, name));
  if (methods.length === 0) throw new Error(`The sandbox has no method ${name}.`);
  return methods;
}

function meets({ method, chat, kind, when }: Target, call: Call): boolean {
  if (method && ![method].flat().some((name) => isCalled(call.method, name))) return false;
  if ((chat && chat.id !== call.chat) || (kind && kind !== call.kind)) return false;
  return when?.(call) ?? true;
}
