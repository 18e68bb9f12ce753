import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { check } from '../../../src/cli/commands/check.js';
import { OwnerError } from '../../../src/errors.js';

const CONFIG =
  '#queue\ntimezone: Europe/Kyiv\nevent: Лаба\nwhen: every Tue 12:30\nfrom: 2026-12-29';
const FROM = '2027-01-01T00:00:00Z';

describe('queuebot check', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'queuebot-check-'))));
  after(() => rmSync(folder, { recursive: true }));

  async function run(content, options) {
    const file = join(folder, 'config');
    writeFileSync(file, content);
    const printed = { stdout: '', stderr: '' };
    const restores = Object.keys(printed).map((name) => {
      const { write } = process[name];
      process[name].write = (text) => Boolean((printed[name] += text));
      return () => (process[name].write = write);
    });
    try {
      return { code: await check(file, { from: FROM, ...options }), ...printed };
    } finally {
      for (const restore of restores) restore();
    }
  }

  it('prints occurrences as JSON', async () => {
    const { code, stdout } = await run(Buffer.from(CONFIG, 'utf16le'), { count: '1', json: true });
    const occurrences = [
      { number: 2, opens: '2027-01-04T10:30:00Z', starts: '2027-01-05T10:30:00Z' },
    ];
    expect([code, JSON.parse(stdout)]).to.eql([0, { events: [{ name: 'Лаба', occurrences }] }]);
  });

  it("shows local dates and the post, from a time in the config's zone", async () => {
    const { code, stdout } = await run(CONFIG, { from: '2027-01-05T12:00', count: '2' });
    expect(code).to.equal(0);
    expect(stdout).to.include('Tue 2027-01-05 12:30').and.include('Tue 2027-01-12 12:30');
    expect(stdout).to.include('│ Лаба').and.include('👍').and.not.include('2027-01-19');
  });

  it('keeps warnings out of the JSON', async () => {
    const { code, stdout, stderr } = await run(`${CONFIG}\nuntil: 2026-12-31`, { json: true });
    expect([code, JSON.parse(stdout).events[0].occurrences]).to.eql([0, []]);
    expect(stderr).to.include('line 3: warning');
  });

  it('exits 1 with the line of each kind of error', async () => {
    const endless = {
      name: 'E',
      initial_date: '2020-01-01 9:00',
      periodicity: { minutes: '1+t*0' },
    };
    for (const [content, line, word] of [
      [`${CONFIG}\ncapasity: 3`, 6, 'capacity'],
      [Buffer.from('#queue\nevent: Fußball', 'latin1'), 2, 'UTF-8'],
      ['x'.repeat(1e6), 1, '256'],
      [JSON.stringify({ events: [endless] }), 1, '250,000'],
    ]) {
      const json = await run(content, { json: true });
      const { message } = JSON.parse(json.stdout).errors[0];
      expect([json.code, JSON.parse(json.stdout)]).to.eql([1, { errors: [{ line, message }] }]);
      expect(message).to.include(word);
      const text = await run(content, {});
      expect(text).to.include({ code: 1, stdout: '' });
      expect(text.stderr).to.include(`line ${line}: error: ${message}`);
    }
  });

  it('takes a bad option or a missing file for wrong usage', async () => {
    for (const [options, word] of [
      [{ count: '0' }, '--count'],
      [{ count: '2x' }, '--count'],
      [{ from: '01.03.2027' }, '--from'],
      [{ from: '12' }, '--from'],
      [{}, 'absent.txt'],
    ]) {
      const error = await check(join(folder, 'absent.txt'), options).catch((thrown) => thrown);
      expect(error).to.be.instanceOf(OwnerError).and.include({ exitCode: 2 });
      expect(error.message).to.include(word);
    }
  });

  it('reads standard input, and loads no heavy package for an ordinary config', () => {
    const script = `
      import { createRequire } from 'node:module';
      const { check } = await import('${new URL('../../../src/cli/commands/check.ts', import.meta.url)}');
      await check('-', { json: true, from: '${FROM}' });
      console.error(Object.keys(createRequire(import.meta.url).cache).join());`;
    const args = ['--import=tsx', '--input-type=module', '--eval', script];
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      input: CONFIG,
      encoding: 'utf8',
    });
    expect(JSON.parse(stdout).events[0].occurrences).to.have.length(5);
    expect(stderr).not.to.match(/node_modules.(?:telegram|knex|winston|sqlite3|mathjs)\b/);
  });
});
