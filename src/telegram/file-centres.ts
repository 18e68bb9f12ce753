/** Short visits to the other data centres, where other people's files are kept. */
import { Api } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import type { Dialler } from './dialler.js';
import { failureOf } from './failures.js';
import type { Link } from './link.js';
import type { Session } from './session.js';

export function createFileCentres(dialler: Dialler) {
  /** Keys that Telegram has accepted. A visit takes its key out, so no two visits share one. */
  const keys = new Map<number, Session>();

  async function invoke<R extends Api.AnyRequest>(home: Link, dcId: number, request: R) {
    const known = keys.get(dcId);
    keys.delete(dcId);
    const link = await dialler.open(known ?? dialler.dataCentre(dcId));
    try {
      if (!known) {
        const { id, bytes } = await home.invoke(new Api.auth.ExportAuthorization({ dcId }));
        await link.invoke(new Api.auth.ImportAuthorization({ id, bytes }));
      }
      const answer = await link.invoke(request);
      keys.set(dcId, link.session());
      return answer;
    } finally {
      link.close();
    }
  }

  return {
    invoke: <R extends Api.AnyRequest>(home: Link, dcId: number, request: R) =>
      invoke(home, dcId, request).catch((error: unknown) => {
        // A key that is void over there says nothing about the login.
        const { kind, code } = failureOf(error);
        throw kind === 'logged-out' ? new TelegramError('unsure', code) : error;
      }),
  };
}
