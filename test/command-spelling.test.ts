import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { spellHints } from '../src/command-spelling.js';

describe('hints', () => {
  it('respells a quoted command once, and leaves prose alone', () => {
    const once = spellHints('queuebot starts over. Run "queuebot login --qr".', 'npx queuebot');
    expect(once).to.equal('queuebot starts over. Run "npx queuebot login --qr".');
    expect(spellHints(once, 'npx queuebot')).to.equal(once);
  });

  it('knows every command', () => {
    const program = readFileSync('src/cli/program.ts', 'utf8');
    const names = readdirSync('src/cli/commands')
      .map((file) => file.replace('.ts', ''))
      .filter((name) => program.includes(`./commands/${name}.js`));
    expect(names).to.include('doctor');
    for (const name of names) expect(spellHints(`"queuebot ${name}"`, 'q')).to.equal(`"q ${name}"`);
  });
});
