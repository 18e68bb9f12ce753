export interface UserOptions {
  username?: string | undefined;
  premium?: boolean | undefined;
  bot?: boolean | undefined;
  /** In the owner's contacts. */
  contact?: boolean | undefined;
  /** The account sees only a `min` copy of this user, whose access hash is useless. */
  min?: boolean | undefined;
}

export class User {
  readonly kind = 'user';
  revision = 0;
  username: string | undefined;
  contact: boolean;
  readonly premium: boolean;
  readonly min: boolean;
  readonly bot: boolean;

  constructor(
    readonly id: string,
    readonly accessHash: string,
    public name: string,
    options: UserOptions,
    /** Only the owner's is known. */
    readonly phone?: string,
  ) {
    this.username = options.username;
    this.contact = options.contact ?? false;
    this.premium = options.premium ?? false;
    this.min = options.min ?? false;
    this.bot = options.bot ?? false;
  }

  rename(name: string, username = this.username): void {
    this.name = name;
    this.username = username;
    this.revision++;
  }
}
