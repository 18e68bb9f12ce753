import { Api } from 'telegram';
import { SECOND, type Clock } from '../../time.js';
import { ignoring } from '../failures.js';
import type { ApiPair } from './by-code.js';
import type { Dialogue, Line } from './line.js';

/** Asking again brings a new code once the old has expired, and finds a scan whose push was lost. */
const ASK_AGAIN = 5 * SECOND;

export async function logInByQr(
  line: Line,
  pair: ApiPair,
  dialogue: Dialogue,
  clock: Clock,
): Promise<Api.auth.TypeAuthorization> {
  let shown: Buffer | undefined;
  for (;;) {
    let cancel: (() => void) | undefined;
    const scannedOrDue = new Promise<void>((resolve) => {
      line.onScan(resolve);
      cancel = clock.after(ASK_AGAIN, resolve);
    });
    try {
      const answer = await exportToken(line, pair);
      if (answer instanceof Api.auth.LoginTokenSuccess) return answer.authorization;
      if (answer && !shown?.equals(answer.token)) {
        shown = answer.token;
        dialogue.showQr(`tg://login?token=${shown.toString('base64url')}`);
      }
      await scannedOrDue;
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
