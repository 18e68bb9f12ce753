import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { databasePath } from '../../../src/cli/home/paths.js';
import { useHome } from './support.js';

const fixture = (name) => new URL(`../../fixtures/formats/${name}`, import.meta.url);

describe('commands that only read', () => {
  const home = useHome({});

  function homeWith(name) {
    const path = join(home.path, 'other');
    rmSync(path, { recursive: true, force: true });
    mkdirSync(dirname(databasePath(path)), { recursive: true });
    copyFileSync(fixture(name), databasePath(path));
    return { path, run: (...args) => home.run(args, { QUEUEBOT_HOME: path }) };
  }

  it('work on a database that start has not upgraded, and leave it as it is', async () => {
    const { path, run } = homeWith('1.sqlite');
    expect((await run('status')).stdout).to.include('Physics');
    expect((await run('export')).stdout).to.include('Uncle Joe');
    expect(parse((await run('export', '--format', 'ledger')).stdout)).to.have.length(1);
    expect(readFileSync(databasePath(path)).equals(readFileSync(fixture('1.sqlite')))).to.equal(
      true,
    );
  });

  it('give a table, with the delimiter that is asked for', async () => {
    const { stdout } = await homeWith('2.sqlite').run(
      'export',
      '--format',
      'table',
      '--delimiter',
      ';',
    );
    const rows = parse(stdout, { bom: true, columns: true, delimiter: ';' });
    expect(rows.map(({ name }) => name)).to.include.members(['Ann', 'Bob', 'Kitty']);
    expect(rows[0]).to.include.keys('came', 'absent', 'excused', 'no answer');
  });

  it('give a ledger that adds up to what status says is owed', async () => {
    const { run } = homeWith('2.sqlite');
    const { stdout } = await run('export', '--format', 'ledger', '--delimiter', ';');
    const rows = parse(stdout, { bom: true, columns: true, delimiter: ';' });
    const balances = {};
    for (const { name, minor_units: amount } of rows)
      balances[name] = (balances[name] ?? 0) + Number(amount);
    expect(balances).to.eql({ Ann: -1000, Bob: 2000, Cat: 2000 });
    expect((await run('status')).stdout).to.include('Still to pay: €40.00, by 2 people');
  });
});
