/** A failure that the owner can fix. Its message names the fix, and is shown without a stack. */
export class OwnerError extends Error {
  constructor(
    message: string,
    /** 1 failed, 2 wrong usage or settings, 3 the login is gone. */
    readonly exitCode: 1 | 2 | 3 = 1,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
