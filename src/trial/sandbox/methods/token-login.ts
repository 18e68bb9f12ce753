import { Api } from 'telegram';
import { SECOND } from '../../../time.js';
import { DATA_CENTRES } from '../data-centres.js';
import type { Login } from '../model/logins.js';
import { refuse } from '../model/refusal.js';
import { long, seconds } from '../tl.js';
import { authorization, checkApi, passFirstFactor, randomToken } from './login-steps.js';
import { type Context, on } from './method.js';

const QR_LIFE = 30 * SECOND;

function issueTicket({ world, login }: Context, dc: number): Buffer {
  const token = randomToken(world);
  world.logins.tickets.set(token.toString('hex'), { dc, from: login });
  return token;
}

/** The login that a ticket came from, if it is good here. */
function redeem({ world, dc }: Context, token: Buffer): Login | undefined {
  const ticket = world.logins.tickets.get(token.toString('hex'));
  if (ticket?.dc !== dc) return undefined;
  world.logins.tickets.delete(token.toString('hex'));
  return ticket.from;
}

const success = ({ world, login }: Context) =>
  new Api.auth.LoginTokenSuccess({ authorization: passFirstFactor(world, login) });

export const tokenLoginMethods = [
  on(Api.auth.ExportLoginToken, (request, context) => {
    const { world, login, dc } = context;
    checkApi(world, request);
    if (login.qr?.scanned) {
      const dcId = world.account.dc;
      if (dcId === dc) return success(context);
      return new Api.auth.LoginTokenMigrateTo({ dcId, token: issueTicket(context, dcId) });
    }
    const now = world.telegramTime();
    if (!login.qr || login.qr.expires <= now) {
      login.qr = { token: randomToken(world), expires: now + QR_LIFE, scanned: false };
    }
    return new Api.auth.LoginToken({ token: login.qr.token, expires: seconds(login.qr.expires) });
  }),

  on(Api.auth.ImportLoginToken, ({ token }, context) => {
    const from = redeem(context, token);
    if (!from?.qr?.scanned) refuse('AUTH_TOKEN_INVALID');
    from.qr = undefined;
    return success(context);
  }),

  on(Api.auth.ExportAuthorization, ({ dcId }, context) => {
    if (dcId === context.dc || !DATA_CENTRES.includes(dcId)) refuse('DC_ID_INVALID');
    const id = long(context.world.owner.id);
    return new Api.auth.ExportedAuthorization({ id, bytes: issueTicket(context, dcId) });
  }),

  on(Api.auth.ImportAuthorization, ({ bytes }, context) => {
    const from = redeem(context, bytes);
    const { world, login, dc } = context;
    if (from?.state !== 'in') refuse('AUTH_BYTES_INVALID');
    // Where the account has moved, the new key holds the login from now on.
    if (dc === world.account.dc) (from.parent ?? from).parent = from.parent = login;
    else login.parent = from;
    return authorization(world, login);
  }),

  on(Api.auth.LogOut, (_, { login }) => {
    login.ended = 'AUTH_KEY_UNREGISTERED';
    return new Api.auth.LoggedOut({});
  }),
];
