/** Turning a row into a record, and telling damage from everything else that can go wrong. */
import type { z } from 'zod';
import { messageOf, OwnerError } from '../../errors.js';

export interface Row {
  id: string;
  data: string;
}

/** `flaw` says what is wrong, and quotes nothing that is stored. */
export class Damage extends OwnerError {
  constructor(readonly flaw: string) {
    super(`The database is damaged: ${flaw}. The next "queuebot start" restores the newest copy.`);
  }
}

/** Without the query, whose values can be names. */
export const sqliteCause = (error: unknown): string =>
  /SQLITE_\w+: .*/.exec(messageOf(error))?.[0] ?? messageOf(error);

export function asDamage(error: unknown): Damage | undefined {
  if (error instanceof Damage) return error;
  if (error instanceof SyntaxError) return new Damage('a record is cut off');
  const cause = sqliteCause(error);
  return /CORRUPT|NOTADB|malformed JSON|no such (table|column)/.test(cause)
    ? new Damage(cause)
    : undefined;
}

export function recordIn<T>(table: string, schema: z.ZodType<T>, { id, data }: Row): T {
  const name = `record "${id}" in "${table}"`;
  let record: unknown;
  try {
    record = JSON.parse(data);
  } catch {
    throw new Damage(`${name} is cut off`);
  }
  const [issue] = schema.safeParse(record).error?.issues ?? [];
  if (issue) throw new Damage(`${name} has no valid "${issue.path.join('.') || 'data'}"`);
  // Not the parsed one, which lacks what Telegram's own types have beyond their schemas.
  return record as T;
}
