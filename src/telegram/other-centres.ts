/** Other data centres: short visits for other people's files, and the move of the account itself. */
import { Api } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import type { Dialler } from './dialler.js';
import { failureOf } from './failures.js';
import type { Link } from './link.js';
import type { Session } from './session.js';

/** A key that is void over there says nothing about the login. */
function fromAbroad(error: unknown): never {
  const { kind, code } = failureOf(error);
  throw kind === 'logged-out' ? new TelegramError('unsure', code) : error;
}

/** A link to another data centre, with a new key that is logged in: https://core.telegram.org/api/datacenter */
export async function carryLogin(dialler: Dialler, home: Link, dcId: number): Promise<Link> {
  const link = await dialler.open(dialler.dataCentre(dcId)).catch(fromAbroad);
  try {
    const { id, bytes } = await home.invoke(new Api.auth.ExportAuthorization({ dcId }));
    await link.invoke(new Api.auth.ImportAuthorization({ id, bytes })).catch(fromAbroad);
    return link;
  } catch (error) {
    link.close();
    throw error;
  }
}

export function createFileCentres(dialler: Dialler) {
  /** Keys that Telegram has accepted. A visit takes its key out, so no two visits share one. */
  const keys = new Map<number, Session>();

  async function invoke<R extends Api.AnyRequest>(home: Link, dcId: number, request: R) {
    const known = keys.get(dcId);
    keys.delete(dcId);
    const link = await (known ? dialler.open(known) : carryLogin(dialler, home, dcId));
    try {
      const answer = await link.invoke(request);
      keys.set(dcId, link.session());
      return answer;
    } finally {
      link.close();
    }
  }

  return {
    invoke: <R extends Api.AnyRequest>(home: Link, dcId: number, request: R) =>
      invoke(home, dcId, request).catch(fromAbroad),
  };
}
