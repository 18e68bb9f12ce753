/** Checks the imports of src/, and that their diagrams are current. With --write, redraws those. */
import { readFileSync, writeFileSync } from 'node:fs';
import { cruise } from 'dependency-cruiser';
import rules, { RULES_DOOR } from '../.dependency-cruiser.js';
import { withDiagrams } from './layout/diagram.js';
import { twoWayProblems } from './layout/one-way.js';

const DOCUMENT = 'docs/architecture.md';

const { output } = await cruise(
  ['src'],
  { ...rules.options, validate: true, ruleSet: rules },
  rules.options.enhancedResolveOptions,
);
const isToRules = ({ from, to }) => !from.startsWith('src/rules/') && RegExp(RULES_DOOR).test(to);
// The core's imports of the lists of rules are the one way up.
const imports = output.modules
  .flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
  )
  .filter((one) => !isToRules(one));
const problems = [
  ...output.summary.violations.map(({ rule, from, to }) => `${rule.name}:\n  ${from} → ${to}`),
  ...twoWayProblems(imports),
];

const written = readFileSync(DOCUMENT, 'utf8').replaceAll('\r\n', '\n');
const current = withDiagrams(written, imports);
if (process.argv.includes('--write')) writeFileSync(DOCUMENT, current);
else if (current !== written) {
  problems.push(`the diagrams in ${DOCUMENT} are out of date: run "npm run diagram".`);
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
