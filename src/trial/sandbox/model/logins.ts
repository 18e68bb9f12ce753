import { Api } from 'telegram';
import type { Clock } from '../../../time.js';
import { seconds } from '../tl.js';

/** The owner's account, as a login meets it. */
export interface Account {
  /** Digits only. */
  phone: string;
  /** The data centre that it lives in, 1 to 5. Change it, and the logins get `USER_MIGRATE_X`. */
  dc: number;
  code: string;
  password: string | undefined;
  passwordHint: string | undefined;
  /** `set-up`: Telegram demands a login e-mail first. `code`: the code goes to that e-mail. */
  email: 'none' | 'set-up' | 'code';
  emailCode: string;
  /** When set, any other API id or hash is refused. */
  api: { id: number; hash: string } | undefined;
}

export const DEFAULT_ACCOUNT: Account = {
  phone: '15555550100',
  dc: 4,
  code: '24680',
  password: undefined,
  passwordHint: undefined,
  email: 'none',
  emailCode: '135790',
  api: undefined,
};

export interface Connection {
  readonly login: Login;
  push(updates: Api.TypeUpdates): void;
}

export interface SentCode {
  phone: string;
  hash: string;
  via: 'app' | 'sms' | 'email' | 'email-set-up';
  expires: number;
  /** The address that is being verified. */
  email?: string;
}

/** What the server knows of one authorization key. */
export class Login {
  /** The error that every call gets from now on. */
  ended: string | undefined;
  /** The connection that gets its updates. */
  connection: Connection | undefined;
  /** When its connection was made or last made a request, in elapsed time. */
  activeAt = 0;
  sentCode: SentCode | undefined;
  qr: { token: Buffer; expires: number; scanned: boolean } | undefined;
  passwordCheck: { id: string; accepts(a: Buffer, proof: Buffer): boolean } | undefined;

  constructor(
    readonly dc: number,
    public state: 'anonymous' | 'needs-password' | 'in',
    /** For a key in another data centre: the login that it was exported from. */
    public parent?: Login,
  ) {}

  /** A second connection beside a live one kills the login. */
  claim(connection: Connection): void {
    const doubled = this.connection !== undefined && this.connection !== connection;
    if (doubled && this.state === 'in' && !this.parent) this.ended ??= 'AUTH_KEY_DUPLICATED';
    this.connection = connection;
  }

  release(connection: Connection): void {
    if (this.connection === connection) this.connection = undefined;
  }
}

export class Logins {
  readonly all: Login[] = [];
  /** One-time tokens that carry a login to another data centre, by their bytes in hex. */
  readonly tickets = new Map<string, { dc: number; from: Login }>();

  constructor(private readonly world: { account: Account; clock: Clock }) {}

  /** The logins that hold the account now. */
  get active(): Login[] {
    return this.all.filter((login) => login.state === 'in' && !login.ended && !login.parent);
  }

  add(state: Login['state'] = 'in', dc = this.world.account.dc): Login {
    const login = new Login(dc, state);
    this.all.push(login);
    return login;
  }

  /** The owner ends every session from their phone, or Telegram does. */
  revoke(code = 'SESSION_REVOKED'): void {
    for (const login of this.active) login.ended = code;
  }

  /** The owner scans a `tg://login?token=…` link; by default the newest. False if none is valid. */
  scanQr(link?: string): boolean {
    const token = link && Buffer.from(link.replace(/^.*token=/, ''), 'base64url');
    const login = this.all.findLast(
      ({ qr }) => qr && qr.expires > this.world.clock.now() && (!token || token.equals(qr.token)),
    );
    if (!login?.qr) return false;
    login.qr.scanned = true;
    const date = seconds(this.world.clock.now());
    login.connection?.push(new Api.UpdateShort({ update: new Api.UpdateLoginToken(), date }));
    return true;
  }

  /** Telegram cancels a login code that the owner sends to any chat. */
  voidCodesIn(text: string): void {
    if (!text.includes(this.world.account.code)) return;
    for (const { sentCode } of this.all) if (sentCode) sentCode.expires = -Infinity;
  }
}
