type State = 'up' | 'offline' | 'silent';

/** What lies between Telegram and every client. Pushes that find it broken are lost for good. */
export class Network {
  state: State = 'up';
  private readonly listeners = new Set<() => void>();

  /** Connections drop, and new ones are refused. */
  offline(): void {
    this.become('offline');
  }

  /** Connections seem alive, but nothing passes. */
  silent(): void {
    this.become('silent');
  }

  restore(): void {
    if (this.state !== 'up') this.become('up');
  }

  /** Connections drop, and can be made again at once. */
  cut(): void {
    this.become(this.state);
  }

  /** After each event, no earlier connection carries anything again. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private become(state: State): void {
    this.state = state;
    for (const listener of [...this.listeners]) listener();
  }
}
