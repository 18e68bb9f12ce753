import { Api } from 'telegram';
import { SECOND, type Clock } from '../../time.js';
import { ignoring } from '../failures.js';
import type { ApiPair } from './by-code.js';
import type { Dialogue, Line } from './line.js';

/** A code lives for about 30 s. Its stated expiry is no use where this machine's clock is off. */
const REDRAW_AFTER = 25 * SECOND;

export async function logInByQr(
  line: Line,
  pair: ApiPair,
  dialogue: Dialogue,
  clock: Clock,
): Promise<Api.auth.TypeAuthorization> {
  for (;;) {
    let cancel: (() => void) | undefined;
    const scannedOrStale = new Promise<void>((resolve) => {
      line.onScan(resolve);
      cancel = clock.after(REDRAW_AFTER, resolve);
    });
    try {
      const token = await exportToken(line, pair);
      if (token instanceof Api.auth.LoginTokenSuccess) return token.authorization;
      if (!token) continue;
      dialogue.showQr(`tg://login?token=${token.token.toString('base64url')}`);
      await scannedOrStale;
    } finally {
      cancel?.();
    }
  }
}

/** Gives nothing if the scanned code ran out on its way to the account's data centre. */
async function exportToken(line: Line, pair: ApiPair) {
  const token = await line.invoke(new Api.auth.ExportLoginToken({ ...pair, exceptIds: [] }));
  if (!(token instanceof Api.auth.LoginTokenMigrateTo)) return token;
  line.moveTo(token.dcId);
  return line
    .invoke(new Api.auth.ImportLoginToken({ token: token.token }))
    .catch(ignoring('AUTH_TOKEN_EXPIRED'));
}
