/** What the parts of `doctor --live` share. */
import { randomBytes } from 'node:crypto';
import { TelegramError } from '../../chat/failure.js';

export const plain = (text: string) => ({ text, entities: [] });

export const newDraft = (text: string) => ({
  ...plain(text),
  randomId: randomBytes(8).readBigInt64LE().toString(),
});

export const yesNo = (answer: boolean) => (answer ? 'yes' : 'no');

/** A refusal is a finding. Anything else ends the test. */
export function refusal(error: unknown): string {
  if (!(error instanceof TelegramError) || ['offline', 'logged-out'].includes(error.kind))
    throw error;
  return `the error ${error.code}`;
}
