import { copyFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { statusOf } from '../../src/engine/owner/status.js';
import { pagesFor } from '../../src/engine/state/pages.js';
import { statsOf } from '../../src/history/stats.js';
import { openStore } from '../../src/store/store.js';
import { rows } from '../support/chat.js';

const FORMATS = new URL('../fixtures/formats/', import.meta.url);
const NOW = Date.parse('2027-01-04T09:05:00Z');

// Each file holds the same day: one list that has ended, one that is open, and a poll.
describe('a database that a release stored', () => {
  for (const name of readdirSync(FORMATS)) {
    it(`opens whole: ${name}`, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
      copyFileSync(new URL(name, FORMATS), join(folder, name));
      const store = await openStore(join(folder, name));
      const [state, history] = [await store.load(), await store.occurrences({})];
      await store.close();
      rmSync(folder, { recursive: true });

      const [lab, poll] = Object.values(state.occurrences).map(
        (occurrence) => pagesFor(state, occurrence, occurrence.copies[0])[0].content,
      );
      expect(rows(lab)).to.eql([
        'Ann (@ann_x) +1 · 18:00 ⬅️',
        '⬇️ Bob (@bob_x)',
        'Cat (@cat_x)',
        'Uncle Joe ✍️',
      ]);
      expect(poll.text).to.include('Sunday 17 January, 10:00 · 1 · ⭐ best so far\nBob');
      expect(statusOf(state, NOW).groups[0].next[0]).to.include({ starts: '2027-01-11T09:02:00Z' });
      expect(statsOf(history, NOW).map(({ signUps }) => signUps)).to.eql([2, 2, 2, 1]);
    });
  }
});
