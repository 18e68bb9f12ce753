export interface FileInput {
  name: string;
  /** A string is stored as UTF-8. */
  content: string | Uint8Array;
  mimeType?: string | undefined;
  /** The data centre that holds it; by default the account's own. */
  dc?: number | undefined;
}

export interface StoredFile {
  id: string;
  accessHash: string;
  name: string;
  mimeType: string;
  bytes: Buffer;
  dc: number;
}

export class Files {
  readonly stored = new Map<string, StoredFile>();
  /** The parts of each unfinished upload, by the id that the client chose. */
  readonly uploads = new Map<string, Buffer[]>();

  private added = 0;

  constructor(private readonly world: { account: { dc: number }; randomLong(): string }) {}

  add({ name, content, mimeType = 'application/octet-stream', dc }: FileInput): StoredFile {
    const file = {
      id: String(5_000_000_000_000_000_000n + BigInt(this.added++)),
      accessHash: this.world.randomLong(),
      name,
      mimeType,
      bytes: Buffer.from(content),
      dc: dc ?? this.world.account.dc,
    };
    this.stored.set(file.id, file);
    return file;
  }
}
