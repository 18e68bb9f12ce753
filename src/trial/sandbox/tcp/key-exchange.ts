import {
  constants,
  generateKeyPairSync,
  type KeyObject,
  privateDecrypt,
  randomBytes,
} from 'node:crypto';
import { Api } from 'telegram';
import { BinaryReader } from 'telegram/extensions/index.js';
import { toSignedLittleBuffer } from 'telegram/Helpers.js';
import { serializeBytes } from 'telegram/tl/index.js';
import { GENERATOR, power, PRIME_BYTES, sha1, sha256, toBytes, toNumber, xor } from '../numbers.js';
import { type Long, long } from '../tl.js';
import { type AesKey, decryptIge, encryptIge, padded } from './cipher.js';

export interface ServerKey {
  privateKey: KeyObject;
  /** Both in decimal. */
  fingerprint: string;
  modulus: string;
}

let generated: ServerKey | undefined;

/** One for the whole process, since making it takes a while. */
export function serverKey(): ServerKey {
  if (generated) return generated;
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const { n = '', e = '' } = privateKey.export({ format: 'jwk' });
  const [modulus, exponent] = [Buffer.from(n, 'base64url'), Buffer.from(e, 'base64url')];
  const fingerprint = sha1(serializeBytes(modulus), serializeBytes(exponent)).readBigInt64LE(12);
  generated = { privateKey, fingerprint: String(fingerprint), modulus: String(toNumber(modulus)) };
  return generated;
}

/** The product of two primes that the client must find. Small ones keep logins quick. */
const PQ = toBytes(1_000_003n * 1_000_033n).subarray(-8);

export const readObject = (bytes: Buffer): unknown => new BinaryReader(bytes).tgReadObject();

function newNonceIn(encrypted: Buffer): Buffer {
  const key = serverKey().privateKey;
  const block = privateDecrypt({ key, padding: constants.RSA_NO_PADDING }, encrypted);
  const body = block.subarray(32);
  const temporary = { key: xor(block.subarray(0, 32), sha256(body)), iv: Buffer.alloc(32) };
  const inner = readObject(decryptIge(body, temporary).subarray(0, 192).reverse());
  if (!(inner instanceof Api.PQInnerData)) throw new Error('wrong inner data');
  return toSignedLittleBuffer(inner.newNonce, 32);
}

function temporaryKey(fresh: Buffer, serverNonce: Long): AesKey {
  const server = toSignedLittleBuffer(serverNonce, 16);
  const bytes = Buffer.concat([
    sha1(fresh, server),
    sha1(server, fresh),
    sha1(fresh, fresh),
    fresh,
  ]);
  return { key: bytes.subarray(0, 32), iv: bytes.subarray(32, 64) };
}

const int128 = (bytes: Buffer): Long => new BinaryReader(bytes).readLargeInt(128);

/**
 * Answers the three plain-text requests that make a key, any number of times. A key is padded to
 * 256 bytes, as Telegram does; GramJS then fails on one with a leading zero and has to start again.
 */
export function keyExchange(server: {
  seconds(): number;
  /** Stores a new key, and returns the key that the answer is to vouch for. */
  adopt(authKey: Buffer): Buffer;
}): (request: unknown) => Buffer {
  let step: { newNonce: Buffer; aes: AesKey; secret: bigint } | undefined;
  return (request) => {
    if (request instanceof Api.ReqPqMulti) {
      return new Api.ResPQ({
        nonce: request.nonce,
        serverNonce: int128(randomBytes(16)),
        pq: PQ,
        serverPublicKeyFingerprints: [long(serverKey().fingerprint)],
      }).getBytes();
    }
    if (request instanceof Api.ReqDHParams) {
      const { nonce, serverNonce } = request;
      const newNonce = newNonceIn(request.encryptedData);
      step = {
        newNonce,
        aes: temporaryKey(newNonce, serverNonce),
        secret: toNumber(randomBytes(32)),
      };
      const inner = new Api.ServerDHInnerData({
        nonce,
        serverNonce,
        g: Number(GENERATOR),
        dhPrime: PRIME_BYTES,
        gA: toBytes(power(GENERATOR, step.secret)),
        serverTime: server.seconds(),
      }).getBytes();
      const encryptedAnswer = encryptIge(padded(Buffer.concat([sha1(inner), inner])), step.aes);
      return new Api.ServerDHParamsOk({ nonce, serverNonce, encryptedAnswer }).getBytes();
    }
    if (!(request instanceof Api.SetClientDHParams) || !step) throw new Error('not a key exchange');
    const inner = readObject(decryptIge(request.encryptedData, step.aes).subarray(20));
    if (!(inner instanceof Api.ClientDHInnerData)) throw new Error('wrong inner data');
    const authKey = server.adopt(toBytes(power(toNumber(inner.gB), step.secret)));
    const proof = sha1(step.newNonce, Buffer.of(1), sha1(authKey).subarray(0, 8));
    const { nonce, serverNonce } = request;
    return new Api.DhGenOk({
      nonce,
      serverNonce,
      newNonceHash1: int128(proof.subarray(4)),
    }).getBytes();
  };
}
