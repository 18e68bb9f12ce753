import type { ProblemCode } from '../../config/problem.js';

/** One language's messages. `{word}` stands for that field of the problem. */
export type Texts = Record<ProblemCode | 'did-you-mean', string>;
