import type { Api } from 'telegram';

export type WireEvent =
  | { kind: 'connected' }
  | { kind: 'logged-out'; code: string }
  /** One update out of its container, a short message, or word that updates were missed. */
  | {
      kind: 'update';
      update:
        Api.TypeUpdate | Api.UpdateShortMessage | Api.UpdateShortChatMessage | Api.UpdatesTooLong;
      /** The users and chats that it came with. */
      peers: (Api.TypeUser | Api.TypeChat)[];
    };

/** Raw requests and updates: a GramJS connection, or the sandbox's in-process door. */
export interface Wire {
  /**
   * Rejects with GramJS's `RPCError` classes, or with a `TelegramError` of the connection.
   * `dcId` is the data centre that holds a file.
   */
  invoke<R extends Api.AnyRequest>(request: R, dcId?: number): Promise<R['__response']>;
  listen(listener: (event: WireEvent) => void): () => void;
  connected(): boolean;
  /** Telegram's time, once there has been a connection. */
  now(): number | undefined;
}
