import { readFileSync, statSync } from 'node:fs';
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
