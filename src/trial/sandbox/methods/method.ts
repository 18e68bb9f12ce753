import type { Api } from 'telegram';
import type { Login } from '../model/logins.js';
import type { World } from '../model/world.js';

export interface Context {
  world: World;
  login: Login;
  /** The data centre that the request reached. */
  dc: number;
}

export type Handler = (request: Api.AnyRequest, context: Context) => unknown;

/** GramJS's `messages.SendMessage` is Telegram's `messages.sendMessage`. */
export function methodName(className: string): string {
  const at = className.indexOf('.') + 1;
  return className.slice(0, at) + className.charAt(at).toLowerCase() + className.slice(at + 1);
}

/** One entry of the table of methods. An absent field can be `null` as well as `undefined`. */
export function on<R extends Api.AnyRequest>(
  type: { prototype: R; className: string },
  handle: (request: R, context: Context) => R['__response'],
): [string, Handler] {
  return [methodName(type.className), handle as Handler];
}
