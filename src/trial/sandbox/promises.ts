import { METHODS } from './methods/index.js';
import type { Call } from './model/journal.js';
import type { World } from './model/world.js';

const FORBIDDEN: [RegExp, string][] = [
  [/^messages\.send(Paid)?Reaction$/, 'reacts'],
  [/^(messages|channels)\.read/, 'marks something read'],
  [/^messages\.setTyping$/, 'shows the owner as online'],
  [/Drafts?$/, 'touches a draft'],
  [/^auth\.signUp$/, 'signs up'],
];

export const isSend = ({ method }: Call): boolean =>
  method === 'messages.sendMessage' || method === 'messages.sendMedia';

export const slowModeKey = ({ chat }: Call): string => `slow mode in ${chat ?? ''}`;

/** What is wrong with making this call now, by the promises that queuebot gives its owner. */
export function brokenPromise(world: World, call: Call): string | undefined {
  const { method, kind, chat, request } = call;
  if (!METHODS.has(method)) {
    return FORBIDDEN.find(([pattern]) => pattern.test(method))?.[1] ?? 'is unknown to the sandbox';
  }
  if (kind === 'write' && chat && chat !== world.owner.id && !chat.startsWith('-')) {
    return 'writes in a private chat';
  }
  if (request.className === 'account.UpdateStatus' && !request.offline)
    return 'shows the owner as online';
  if (request.className === 'messages.DeleteMessages') {
    const others = [...world.chats.values()].filter((it) => !it.isChannel && it !== world.saved);
    if (others.some((it) => request.id.some((id) => it.message(id))))
      return 'deletes outside Saved Messages';
  }
  if ('scheduleDate' in request && request.scheduleDate && chat !== world.owner.id)
    return 'schedules outside Saved Messages';
  if ('clearDraft' in request && request.clearDraft) return 'touches a draft';
  const inside = (key: string) => {
    const wait = world.waits.get(key);
    return wait?.heard && wait.until > world.clock.now();
  };
  if (inside(method)) return 'comes inside a flood wait';
  return isSend(call) && inside(slowModeKey(call)) ? 'comes inside a slow-mode wait' : undefined;
}
