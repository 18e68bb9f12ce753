/** Olive's computer: a queuebot and its disk, which a visitor can destroy. */
import { OwnerError } from '../../errors.js';
import type { State } from '../../store/state.js';
import { openStore, type Store } from '../../store/store.js';
import { MINUTE } from '../../time.js';
import type { Chat, Server } from '../sandbox/index.js';
import { type Product, startProduct } from './product.js';
import { waitFor } from './wait.js';

export interface Surroundings {
  databasePath: (home: string) => string;
  stopped: AbortSignal;
  /** Called if queuebot stops by itself. */
  onCrash: (error: OwnerError) => void;
}

export class Machine {
  /** What the log of the present queuebot says that it restored. */
  restored: string | undefined;
  private product: Product | undefined;
  private store: Store | undefined;
  /** From the loss of the disk until queuebot is back, what the disk held. */
  private lost: Promise<State> | undefined;
  private replacing: Promise<void> | undefined;

  constructor(
    private readonly server: Server,
    private readonly groups: Chat[],
    private readonly surroundings: Surroundings,
  ) {}

  get isDown(): boolean {
    return this.replacing !== undefined;
  }

  /** What queuebot has stored by now. */
  async state(): Promise<State> {
    const state = this.lost ?? this.store?.load();
    if (!state) throw new Error('queuebot is not running.');
    return state;
  }

  /** Whether the copy in Saved Messages holds all that the disk does. */
  async isCopied(): Promise<boolean> {
    // A store knows the revision only as it was when it was opened.
    const store = await this.openDisk();
    const { account } = await store.load().finally(() => store.close());
    return (account.copied?.revision ?? -1) >= store.revision;
  }

  /** It connects only once its database is ready to be read. */
  start(): Promise<void> {
    return this.run(() => this.server.connections() > 0, Infinity);
  }

  /** Kills queuebot, deletes its home, and starts another in an empty one. The rest is its own doing. */
  destroyDisk(): Promise<void> {
    return (this.replacing ??= this.replace().finally(() => (this.replacing = undefined)));
  }

  async close(): Promise<void> {
    await this.replacing?.catch(() => undefined);
    await this.stop('SIGTERM');
  }

  private async replace(): Promise<void> {
    await (this.lost = this.state());
    await this.stop('SIGKILL');
    // Restoring replaces the database's file, so it cannot be opened before.
    await this.run((log) => Boolean((this.restored = /Restored .*/.exec(log)?.[0])), MINUTE);
    this.lost = undefined;
  }

  private async run(isReady: (log: string) => boolean, patience: number): Promise<void> {
    const { stopped, onCrash } = this.surroundings;
    const product = (this.product = startProduct(this.server, this.groups));
    void product.ended.then(() => {
      const why = `The demo's queuebot has stopped. Its log ends with:\n${product.log()}`;
      if (this.product === product) onCrash(new OwnerError(why));
    });
    await waitFor(() => isReady(product.log()), patience, stopped);
    this.store = await this.openDisk();
  }

  private openDisk(): Promise<Store> {
    if (!this.product) throw new Error('queuebot is not running.');
    return openStore(this.surroundings.databasePath(this.product.home), { readOnly: true });
  }

  private async stop(signal: NodeJS.Signals): Promise<void> {
    const { product, store } = this;
    this.product = this.store = undefined;
    await store?.close();
    await product?.close(signal);
  }
}
