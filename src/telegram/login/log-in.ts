import { Api, password } from 'telegram';
import type { Person } from '../../chat/person.js';
import { OwnerError } from '../../errors.js';
import { failureOf, ignoring } from '../failures.js';
import type { Dialling } from '../link.js';
import { indexPeers, personOf } from '../peers.js';
import { formatSession } from '../session.js';
import type { Wire } from '../wire.js';
import { logInByCode } from './by-code.js';
import { logInByQr } from './by-qr.js';
import { createLine, type Dialogue, type Line } from './line.js';
import { explain, NO_ACCOUNT, untilRight } from './refusals.js';

/** Resolves to the new login as a string session. Fails only with an `OwnerError`. */
export async function logIn(
  dialling: Dialling,
  { apiHash, qr }: { apiHash: string; qr: boolean },
  dialogue: Dialogue,
): Promise<{ session: string; owner: Person }> {
  const line = createLine(dialling);
  const pair = { apiId: dialling.apiId, apiHash };
  try {
    const byQr = () => logInByQr(line, pair, dialogue, dialling.clock);
    const firstStep = qr
      ? byQr()
      : logInByCode(line, pair, dialogue).then((granted) => granted ?? byQr());
    const granted =
      (await firstStep.catch(ignoring('SESSION_PASSWORD_NEEDED'))) ??
      (await checkPassword(line, dialogue));
    if (!(granted instanceof Api.auth.Authorization)) throw new OwnerError(NO_ACCOUNT);
    const owner = personOf(granted.user.id.toString(), indexPeers([granted.user]));
    return { session: formatSession(line.session()), owner };
  } catch (error) {
    throw explain(error);
  } finally {
    line.close();
  }
}

async function checkPassword(line: Line, dialogue: Dialogue) {
  const { hint } = await line.invoke(new Api.account.GetPassword());
  const question = `Two-step verification password${hint ? ` (hint: ${hint})` : ''}:`;
  return untilRight(dialogue, ['PASSWORD_HASH_INVALID'], async () => {
    const typed = await dialogue.askHidden(question);
    if (!typed) return undefined;
    // A challenge serves once and not for long, so it is fetched after the typing.
    const challenge = await line.invoke(new Api.account.GetPassword());
    const proof = await password.computeCheck(challenge, typed);
    return line.invoke(new Api.auth.CheckPassword({ password: proof }));
  });
}

/** Ends the login at Telegram. One that has ended already is a success. */
export async function logOut(wire: Wire): Promise<void> {
  await wire.invoke(new Api.auth.LogOut()).catch((error: unknown) => {
    const failure = failureOf(error);
    if (failure.kind !== 'logged-out') throw failure;
  });
}
