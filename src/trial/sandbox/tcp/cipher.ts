import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { sha1, sha256 } from '../numbers.js';

const BLOCK = 16;

export interface AesKey {
  key: Buffer;
  iv: Buffer;
}

/** `target ^= source`, from `at` to the end of the shorter. */
function mix(target: Buffer, source: Buffer, at = 0): Buffer {
  const end = Math.min(target.length, at + source.length);
  for (let i = at; i < end; i += 4) {
    target.writeInt32LE(target.readInt32LE(i) ^ source.readInt32LE(i - at), i);
  }
  return target;
}

/** Node has no IGE, but IGE is CBC with the plain text mixed in before and after: one call. */
export function encryptIge(plain: Buffer, { key, iv }: AesKey): Buffer {
  const previous = Buffer.concat([iv.subarray(BLOCK), plain]);
  const cipher = createCipheriv('aes-256-cbc', key, iv.subarray(0, BLOCK)).setAutoPadding(false);
  return mix(cipher.update(mix(Buffer.from(plain), previous, BLOCK)), previous);
}

export function decryptIge(encrypted: Buffer, { key, iv }: AesKey): Buffer {
  const cipher = createDecipheriv('aes-256-ecb', key, null).setAutoPadding(false);
  const blocks: Buffer[] = [];
  let lastEncrypted = iv.subarray(0, BLOCK);
  let lastPlain = iv.subarray(BLOCK);
  for (let at = 0; at + BLOCK <= encrypted.length; at += BLOCK) {
    const block = encrypted.subarray(at, at + BLOCK);
    lastPlain = mix(cipher.update(mix(Buffer.from(block), lastPlain)), lastEncrypted);
    lastEncrypted = block;
    blocks.push(lastPlain);
  }
  return Buffer.concat(blocks);
}

/** With at least `least` random bytes, to a whole number of blocks. */
export function padded(bytes: Buffer, least = 0): Buffer {
  return Buffer.concat([bytes, randomBytes(least + (-(bytes.length + least) & (BLOCK - 1)))]);
}

export const keyIdOf = (authKey: Buffer): Buffer => sha1(authKey).subarray(12);

/** MTProto 2.0 uses different parts of the key in each direction. */
const [FROM_CLIENT, FROM_SERVER] = [0, 8];

function messageKey(authKey: Buffer, plain: Buffer, x: number): Buffer {
  return sha256(authKey.subarray(88 + x, 120 + x), plain).subarray(8, 24);
}

function aesKey(authKey: Buffer, msgKey: Buffer, x: number): AesKey {
  const a = sha256(msgKey, authKey.subarray(x, 36 + x));
  const b = sha256(authKey.subarray(40 + x, 76 + x), msgKey);
  const weave = (outer: Buffer, inner: Buffer) =>
    Buffer.concat([outer.subarray(0, 8), inner.subarray(8, 24), outer.subarray(24)]);
  return { key: weave(a, b), iv: weave(b, a) };
}

export function seal(authKey: Buffer, message: Buffer): Buffer {
  const plain = padded(message, 12);
  const msgKey = messageKey(authKey, plain, FROM_SERVER);
  const encrypted = encryptIge(plain, aesKey(authKey, msgKey, FROM_SERVER));
  return Buffer.concat([keyIdOf(authKey), msgKey, encrypted]);
}

export function unseal(authKey: Buffer, packet: Buffer): Buffer {
  const msgKey = packet.subarray(8, 24);
  const plain = decryptIge(packet.subarray(24), aesKey(authKey, msgKey, FROM_CLIENT));
  if (!msgKey.equals(messageKey(authKey, plain, FROM_CLIENT))) throw new Error('wrong message key');
  return plain;
}
