/** The proxy's side of fake TLS, as strict as the strictest of the common proxies. */
import { createHmac, randomBytes, randomInt } from 'node:crypto';
import { xor } from '../numbers.js';

const HELLO_SIZE = 517;
const HELLO_START = Buffer.from('1603010200010001fc0303', 'hex');
const CHANGE_CIPHER = Buffer.from('140303000101', 'hex');
const [HANDSHAKE, DATA] = [0x16, 0x17];
const LARGEST_RECORD = 2 ** 14;
/** In seconds. */
const TOLERATED_SKEW = 5;

const sized = (body: Buffer) =>
  Buffer.concat([Buffer.of(body.length >> 8, body.length & 0xff), body]);
const record = (type: number, body: Buffer) => Buffer.concat([Buffer.of(type, 3, 3), sized(body)]);

export interface FakeTls {
  /** The stream inside the records. It gives nothing if the client has been refused. */
  read(chunk: Buffer): Buffer | undefined;
  write(bytes: Buffer): Buffer;
}

interface Options {
  secret: Buffer;
  domain: string;
  seconds: () => number;
  answer: (bytes: Buffer) => void;
}

function serverHello(hello: Buffer, proof: (answer: Buffer) => Buffer): Buffer {
  const extensions = Buffer.concat([
    Buffer.from('002b0002030400330024001d0020', 'hex'),
    randomBytes(32),
  ]);
  const sessionId = hello.subarray(43, 76);
  const body = Buffer.concat([
    Buffer.of(3, 3),
    Buffer.alloc(32),
    sessionId,
    Buffer.of(0x13, 1, 0),
    sized(extensions),
  ]);
  const answer = Buffer.concat([
    record(HANDSHAKE, Buffer.concat([Buffer.of(2, 0), sized(body)])),
    CHANGE_CIPHER,
    record(DATA, randomBytes(randomInt(1024, 4096))),
  ]);
  proof(answer).copy(answer, 11);
  return answer;
}

export function fakeTls({ secret, domain, seconds, answer }: Options): FakeTls {
  const hmac = (...parts: Buffer[]) =>
    createHmac('sha256', secret).update(Buffer.concat(parts)).digest();
  let stage: 'hello' | 'change-cipher' | 'data' = 'hello';
  let rest = Buffer.alloc(0);

  function greet(hello: Buffer): boolean {
    if (hello.length !== HELLO_SIZE || !hello.subarray(0, 11).equals(HELLO_START)) return false;
    const random = hello.subarray(11, 43);
    const difference = xor(
      random,
      hmac(hello.subarray(0, 11), Buffer.alloc(32), hello.subarray(43)),
    );
    const known = difference.subarray(0, 28).every((byte) => byte === 0);
    const fresh = Math.abs(difference.readUInt32LE(28) - seconds()) <= TOLERATED_SKEW;
    // A session id of 32 bytes, and a cipher of TLS 1.3 first.
    const modern = hello[43] === 32 && hello[78] === 0x13;
    const welcome = known && fresh && modern && hello.includes(sized(Buffer.from(domain)));
    // A stranger is answered too, as the website that the proxy poses as would.
    answer(serverHello(hello, (whole) => (welcome ? hmac(random, whole) : randomBytes(32))));
    return welcome;
  }

  return {
    read(chunk) {
      rest = Buffer.concat([rest, chunk]);
      if (stage === 'hello' && rest[0] !== HANDSHAKE) return undefined;
      const inside: Buffer[] = [];
      while (rest.length >= 5 && rest.length >= 5 + rest.readUInt16BE(3)) {
        const whole = rest.subarray(0, 5 + rest.readUInt16BE(3));
        rest = rest.subarray(whole.length);
        if (stage === 'hello') {
          if (!greet(whole)) return undefined;
          stage = 'change-cipher';
        } else if (stage === 'change-cipher') {
          if (!whole.equals(CHANGE_CIPHER)) throw new Error('no ChangeCipherSpec');
          stage = 'data';
        } else {
          if (whole[0] !== DATA || whole.length > 5 + LARGEST_RECORD)
            throw new Error('wrong TLS record');
          inside.push(whole.subarray(5));
        }
      }
      return Buffer.concat(inside);
    },
    // Records are cut with no regard for frames, and can be empty.
    write(bytes) {
      const records = [];
      for (let at = 0, size; at < bytes.length; at += size) {
        size = randomInt(2) === 0 ? randomInt(8) : randomInt(LARGEST_RECORD);
        records.push(record(DATA, bytes.subarray(at, at + size)));
      }
      return Buffer.concat(records);
    },
  };
}
