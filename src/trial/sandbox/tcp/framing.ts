import { createCipheriv, randomBytes } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { sha256 } from '../numbers.js';
import { int32 } from '../tl.js';

const LARGEST_PACKET = 2 ** 21;
const OBFUSCATED_HEADER = 64;
const [ABRIDGED, PADDED] = [0xefefefef, 0xdddddddd];

/** Cuts one connection's bytes into packets, and wraps packets for it. */
export interface Framing {
  /** The data centre that an MTProxy client asks for. */
  dc?: number;
  read(chunk: Buffer): Buffer[];
  write(packet: Buffer): Buffer;
}

/** `cut` gives the first frame's size and its packet, or nothing while the frame is incomplete. */
function reader(cut: (bytes: Buffer) => [number, Buffer] | undefined): Framing['read'] {
  let rest = Buffer.alloc(0);
  return (chunk) => {
    rest = Buffer.concat([rest, chunk]);
    const packets: Buffer[] = [];
    for (let frame = cut(rest); frame; frame = cut(rest)) {
      packets.push(frame[1]);
      rest = rest.subarray(frame[0]);
    }
    return packets;
  };
}

function full(): Framing {
  let sent = 0;
  return {
    read: reader((bytes) => {
      if (bytes.length < 4) return undefined;
      const size = bytes.readUInt32LE();
      if (size < 12 || size > LARGEST_PACKET) throw new Error('wrong frame size');
      if (bytes.length < size) return undefined;
      if (crc32(bytes.subarray(0, size - 4)) !== bytes.readUInt32LE(size - 4)) {
        throw new Error('wrong checksum');
      }
      return [size, bytes.subarray(8, size - 4)];
    }),
    write(packet) {
      const frame = Buffer.concat([int32(packet.length + 12), int32(sent++), packet]);
      return Buffer.concat([frame, int32(crc32(frame))]);
    },
  };
}

function abridged(): Framing {
  return {
    read: reader((bytes) => {
      const start = bytes[0] === 0x7f ? 4 : 1;
      if (bytes.length < start) return undefined;
      const size = start + 4 * (start === 1 ? bytes.readUInt8() : bytes.readUIntLE(1, 3));
      return bytes.length < size ? undefined : [size, bytes.subarray(start, size)];
    }),
    write(packet) {
      const words = packet.length / 4;
      const size = words < 0x7f ? Buffer.of(words) : int32((words << 8) | 0x7f);
      return Buffer.concat([size, packet]);
    },
  };
}

/** A length, the packet, and up to 15 random bytes. */
function padded(): Framing {
  let sent = 0;
  return {
    read: reader((bytes) => {
      if (bytes.length < 4 || bytes.length < 4 + bytes.readUInt32LE()) return undefined;
      const frame = bytes.subarray(4, 4 + bytes.readUInt32LE());
      const plain = frame.readBigInt64LE() === 0n;
      const size = plain ? 20 + frame.readUInt32LE(16) : frame.length - ((frame.length - 24) % 16);
      return [4 + frame.length, frame.subarray(0, size)];
    }),
    write(packet) {
      const padding = randomBytes(15 - (sent++ % 16));
      return Buffer.concat([int32(packet.length + padding.length), packet, padding]);
    },
  };
}

/** Frames inside AES-CTR, keyed by the header and the proxy's secret. */
function obfuscated(header: Buffer, secret: Buffer): Framing | undefined {
  const stream = (seed: Buffer) =>
    createCipheriv(
      'aes-256-ctr',
      sha256(seed.subarray(0, 32), secret.subarray(-16)),
      seed.subarray(32),
    );
  const incoming = stream(header.subarray(8, 56));
  const outgoing = stream(Buffer.from(header.subarray(8, 56)).reverse());
  const clear = incoming.update(header);
  const tag = clear.readUInt32LE(56);
  // A proxy whose secret has the extra byte `dd` insists on padding.
  if (tag !== PADDED && (tag !== ABRIDGED || secret.length > 16)) return undefined;
  const frames = tag === PADDED ? padded() : abridged();
  return {
    dc: Math.abs(clear.readInt16LE(60)),
    read: (chunk) => frames.read(incoming.update(chunk)),
    write: (packet) => outgoing.update(frames.write(packet)),
  };
}

/** Tells the framing from a connection's first bytes, and says how many of them that used up. */
export function detectFraming(
  start: Buffer,
  secret: Buffer,
): [Framing, number] | 'incomplete' | 'unknown' {
  if (start.length < 8) return 'incomplete';
  // The first full frame has the number 0, where an obfuscated header never has zeros.
  if (start.readUInt32LE(4) === 0) return [full(), 0];
  if (start.length < OBFUSCATED_HEADER) return 'incomplete';
  const framing = obfuscated(start.subarray(0, OBFUSCATED_HEADER), secret);
  return framing ? [framing, OBFUSCATED_HEADER] : 'unknown';
}
