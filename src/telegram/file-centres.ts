/** Short visits to the other data centres, where other people's files are kept. */
import { Api } from 'telegram';
import { TelegramError } from '../chat/failure.js';
import { failureOf } from './failures.js';
import { createLink, openLink, type Dialling, type Link } from './link.js';
import type { Session } from './session.js';

export function createFileCentres(dialling: Dialling) {
  /** Keys that Telegram has accepted. A visit takes its key out, so no two visits share one. */
  const keys = new Map<number, Session>();
  const visits = new Set<Link>();

  async function invoke<R extends Api.AnyRequest>(home: Link, dcId: number, request: R) {
    const known = keys.get(dcId);
    keys.delete(dcId);
    const link = await openLink(() => {
      const visit = createLink(dialling, known ?? home.dataCentre(dcId));
      visits.add(visit);
      void visit.ended.then(() => visits.delete(visit));
      return visit;
    });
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
    close: () => visits.forEach((visit) => visit.close()),
  };
}
