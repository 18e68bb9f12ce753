import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { openStore } from '../../src/store/store.js';
import { DAY } from '../../src/time.js';

describe('daily copies', () => {
  it('are kept for a week, and the first of three months beyond that', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
    const store = await openStore(join(folder, 'queuebot.sqlite'));
    for (let day = 0; day < 140; day++)
      await store.copyToDisk(Date.parse('2027-01-04') + day * DAY);
    await store.close();
    const days = readdirSync(join(folder, 'copies')).map((name) => name.slice(5, 10));
    rmSync(folder, { recursive: true });
    const week = [17, 18, 19, 20, 21, 22, 23].map((day) => `05-${day}`);
    expect(days).to.eql(['03-01', '04-01', '05-01', ...week]);
  });
});
