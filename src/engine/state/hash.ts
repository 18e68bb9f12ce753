import { createHash } from 'node:crypto';

/** Short, and the same in every release: hashes are stored. */
export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 12);
}
