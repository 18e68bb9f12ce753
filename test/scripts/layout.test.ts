import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { expect } from 'chai';

const SCRIPT = resolve('scripts/layout.js');
const DOCUMENT = 'docs/architecture.md';

/** A small project that keeps the layout: each file of src/, and what it imports. */
const SOUND = {
  'cli/main': ['engine/engine', 'telegram/wire', 'chat/person'],
  'engine/engine': ['engine/loop/pass'],
  'engine/loop/pass': ['engine/state/transactions'],
  'engine/state/transactions': ['list/seats'],
  'list/seats': ['chat/person'],
  'telegram/wire': ['chat/person'],
  'chat/person': [],
  time: [],
};

describe('the layout check', function () {
  this.timeout(120_000);
  let root;
  const run = (...args) =>
    spawnSync(process.execPath, [SCRIPT, ...args], { cwd: root, encoding: 'utf8' });
  function write(path, text) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  /** Every import is of a type only, which is the kind that is easiest to miss. */
  function plant(files) {
    for (const [file, targets] of Object.entries(files)) {
      const lines = targets.map((target, index) => {
        const path = `./${posix.relative(posix.dirname(file), target)}.js`;
        return `import type { T as T${index} } from '${path}';\n`;
      });
      write(`src/${file}.ts`, `${lines.join('')}export type T = 1;\n`);
    }
  }

  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'queuebot-layout-'));
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
    write(DOCUMENT, 'Before\n\n<!-- imports: src -->\n<!-- end of imports -->\n\nAfter\n');
    plant(SOUND);
  });
  afterEach(() => rmSync(root, { recursive: true }));

  it('fails until the diagram is redrawn, which leaves out implied arrows', () => {
    const stale = run();
    expect(stale.status).to.equal(1);
    expect(stale.stderr).to.include('npm run diagram');
    run('--write');
    expect(run()).to.include({ status: 0, stderr: '' });
    const text = readFileSync(join(root, DOCUMENT), 'utf8');
    expect(text).to.match(/^Before\n.*\nAfter\n$/s);
    expect(text.match(/\w+ --> \w+/g)).to.eql([
      'cli --> engine',
      'cli --> telegram',
      'engine --> list',
      'list --> chat',
      'telegram --> chat',
    ]);
  });

  it('fails on an upward import, and names it', () => {
    plant({ 'list/planted': ['render/rows'], 'render/rows': [] });
    const { status, stderr } = run('--write');
    expect(status).to.equal(1);
    expect(stderr).to.equal(
      'list may not import what lies above it in src:\n' +
        '  src/list/planted.ts → src/render/rows.ts\n',
    );
  });

  it('fails on a circle through a new folder, though no file is in a circle', () => {
    plant({
      'cli/new/a': ['cli/new/deep/b'],
      'cli/new/deep/b': [],
      'cli/new/deep/c': ['cli/new/a'],
    });
    const { status, stderr } = run('--write');
    expect(status).to.equal(1);
    expect(stderr).to.equal(
      'imports must run one way among the children of src/cli/new:\n' +
        '  src/cli/new/a.ts → src/cli/new/deep/b.ts\n' +
        '  src/cli/new/deep/c.ts → src/cli/new/a.ts\n',
    );
  });

  it('lets the core import the list of rules, and nothing from inside a rule', () => {
    plant({
      'rules/index': ['rules/a/rule'],
      'rules/a/rule': ['list/seats'],
      'list/places': ['rules/index'],
    });
    expect(run('--write')).to.include({ status: 0, stderr: '' });
    plant({
      'list/planted': ['rules/a/rule'],
      'rules/b/rule': ['rules/a/rule'],
      'rules/a/rule': ['engine/state/transactions'],
    });
    expect(run('--write').stderr)
      .to.include('from inside a rule:\n  src/list/planted.ts → src/rules/a/rule.ts')
      .and.include('from inside another:\n  src/rules/b/rule.ts → src/rules/a/rule.ts')
      .and.include('only its actions may load the engine');
  });

  it('holds each of the other rules', () => {
    plant({
      'engine/state/planted': ['engine/loop/pass'],
      'cli/planted': ['engine/state/transactions'],
      'list/planted': ['telegram/wire'],
      'chat/planted': ['time'],
      log: ['chat/person'],
      'render/a': ['render/b'],
      'render/b': ['render/a'],
    });
    const packages = ['telegram', 'knex', 'sqlite3', 'input'];
    write('src/web/planted.ts', packages.map((name) => `import '${name}';\n`).join(''));
    const { stderr } = run('--write');
    for (const rule of [
      'state may not import what lies above it in src/engine',
      'engine is entered by engine.ts alone',
      'only cli and trial/sandbox may import telegram',
      'chat may import nothing',
      'a file directly in src may import no folder',
      'files may not import each other in a circle',
      ...packages.map((name) => `may import the package ${name}`),
    ]) {
      expect(stderr).to.include(`${rule}:`);
    }
  });
});
