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
    const { code, stdout } = await run(Buffer.from(`\ufeff${CONFIG}`, 'utf16le'), {
      count: '1',
      json: true,
    });
    const times = {
      opens: '2027-01-04T10:30:00Z',
      starts: '2027-01-05T10:30:00Z',
      ends: '2027-01-05T22:30:00Z',
    };
    const occurrences = [{ number: 2, ...times, closes: null, reminds: [] }];
    const unset = { capacity: null, where: null, slotMinutes: null };
    const event = { name: 'Лаба', timezone: 'Europe/Kyiv', kind: 'queue', ...unset, occurrences };
    expect([code, JSON.parse(stdout)]).to.eql([0, { events: [event], warnings: [] }]);
  });

  it('gives each setting and each moment that is set', async () => {
    const keys = 'max: 9\nwhere: Hall\nslot: 90 s\ncloses: on the day at 9\nremind: 1h, Monday 8pm';
    const { stdout } = await run(`${CONFIG.replace('12:30', '12:30-14:00')}\n${keys}`, {
      json: true,
    });
    const [event] = JSON.parse(stdout).events;
    expect(event).to.include({ capacity: 9, where: 'Hall', slotMinutes: 1.5 });
    expect(event.occurrences[0]).to.deep.include({
      closes: '2027-01-05T07:00:00Z',
      ends: '2027-01-05T12:00:00Z',
      reminds: ['2027-01-04T18:00:00Z', '2027-01-05T09:30:00Z'],
    });
  });

  it('gives times to book and roles, only where an event has them', async () => {
    const viva =
      'event: Viva\nwhen: every Tue 14:00-16:00\nkind: slots\nslot: 15 min\nbreak: 15:00-15:15';
    const game = 'event: Game\nwhen: every Sun 11:00\nrole: ⚡ Field\nrole: 🏆 Goal, 2';
    const { stdout } = await run([CONFIG, viva, game].join('\n'), { json: true });
    const [lab, slots, roles] = JSON.parse(stdout).events;
    expect(lab).to.not.have.any.keys('perSlot', 'breaks', 'roles');
    expect(slots).to.deep.include({ kind: 'slots', perSlot: 1, breaks: ['15:00-15:15'] });
    expect(roles.roles).to.eql([
      { emoji: '⚡', name: 'Field', places: null },
      { emoji: '🏆', name: 'Goal', places: 2 },
    ]);
  });

  it('gives a cost as the export does', async () => {
    const { stdout } = await run(`${CONFIG}\ncost: 4.50 EUR each`, { json: true });
    expect(JSON.parse(stdout).events[0].cost).to.eql({
      minorUnits: 450,
      currency: 'EUR',
      each: true,
    });
  });

  it('counts a date with no year from --from, and says that a group would miss the tag', async () => {
    const text = 'timezone: UTC\nevent: Party\nwhen: 1 March 18:00';
    const { events, warnings } = JSON.parse(
      (await run(text, { json: true, from: '2031-06-01' })).stdout,
    );
    expect(events[0].occurrences[0].starts).to.equal('2032-03-01T18:00:00Z');
    expect(warnings).to.have.length(1);
    expect(warnings[0].message).to.include('#queue');
  });

  it("shows local dates and the post, from a time in the config's zone", async () => {
    const { code, stdout } = await run(CONFIG, { from: '2027-01-05T12:00', count: '2' });
    expect(code).to.equal(0);
    expect(stdout).to.include('Tue 2027-01-05 12:30').and.include('Tue 2027-01-12 12:30');
    expect(stdout).to.include('Every week: Tuesday, 12:30\n  From: 29 December 2026');
    expect(stdout).to.include('│ Лаба').and.include('👍').and.not.include('2027-01-19');
  });

  it('gives warnings in the JSON and on standard error', async () => {
    const { code, stdout, stderr } = await run(`${CONFIG}\nuntil: 2026-12-31`, { json: true });
    expect([code, JSON.parse(stdout).events[0].occurrences]).to.eql([0, []]);
    expect(stderr).to.include('line 3: warning');
    expect(JSON.parse(stdout).warnings.map(({ line }) => line)).to.eql([3]);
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
      [JSON.stringify({ timezone: 'UTC', events: [endless] }), 1, '250,000'],
    ]) {
      const json = await run(content, { json: true });
      const { errors, draft } = JSON.parse(json.stdout);
      const { message } = errors[0];
      expect([json.code, errors]).to.eql([1, [{ line, message }]]);
      expect(draft).to.equal(word === 'capacity' ? `${CONFIG}\ncapacity: 3` : undefined);
      expect(message).to.include(word);
      const text = await run(content, {});
      expect(text).to.include({ code: 1, stdout: draft ? `${draft}\n` : '' });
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
