/** GramJS's socket, mended. */
import type { Socket } from 'node:net';
import { extensions } from 'telegram';

export const socketOf = (promised: object) => (promised as { client?: Socket }).client;

/** A socket that sends at once, and that stays closed once closed. */
export class PromptSocket extends extensions.PromisedNetSockets {
  private abandoned = false;

  override async connect(port: number, ip: string) {
    await super.connect(port, ip);
    socketOf(this)?.setNoDelay(true);
    if (!this.abandoned) return this;
    await this.close();
    throw new Error('closed while connecting');
  }

  abandon(abruptly: boolean): void {
    this.abandoned = true;
    const socket = socketOf(this);
    if (abruptly && socket?.readyState === 'open') socket.resetAndDestroy();
    void this.close();
  }
}
