import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import ICAL from 'ical.js';
import { DAY } from '../../../src/time.js';
import { useHome } from './support.js';
import { configRecord, configText, GROUP, groupOf, listOf } from '../../history/support.js';

const CROWD = Array.from({ length: 300 }, (_, index) => `Учасник ${index}`);

describe('queuebot export', () => {
  const shared = listOf(['Ann'], { starts: Date.now() + DAY, settings: { name: 'Party' } });
  shared.copies.push({ ...shared.copies[0], groupId: '-45' });
  const home = useHome({
    groups: [groupOf(GROUP, 'Physics'), groupOf('-45', 'Chess')],
    configs: [configRecord(GROUP, configText())],
    occurrences: [
      shared,
      ...Array.from({ length: 10 }, (_, day) =>
        listOf(CROWD, { starts: day * DAY, archived: true }),
      ),
    ],
  });

  it('prints CSV whole, far beyond what a pipe holds, open lists included', async () => {
    const { code, stdout } = await home.run(['export']);
    const rows = parse(stdout, { bom: true, columns: true });
    expect([code, rows.length, rows.at(-1).name]).to.eql([0, 3001, 'Ann']);
  });

  it('separates columns by --delimiter, and refuses one that would spoil the file', async () => {
    const run = (...flags) => home.run(['export', '--event', 'party', '--delimiter', ...flags]);
    for (const [typed, delimiter] of [
      [';', ';'],
      ['tab', '\t'],
    ]) {
      const [row] = parse((await run(typed)).stdout, { bom: true, columns: true, delimiter });
      expect([row.event, row.name]).to.eql(['Party', 'Ann']);
    }
    for (const flags of [['"'], [';;'], [';', '--format', 'json']]) {
      const { code, stderr } = await run(...flags);
      expect([code, stderr.includes('--delimiter')]).to.eql([2, true]);
    }
  });

  it('writes a private file, in the format that its name gives', async () => {
    const { code } = await home.run(['export', '--out', 'party.JSON', '--event', 'party']);
    const file = join(home.path, 'party.JSON');
    expect([code, statSync(file).mode & 0o777]).to.eql([0, 0o600]);
    expect(JSON.parse(readFileSync(file, 'utf8')).lists.map(({ id }) => id)).to.eql([shared.id]);
  });

  it('refuses to write over a folder or the database', async () => {
    const runs = ['data', 'data/queuebot.sqlite'].map((out) => home.run(['export', '--out', out]));
    for (const { code, stderr } of await Promise.all(runs)) {
      expect([code, stderr.includes('--out')]).to.eql([2, true]);
    }
    const database = readFileSync(join(home.path, 'data/queuebot.sqlite'), 'latin1');
    expect(database.slice(0, 6)).to.equal('SQLite');
  });

  it('leaves the file alone if the home has no database', async () => {
    const file = join(home.path, 'kept.csv');
    writeFileSync(file, 'last term');
    const { code, stderr } = await home.run(['export', '--out', file], { QUEUEBOT_HOME: 'other' });
    expect([code, readFileSync(file, 'utf8')]).to.eql([1, 'last term']);
    expect(stderr).to.include('QUEUEBOT_HOME');
  });

  it('prints nothing and fails if the home has no database, in every format', async () => {
    for (const format of ['csv', 'json', 'ics', 'ledger']) {
      const run = await home.run(['export', '--format', format], { QUEUEBOT_HOME: 'other' });
      expect([run.code, run.stdout], format).to.eql([1, '']);
      expect(run.stderr).to.include('no database');
    }
  });

  it('refuses a name that promises another format, and takes one that promises none', async () => {
    const cases = [['a.XLSX'], ['b.csv', '--format', 'json'], ['c.txt'], ['d.2027-01-31']];
    const runs = await Promise.all(cases.map((args) => home.run(['export', '--out', ...args])));
    expect(runs.map(({ code }) => code)).to.eql([2, 2, 0, 0]);
    const written = cases.map(([name]) => name).filter((name) => existsSync(join(home.path, name)));
    expect(written).to.eql(['c.txt', 'd.2027-01-31']);
    expect(runs[1].stderr).to.include('ends in .json');
  });

  it('prints a year of dates as a calendar, with a shared list once', async () => {
    const summaries = async (...flags) => {
      const { stdout } = await home.run(['export', '--format', 'ics', ...flags]);
      const events = new ICAL.Component(ICAL.parse(stdout)).getAllSubcomponents('vevent');
      return events.map((event) => event.getFirstPropertyValue('summary'));
    };
    const [all, chess] = await Promise.all([summaries(), summaries('--group', 'chess')]);
    expect(all.filter((name) => name === 'Lab').length).to.be.within(52, 53);
    expect([all.filter((name) => name !== 'Lab'), chess]).to.eql([['Party'], ['Party']]);
  });
});
