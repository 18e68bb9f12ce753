import { pbkdf2Sync } from 'node:crypto';
import { Api } from 'telegram';
import { refuse } from '../model/refusal.js';
import {
  GENERATOR,
  power,
  PRIME,
  PRIME_BYTES,
  sha256,
  toBytes,
  toNumber,
  xor,
} from '../numbers.js';
import { long } from '../tl.js';
import { authorization, randomToken } from './login-steps.js';
import { on } from './method.js';

const salt1 = sha256(Buffer.from('first salt'));
const salt2 = sha256(Buffer.from('second salt')).subarray(16);
const g = toBytes(GENERATOR);

const ALGORITHM = new Api.PasswordKdfAlgoSHA256SHA256PBKDF2HMACSHA512iter100000SHA256ModPow({
  salt1,
  salt2,
  g: Number(GENERATOR),
  p: PRIME_BYTES,
});

/** Kept, because each takes 100,000 rounds of hashing. */
const verifiers = new Map<string, bigint>();

function verifierOf(password: string): bigint {
  const known = verifiers.get(password);
  if (known) return known;
  const salted = sha256(salt2, sha256(salt1, Buffer.from(password), salt1), salt2);
  const x = sha256(salt2, pbkdf2Sync(salted, salt1, 100_000, 64, 'sha512'), salt2);
  const verifier = power(GENERATOR, toNumber(x));
  verifiers.set(password, verifier);
  return verifier;
}

/** The server's half of one SRP exchange. */
function challenge(password: string, secret: bigint) {
  const verifier = verifierOf(password);
  const k = toNumber(sha256(PRIME_BYTES, g));
  const B = toBytes((k * verifier + power(GENERATOR, secret)) % PRIME);
  const accepts = (given: Buffer, proof: Buffer) => {
    const A = toBytes(toNumber(given));
    if (toNumber(A) % PRIME === 0n) return false;
    const shared = power((toNumber(A) * power(verifier, toNumber(sha256(A, B)))) % PRIME, secret);
    const group = xor(sha256(PRIME_BYTES), sha256(g));
    return proof.equals(sha256(group, sha256(salt1), sha256(salt2), A, B, sha256(toBytes(shared))));
  };
  return { B, accepts };
}

export const passwordMethods = [
  on(Api.account.GetPassword, (_, { world, login }) => {
    if (login.state === 'anonymous') refuse('AUTH_KEY_UNREGISTERED');
    const { password, passwordHint } = world.account;
    const fields = {
      newAlgo: ALGORITHM,
      newSecureAlgo: new Api.SecurePasswordKdfAlgoUnknown(),
      secureRandom: randomToken(world),
    };
    if (password === undefined) return new Api.account.Password(fields);
    const { B, accepts } = challenge(password, toNumber(randomToken(world)));
    login.passwordCheck = { id: world.randomLong(), accepts };
    return new Api.account.Password({
      ...fields,
      hasPassword: true,
      currentAlgo: ALGORITHM,
      srp_B: B,
      srpId: long(login.passwordCheck.id),
      ...(passwordHint && { hint: passwordHint }),
    });
  }),

  // A challenge serves one attempt.
  on(Api.auth.CheckPassword, ({ password }, { world, login }) => {
    const check = login.passwordCheck;
    login.passwordCheck = undefined;
    if (!(password instanceof Api.InputCheckPasswordSRP)) refuse('PASSWORD_HASH_INVALID');
    if (check?.id !== String(password.srpId)) refuse('SRP_ID_INVALID');
    if (!check.accepts(password.A, password.M1)) refuse('PASSWORD_HASH_INVALID');
    return authorization(world, login);
  }),
];
