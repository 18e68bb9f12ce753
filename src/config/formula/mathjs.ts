import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { create, FactoryFunctionMap, MathNode } from 'mathjs';

let parser: ((text: string) => MathNode) | undefined;

/**
 * Loaded at the first formula, and only the parser's own files: the `mathjs/number` entry point
 * loads every function as well, which takes twice the time and 20 MB more.
 */
function load(): (text: string) => MathNode {
  const require = createRequire(import.meta.url);
  const home = dirname(require.resolve('mathjs/number'));
  const core = require(join(home, 'core/create.js')) as { create: typeof create };
  const dependencies = require(
    join(home, 'entry/dependenciesNumber/dependenciesParse.generated.js'),
  ) as FactoryFunctionMap;
  const math = core.create(dependencies);
  return (text) => math.parse(text);
}

/** Nothing if the syntax is wrong. The tree is only ever read: mathjs evaluates nothing. */
export function parseTree(text: string): MathNode | undefined {
  parser ??= load();
  try {
    return parser(text);
  } catch {
    return undefined;
  }
}
