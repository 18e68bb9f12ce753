import { gunzipSync, gzipSync } from 'node:zlib';
import { Api } from 'telegram';
import { BinaryReader } from 'telegram/extensions/index.js';
import { serializeBytes } from 'telegram/tl/index.js';
import { dispatch, openCall, type Answer } from '../dispatch.js';
import type { Connection, Login } from '../model/logins.js';
import type { World } from '../model/world.js';
import { int32, long, resultBytes, seconds } from '../tl.js';
import { seal, unseal } from './cipher.js';
import { readObject } from './key-exchange.js';

const [CONTAINER, GZIP, RESULT] = [0x73f1f8dc, 0x3072cfa1, 0xf35c6d01];
const [TOO_OLD, TOO_NEW, WRONG_SALT] = [16, 17, 48];
/** A constructor that the client's layer does not have. */
const OF_NEWER_LAYER = 0x0badc0de;
const GZIP_FROM = 512;
const CONTAINER_SIZE = 100;

export interface KeyRecord {
  authKey: Buffer;
  login: Login;
  salt: bigint;
}

export function int64(value: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64LE(BigInt.asIntN(64, value));
  return bytes;
}

let messagesSent = 0;

/** An id holds the time in its upper half, and in its last two bits whether it answers something. */
export function newMessageId(world: World, answers: boolean): bigint {
  const low = (messagesSent++ % 2 ** 30) * 4 + (answers ? 1 : 3);
  return (BigInt(seconds(world.clock.now())) << 32n) | BigInt(low);
}

/** The messages in `bytes`, which start with an id, a number and a length; containers opened. */
function messagesIn(bytes: Buffer): { id: bigint; object: unknown }[] {
  const id = bytes.readBigInt64LE();
  let body = bytes.subarray(16, 16 + bytes.readUInt32LE(12));
  if (body.readUInt32LE() === GZIP)
    body = gunzipSync(new BinaryReader(body.subarray(4)).tgReadBytes());
  if (body.readUInt32LE() !== CONTAINER) return [{ id, object: readObject(body) }];
  const inner = [];
  for (let at = 8; at < body.length; at += 16 + body.readUInt32LE(at + 12)) {
    inner.push(...messagesIn(body.subarray(at)));
  }
  return inner;
}

function packed(bytes: Buffer): Buffer {
  if (bytes.length < GZIP_FROM) return bytes;
  return Buffer.concat([int32(GZIP), serializeBytes(gzipSync(bytes, { level: 1 }))]);
}

/** The encrypted talk on one connection. */
export class Session implements Connection {
  readonly login: Login;
  private id: bigint | undefined;
  private greeted = false;
  private layerForgotten = false;
  private contentSent = 0;
  private readonly outbox: Buffer[] = [];
  /** What to do when the client acknowledges a message. */
  private readonly onAck = new Map<string, () => void>();

  constructor(
    private readonly world: World,
    readonly key: KeyRecord,
    private readonly write: (packet: Buffer) => void,
  ) {
    this.login = key.login;
  }

  push(updates: Api.TypeUpdates): void {
    this.send(this.encoded(updates.getBytes()), { answers: false });
  }

  forgetLayer(): void {
    this.layerForgotten = true;
  }

  receive(packet: Buffer): void {
    const plain = unseal(this.key.authKey, packet);
    this.id = plain.readBigInt64LE(8);
    const id = plain.readBigInt64LE(16);
    const messages = messagesIn(plain.subarray(16));
    // GramJS puts its acknowledgements behind the requests that it made after reading.
    for (const { object } of messages) if (object instanceof Api.MsgsAck) this.acknowledged(object);
    const complaint = this.complaint(plain.readBigInt64LE(), id, plain.readInt32LE(24));
    if (complaint) return void this.send(complaint.getBytes(), { content: false });
    if (!this.greeted) {
      this.greeted = true;
      const serverSalt = long(this.key.salt);
      const created = { firstMsgId: long(id), uniqueId: long(this.id), serverSalt };
      this.send(new Api.NewSessionCreated(created).getBytes(), { answers: false });
    }
    for (const message of messages) this.handle(message.id, message.object);
  }

  private encoded(object: Buffer): Buffer {
    return packed(
      this.layerForgotten ? Buffer.concat([int32(OF_NEWER_LAYER), object.subarray(4)]) : object,
    );
  }

  private acknowledged({ msgIds }: Api.MsgsAck): void {
    if (this.onAck.size === 0) return;
    for (const id of msgIds.map(String)) {
      this.onAck.get(id)?.();
      this.onAck.delete(id);
    }
  }

  /** Telegram takes no message with a wrong salt, from 5 minutes ago, or from 30 seconds ahead. */
  private complaint(salt: bigint, id: bigint, badMsgSeqno: number) {
    const age = seconds(this.world.clock.now()) - Number(id >> 32n);
    if (age > 300 || age < -30) {
      const errorCode = age > 0 ? TOO_OLD : TOO_NEW;
      return new Api.BadMsgNotification({ badMsgId: long(id), badMsgSeqno, errorCode });
    }
    if (salt === this.key.salt) return undefined;
    const fields = { badMsgId: long(id), badMsgSeqno, errorCode: WRONG_SALT };
    return new Api.BadServerSalt({ ...fields, newServerSalt: long(this.key.salt) });
  }

  private handle(id: bigint, object: unknown): void {
    if (object instanceof Api.Ping || object instanceof Api.PingDelayDisconnect) {
      const pong = new Api.Pong({ msgId: long(id), pingId: object.pingId });
      return void this.send(pong.getBytes(), { content: false });
    }
    if ((object as { classType?: string }).classType !== 'request') return;
    const call = openCall(this.world, object as Api.AnyRequest);
    // Files may travel on connections of their own.
    if (!call.method.startsWith('upload.')) this.login.claim(this);
    let answered = false;
    dispatch(this.world, this, call, (answer) => {
      answered = true;
      this.answer(id, answer);
    });
    if (!(answered as boolean)) {
      this.send(new Api.MsgsAck({ msgIds: [long(id)] }).getBytes(), { content: false });
    }
  }

  private answer(requestId: bigint, answer: Answer): void {
    const head = Buffer.concat([int32(RESULT), int64(requestId)]);
    if ('result' in answer) {
      return void this.send(Buffer.concat([head, this.encoded(resultBytes(answer.result))]));
    }
    const { status: errorCode, message: errorMessage } = answer.refusal;
    const error = new Api.RpcError({ errorCode, errorMessage });
    const id = this.send(Buffer.concat([head, error.getBytes()]));
    if (answer.heard) this.onAck.set(String(id), answer.heard);
  }

  /** Queues a message, so that all that is sent in one go travels in one container. */
  private send(body: Buffer, { answers = true, content = true } = {}): bigint {
    const id = newMessageId(this.world, answers);
    if (this.outbox.push(this.numbered(id, body, content)) === 1)
      queueMicrotask(() => this.flush());
    return id;
  }

  private numbered(id: bigint, body: Buffer, content: boolean): Buffer {
    const number = content ? this.contentSent++ * 2 + 1 : this.contentSent * 2;
    return Buffer.concat([int64(id), int32(number), int32(body.length), body]);
  }

  private flush(): void {
    const head = [int64(this.key.salt), int64(this.id ?? 0n)];
    while (this.outbox.length > 0) {
      const messages = this.outbox.splice(0, CONTAINER_SIZE);
      const bundle = messages.length > 1 ? [this.container(messages)] : messages;
      this.write(seal(this.key.authKey, Buffer.concat([...head, ...bundle])));
    }
  }

  private container(messages: Buffer[]): Buffer {
    const body = Buffer.concat([int32(CONTAINER), int32(messages.length), ...messages]);
    return this.numbered(newMessageId(this.world, true), body, false);
  }
}
