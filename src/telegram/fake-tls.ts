/**
 * The disguise of an MTProxy with an `ee` secret. Each side sends a TLS hello whose random field
 * proves that it knows the secret, and the usual obfuscated stream then travels in TLS data records.
 * Telegram's own proxy defines it: https://github.com/TelegramMessenger/MTProxy
 */
import { createHmac } from 'node:crypto';
import { Duplex } from 'node:stream';
import { connect } from 'node:tls';
import { SECOND, type Timer } from '../time.js';
import { PromptSocket } from './socket.js';

const HEADER = 5;
const [CHANGE_CIPHER, HANDSHAKE, DATA] = [0x14, 0x16, 0x17];
const LARGEST_RECORD = 2 ** 14;
/** Where the random field lies in either hello. It ends in the time, in a client's. */
const [RANDOM, RANDOM_END] = [11, 43];
/** OpenSSL's `SSL_OP_TLSEXT_PADDING`. It makes a hello of 517 bytes, the only size that all proxies take. */
const PADDED = 0x10;

/** A proxy that refuses does not say why: it hangs up, or passes the call on to a real website. */
const REFUSED = "the proxy refused; check its secret, and that this machine's clock is right";

function record(type: number, body: Buffer): Buffer {
  return Buffer.concat([Buffer.of(type, 3, 3, body.length >> 8, body.length & 0xff), body]);
}

/** What Node itself would open a connection to that site with. Nothing is dialled. */
function realHello(servername: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const socket = new Duplex({
      read: () => undefined,
      write(hello: Buffer) {
        resolve(Buffer.from(hello));
        setImmediate(() => tls.destroy());
      },
    });
    const browserLike = { ALPNProtocols: ['h2', 'http/1.1'], ecdhCurve: 'X25519:P-256:P-384' };
    const tls = connect({ socket, servername, secureOptions: PADDED, ...browserLike }).on(
      'error',
      reject,
    );
  });
}

/** A class, since GramJS makes the socket itself. */
export function fakeTlsSocket(secret: string, domain: string, clock: Timer): typeof PromptSocket {
  /** Over `hello` with zeros in its random field. */
  const proofOf = (hello: Buffer, before: Buffer = Buffer.alloc(0)) =>
    createHmac('sha256', Buffer.from(secret, 'hex'))
      .update(before)
      .update(Buffer.from(hello).fill(0, RANDOM, RANDOM_END))
      .digest();

  return class extends PromptSocket {
    private unread = Buffer.alloc(0);

    override async connect(port: number, ip: string) {
      const hello = await realHello(domain);
      await super.connect(port, ip);
      const random = proofOf(hello);
      const timeAt = random.length - 4;
      random.writeInt32LE(random.readInt32LE(timeAt) ^ Math.floor(clock.now() / SECOND), timeAt);
      random.copy(hello, RANDOM);
      super.write(hello);
      const answer = await this.serverHello().catch(() => undefined);
      if (!answer?.subarray(RANDOM, RANDOM_END).equals(proofOf(answer, random)))
        throw new Error(REFUSED);
      super.write(record(CHANGE_CIPHER, Buffer.of(1)));
      return this;
    }

    override write(data: Buffer): void {
      for (let at = 0; at < data.length; at += LARGEST_RECORD) {
        super.write(record(DATA, data.subarray(at, at + LARGEST_RECORD)));
      }
    }

    override async readExactly(size: number) {
      while (this.unread.length < size) {
        this.unread = Buffer.concat([this.unread, (await this.nextRecord(DATA)).subarray(HEADER)]);
      }
      const bytes = this.unread.subarray(0, size);
      this.unread = this.unread.subarray(size);
      return bytes;
    }

    private async serverHello(): Promise<Buffer> {
      const records = [];
      for (const type of [HANDSHAKE, CHANGE_CIPHER, DATA])
        records.push(await this.nextRecord(type));
      return Buffer.concat(records);
    }

    private async nextRecord(type: number): Promise<Buffer> {
      const header = await super.readExactly(HEADER);
      if (header[0] !== type) throw new Error('the proxy sent a wrong record');
      const size = header.readUInt16BE(HEADER - 2);
      return size === 0 ? header : Buffer.concat([header, await super.readExactly(size)]);
    }
  };
}
