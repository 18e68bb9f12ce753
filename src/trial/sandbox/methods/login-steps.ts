import { Api } from 'telegram';
import type { Login } from '../model/logins.js';
import { refuse } from '../model/refusal.js';
import type { World } from '../model/world.js';
import { sha256 } from '../numbers.js';
import { userView } from '../views/peers.js';

export const randomToken = (world: World): Buffer => sha256(Buffer.from(world.randomLong()));

export function checkApi(
  { account: { api } }: World,
  given: { apiId: number; apiHash: string },
): void {
  const matches = !api || (api.id === given.apiId && api.hash === given.apiHash);
  if (!matches || given.apiId <= 0 || given.apiHash === '') refuse('API_ID_INVALID');
}

export function authorization(world: World, login: Login): Api.auth.Authorization {
  login.state = 'in';
  return new Api.auth.Authorization({ user: userView(world.owner) });
}

/** What follows a right code or a scanned QR code. */
export function passFirstFactor(world: World, login: Login): Api.auth.Authorization {
  login.sentCode = login.qr = undefined;
  if (world.account.password === undefined) return authorization(world, login);
  login.state = 'needs-password';
  return refuse('SESSION_PASSWORD_NEEDED');
}
