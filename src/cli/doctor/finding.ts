import { explain } from '../terminal/explain.js';

/** A `note` limits what queuebot can do; a `problem` stops some of it. Both say how to fix it. */
export interface Finding {
  level: 'ok' | 'note' | 'problem';
  text: string;
  exitCode?: 1 | 2 | 3;
}

export const ok = (text: string): Finding => ({ level: 'ok', text });
export const note = (text: string): Finding => ({ level: 'note', text });
export const problem = (text: string, exitCode: 1 | 2 | 3 = 1): Finding => ({
  level: 'problem',
  text,
  exitCode,
});

/** A check that fails is a finding too, and the other checks go on. */
export async function attempt(check: () => Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    const known = explain(error);
    if (!known) throw error;
    return [problem(known.message, known.exitCode)];
  }
}
