import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { commandFor } from '../../../src/cli/home/command.js';

describe('the command that hints name', () => {
  let folder;
  const at = (path) => join(folder, path);
  before(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'queuebot-')));
    const links = { bin: 'installed', linked: 'clone', 'node_modules/.bin': 'installed' };
    for (const path of ['clone/src', 'installed', ...Object.keys(links)]) {
      mkdirSync(at(path), { recursive: true });
    }
    for (const root of ['clone', 'installed']) writeFileSync(at(`${root}/main.js`), '');
    for (const [bin, root] of Object.entries(links)) {
      symlinkSync(at(`${root}/main.js`), at(`${bin}/queuebot`));
    }
  });
  after(() => rmSync(folder, { recursive: true }));

  it('has npx in a clone, even if another copy is installed, and for a dependency', () => {
    expect(commandFor(at('clone'), {})).to.equal('npx queuebot');
    expect(commandFor(at('clone'), { PATH: at('bin') })).to.equal('npx queuebot');
    const underNpx = { PATH: at('node_modules/.bin'), npm_command: 'exec' };
    expect(commandFor(at('installed'), underNpx)).to.equal('npx queuebot');
  });

  it('has none for an installed command or a linked clone', () => {
    expect(commandFor(at('installed'), {})).to.equal('queuebot');
    expect(commandFor(at('installed'), { PATH: at('bin'), npm_command: 'run' })).to.equal(
      'queuebot',
    );
    expect(commandFor(at('clone'), { PATH: at('linked') })).to.equal('queuebot');
  });
});
