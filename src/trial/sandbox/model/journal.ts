import type { Api } from 'telegram';

export interface Call {
  time: number;
  /** As Telegram spells it: `messages.sendMessage`. */
  method: string;
  /** The marked id of the chat that the request names. Saved Messages has the owner's id. */
  chat: string | undefined;
  /** A write sends, edits or pins. */
  kind: 'write' | 'read';
  /** `ok`, the error that was answered, or `unanswered`. */
  outcome: string;
  /** Whether the method ran to its end, whatever was answered. */
  tookEffect: boolean;
  request: Api.AnyRequest;
}

export class Journal {
  /** Switch it off for long runs. Totals and violations are kept regardless. */
  recording = true;
  calls: Call[] = [];
  readonly totals = { read: 0, write: 0 };
  /** Broken promises of the account, and calls that the sandbox does not know. */
  readonly violations: string[] = [];

  get writes(): Call[] {
    return this.calls.filter((call) => call.kind === 'write');
  }

  add(call: Call): void {
    this.totals[call.kind]++;
    if (this.recording) this.calls.push(call);
  }

  /** Forgets calls and totals, but no violation. */
  clear(): void {
    this.calls = [];
    this.totals.read = this.totals.write = 0;
  }
}
