/** The framing that an MTProxy with a `dd` secret demands, and that GramJS lacks. */
import { randomBytes, randomInt } from 'node:crypto';
import { AbridgedPacketCodec } from 'telegram/network/connection/TCPAbridged.js';

const LARGEST_FRAME = 2 ** 24;
const ERROR_SIZE = 4;
const PLAIN_HEADER = 20;
const ENCRYPTED_HEADER = 24;
const BLOCK = 16;

/** A frame does not say how much of it is padding, so the packet's own shape must. */
function packetSize(frame: Buffer): number {
  if (frame.length < PLAIN_HEADER) return ERROR_SIZE;
  if (frame.readBigInt64LE() === 0n) return PLAIN_HEADER + frame.readUInt32LE(PLAIN_HEADER - 4);
  return frame.length - ((frame.length - ENCRYPTED_HEADER) % BLOCK);
}

/** It extends the abridged codec only because GramJS's MTProxy connection takes no other type. */
export class PaddedFrames extends AbridgedPacketCodec {
  static override obfuscateTag = Buffer.from('dddddddd', 'hex');

  override encodePacket(packet: Buffer) {
    // Up to 15 bytes are allowed, but some proxies only cut a frame to whole words.
    const padding = randomBytes(randomInt(4));
    const size = Buffer.alloc(4);
    size.writeUInt32LE(packet.length + padding.length);
    return Buffer.concat([size, packet, padding]);
  }

  override async readPacket(reader: { read(size: number): Promise<Buffer> }): Promise<Buffer> {
    const size = (await reader.read(4)).readUInt32LE();
    if (size > LARGEST_FRAME) throw new Error('wrong frame size');
    const frame = await reader.read(size);
    return frame.subarray(0, packetSize(frame));
  }
}
