import { Api } from 'telegram';
import { returnBigInt } from 'telegram/Helpers.js';

export type Long = Api.User['id'];

export const long = (value: number | string | bigint): Long => returnBigInt(BigInt(value));

/** Telegram counts in whole seconds. */
export const seconds = (ms: number): number => Math.floor(ms / 1000);

type Fields<A> = { [K in keyof A]: object extends Pick<A, K> ? A[K] | undefined : A[K] };

/** `new type(fields)`, where an optional field may be given as `undefined`. */
export function make<A, T>(type: new (fields: A) => T, fields: Fields<NoInfer<A>>): T {
  return new type(fields as A);
}

/** Builds each thing's `Api` object, and its bytes, once per revision: GramJS is slow at both. */
export function cached<K extends { revision: number }, V extends { getBytes(): Buffer }>(
  build: (thing: K) => V,
): (thing: K) => V {
  const views = new WeakMap<K, { revision: number; view: V }>();
  return (thing) => {
    const known = views.get(thing);
    if (known?.revision === thing.revision) return known.view;
    const view = build(thing);
    const serialize = view.getBytes.bind(view);
    let bytes: Buffer | undefined;
    Object.defineProperty(view, 'getBytes', { value: () => (bytes ??= serialize()) });
    views.set(thing, { revision: thing.revision, view });
    return view;
  };
}

export function int32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value >>> 0);
  return bytes;
}

const [TRUE, FALSE, VECTOR] = [0x997275b5, 0xbc799737, 0x1cb5c415];

/** Any method's result as it travels. */
export function resultBytes(result: unknown): Buffer {
  if (typeof result === 'boolean') return int32(result ? TRUE : FALSE);
  if (!Array.isArray(result)) return (result as Api.TypeUpdates).getBytes();
  return Buffer.concat([int32(VECTOR), int32(result.length), ...result.map(resultBytes)]);
}

export const DEFAULT_NOTIFY_SETTINGS = new Api.PeerNotifySettings({});
export const NO_PHOTO = new Api.PhotoEmpty({ id: long(0) });
