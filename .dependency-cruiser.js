/** The layout of src/, which `scripts/layout.js` checks. docs/architecture.md explains it. */

/** Top to bottom: a child of these folders may import only those after it. */
const ORDERS = {
  src: 'cli trial web rules engine history store render list schedule config languages telegram chat',
  'src/engine':
    'engine.ts loop copies chores sending commands owner recovery typed reading mutations pacing state',
};

/** Parts of src/ that only some others may import. */
const USERS = {
  trial: ['cli/commands/demo.ts'],
  web: ['cli'],
  telegram: ['cli', 'trial/sandbox'],
};

/** Packages that only some folders may import. */
const PACKAGE_HOMES = {
  telegram: ['telegram', 'trial/sandbox'],
  knex: ['store'],
  sqlite3: ['store'],
  input: ['cli'],
};

/**
 * A rule has a part for each layer that it touches. The core imports only the ordered list of each
 * part, and what every rule shares.
 */
export const RULES_DOOR = '^src/rules/[^/]+$';

const within = (folder, children) => `^${folder}/(${children.join('|')})(/|$)`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

function inOrder(folder, children) {
  return children
    .slice(1)
    .map((child, index) =>
      forbid(
        `${child} may not import what lies above it in ${folder}`,
        { path: within(folder, [child]) },
        { path: within(folder, children.slice(0, index + 1)), pathNot: RULES_DOOR },
      ),
    );
}

export default {
  forbidden: [
    forbid('files may not import each other in a circle', {}, { circular: true }),
    forbid('every import must resolve', {}, { couldNotResolve: true }),
    ...Object.entries(ORDERS).flatMap(([folder, order]) => inOrder(folder, order.split(' '))),
    forbid(
      'a file directly in src may import no folder',
      { path: '^src/[^/]+$' },
      { path: '^src/.+/' },
    ),
    forbid('chat may import nothing', { path: '^src/chat/' }, { pathNot: '^src/chat/' }),
    forbid(
      'engine is entered by engine.ts alone',
      { pathNot: '^src/(engine|rules)/' },
      { path: '^src/engine/', pathNot: '^src/engine/engine[.]ts$' },
    ),
    forbid(
      'only the lists in src/rules may import from inside a rule',
      { pathNot: '^src/rules/' },
      { path: '^src/rules/[^/]+/' },
    ),
    forbid(
      'one rule may not import from inside another',
      { path: '^src/rules/([^/]+)/' },
      { path: '^src/rules/[^/]+/', pathNot: '^src/rules/$1/' },
    ),
    forbid(
      'of a rule, only its actions may load the engine',
      { path: '^src/rules/(keys|index)[.]ts$' },
      { path: within('src', ['engine', 'history', 'store']), reachable: true },
    ),
    ...Object.entries(USERS).map(([folder, users]) =>
      forbid(
        `only ${users.join(' and ')} may import ${folder}`,
        { pathNot: within('src', [folder, ...users]) },
        { path: within('src', [folder]) },
      ),
    ),
    ...Object.entries(PACKAGE_HOMES).map(([name, homes]) =>
      forbid(
        `only ${homes.join(' and ')} may import the package ${name}`,
        { pathNot: within('src', homes) },
        { path: `(^|/)node_modules/${name}/` },
      ),
    ),
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
