import { Api } from 'telegram';
import { MINUTE } from '../../../time.js';
import type { SentCode } from '../model/logins.js';
import { refuse } from '../model/refusal.js';
import { make } from '../tl.js';
import { checkApi, passFirstFactor, randomToken } from './login-steps.js';
import { type Context, on } from './method.js';

const CODE_LIFE = 10 * MINUTE;
const FIRST_WAY = { none: 'app', 'set-up': 'email-set-up', code: 'email' } as const;

function digitsOf(phone: string): string {
  const digits = phone.replace(/[+\s()-]/g, '');
  return /^[1-9]\d{6,14}$/.test(digits) ? digits : refuse('PHONE_NUMBER_INVALID');
}

const masked = (email = 'owner@example.org') => email.replace(/(?<=.).*@/, '***@');

function sentCodeView({ world: { account } }: Context, { via, hash, email }: SentCode) {
  const { length } = account.code;
  const type = {
    app: () => new Api.auth.SentCodeTypeApp({ length }),
    sms: () => new Api.auth.SentCodeTypeSms({ length }),
    email: () =>
      new Api.auth.SentCodeTypeEmailCode({
        emailPattern: masked(email),
        length: account.emailCode.length,
      }),
    'email-set-up': () => new Api.auth.SentCodeTypeSetUpEmailRequired({}),
  }[via]();
  const nextType = via === 'app' ? new Api.auth.CodeTypeSms() : undefined;
  return make(Api.auth.SentCode, { type, phoneCodeHash: hash, nextType });
}

function pending({ world, login }: Context, given: { phoneNumber: string; phoneCodeHash: string }) {
  const sent = login.sentCode;
  if (given.phoneCodeHash === '') refuse('PHONE_CODE_HASH_EMPTY');
  const same = sent?.hash === given.phoneCodeHash && sent.phone === digitsOf(given.phoneNumber);
  return same && sent.expires > world.clock.now() ? sent : refuse('PHONE_CODE_EXPIRED');
}

function pendingSetUp(context: Context, purpose: Api.TypeEmailVerifyPurpose): SentCode {
  if (!(purpose instanceof Api.EmailVerifyPurposeLoginSetup)) refuse('AUTH_KEY_UNREGISTERED');
  const sent = pending(context, purpose);
  return sent.via === 'email-set-up' ? sent : refuse('EMAIL_NOT_ALLOWED');
}

const codeIn = (verification: Api.TypeEmailVerification | undefined) =>
  verification instanceof Api.EmailVerificationCode ? verification.code : undefined;

export const codeLoginMethods = [
  on(Api.auth.SendCode, (request, context) => {
    const { world, login, dc } = context;
    checkApi(world, request);
    const phone = digitsOf(request.phoneNumber);
    const known = phone === world.account.phone;
    if (known && dc !== world.account.dc) refuse(`PHONE_MIGRATE_${world.account.dc}`);
    login.sentCode = {
      phone,
      hash: randomToken(world).toString('hex', 0, 9),
      via: known ? FIRST_WAY[world.account.email] : 'sms',
      expires: world.clock.now() + CODE_LIFE,
    };
    return sentCodeView(context, login.sentCode);
  }),

  on(Api.auth.ResendCode, (request, context) => {
    const sent = pending(context, request);
    if (sent.via !== 'app') refuse('SEND_CODE_UNAVAILABLE');
    sent.via = 'sms';
    return sentCodeView(context, sent);
  }),

  on(Api.auth.SignIn, (request, context) => {
    const { world, login } = context;
    const { via, phone } = pending(context, request);
    const given = via === 'email' ? codeIn(request.emailVerification) : request.phoneCode;
    if (!given) refuse('PHONE_CODE_EMPTY');
    const right = via === 'email' ? world.account.emailCode : world.account.code;
    if (via === 'email-set-up' || given !== right) refuse('PHONE_CODE_INVALID');
    if (phone !== world.account.phone) return new Api.auth.AuthorizationSignUpRequired({});
    return passFirstFactor(world, login);
  }),

  on(Api.account.SendVerifyEmailCode, ({ purpose, email }, context) => {
    const sent = pendingSetUp(context, purpose);
    if (!/^[^@\s]+@[^@\s]+\.\w+$/.test(email)) refuse('EMAIL_INVALID');
    sent.email = email;
    const { length } = context.world.account.emailCode;
    return new Api.account.SentEmailCode({ emailPattern: masked(email), length });
  }),

  on(Api.account.VerifyEmail, ({ purpose, verification }, context) => {
    const sent = pendingSetUp(context, purpose);
    const { account } = context.world;
    if (sent.email === undefined) refuse('EMAIL_VERIFY_EXPIRED');
    if (codeIn(verification) !== account.emailCode) refuse('CODE_INVALID');
    account.email = 'code';
    sent.via = 'app';
    const sentCode = sentCodeView(context, sent);
    return new Api.account.EmailVerifiedLogin({ email: sent.email, sentCode });
  }),
];
