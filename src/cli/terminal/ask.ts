/** Questions to the owner: at a terminal, or answered line by line through a pipe. */
import { createInterface } from 'node:readline';
import { OwnerError } from '../../errors.js';

export const atTerminal = () => process.stdin.isTTY && process.stdout.isTTY;

export const ask = (question: string) => put(question, 'text');

export const askHidden = (question: string) => put(question, 'password');

const put: typeof prompt = (question, kind) =>
  process.stdin.isTTY ? prompt(question, kind) : readLine(question);

export async function confirm(question: string): Promise<boolean> {
  return /^y(es)?$/i.test((await ask(`${question} (y/N)`)).trim());
}

/** Time for an answer to arrive after the prompt has let go of the terminal. */
const GRACE = 100;

async function prompt(question: string, kind: 'text' | 'password'): Promise<string> {
  // Loaded only to ask: it costs 18 MB.
  const { default: input } = await import('input');
  const { stdin } = process;
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    // On Ctrl+C and Ctrl+D, `input` leaves the terminal and never answers.
    const onLeave = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (!stdin.isRaw || stdin.readableEnded) reject(new OwnerError('Cancelled.'));
      }, GRACE);
    };
    stdin.on('pause', onLeave).on('end', onLeave);
    input[kind](question)
      .finally(() => {
        clearTimeout(timer);
        stdin.off('pause', onLeave).off('end', onLeave);
      })
      .then(resolve, reject);
  });
}

let lines: AsyncIterator<string, undefined> | undefined;

/** Reads a piped answer. With `input`, the first prompt would swallow the later answers too. */
async function readLine(question: string): Promise<string> {
  process.stderr.write(`${question}\n`);
  lines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  const { value } = await lines.next();
  if (value !== undefined) return value;
  throw new OwnerError(
    'Standard input is closed, so nobody can answer. Run this in a terminal (with Docker, add -it).',
    2,
  );
}
