import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { statusOf } from '../../src/engine/owner/status.js';
import { pagesFor } from '../../src/engine/state/pages.js';
import { toJson } from '../../src/history/export.js';
import { statsOf } from '../../src/history/stats.js';
import { billPages } from '../../src/render/bill.js';
import { restoreOnPurpose } from '../../src/store/copies/restore.js';
import { connect } from '../../src/store/database.js';
import { openStore } from '../../src/store/store.js';
import { billRows } from '../support/bills.js';
import { rows } from '../support/chat.js';

const FORMATS = new URL('../fixtures/formats/', import.meta.url);
const NOW = Date.parse('2027-01-04T09:05:00Z');

/** What each file holds, as checks on its state and its history. */
const HOLDS = {
  // One list that has ended, one that is open, and a poll.
  '1.sqlite'(state, history) {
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
    expect(state.bills).to.eql({});
  },
  // A corrected bill, and open lists with an offer, a late leaver, desks, slots and roles.
  '2.sqlite'(state) {
    const [bill] = Object.values(state.bills);
    expect(billRows({ text: billPages(bill, bill.copies[0])[0] })).to.eql([
      '↩️ Ann · €20.00 · €10.00 to get back',
      '▫️ Bob · €20.00',
      '▫️ Cat · €20.00',
    ]);
    const posts = Object.values(state.occurrences).map(
      (occurrence) => pagesFor(state, occurrence, occurrence.copies[0])[0].content,
    );
    expect(rows(...posts)).to.include.members([
      'Bob (@bob_x) · 💬 task 3 ⬅️',
      'Dan (@dan_x) 📩',
      '14:00 · Dan (@dan_x)',
    ]);
  },
};

// A part-paid bill in forints, a queue with a second turn, and a poll with a deadline.
HOLDS['3.sqlite'] = HOLDS['3.jsonl.gz'] = (state, history) => {
  const [bill] = Object.values(state.bills);
  const amounts = billRows({ text: billPages(bill, bill.copies[0])[0] });
  expect(amounts.map((row) => row.replace(/\s/g, ' '))).to.eql([
    '✅ Ann · HUF 1,000',
    '▫️ Bob · HUF 1,000',
    '▫️ Cat · HUF 1,000',
  ]);
  const [lab, poll] = Object.values(state.occurrences).map(
    (occurrence) => pagesFor(state, occurrence, occurrence.copies[0])[0].content,
  );
  expect(rows(lab)).to.eql(['🆗 Ann (@ann_x)', 'Bob (@bob_x) ⬅️', 'Cat (@cat_x)', 'Ann (@ann_x)']);
  expect(poll.text).to.include('Voting closes Wednesday 6 January, 12:00');
  expect(history).to.have.length(3);
};

// A bill paid from credit, a named guest, a brigade that was carried over, and a standing sign-up.
HOLDS['4.sqlite'] = HOLDS['4.jsonl.gz'] = (state, history) => {
  const [bill] = Object.values(state.bills);
  expect(billRows({ text: billPages(bill, bill.copies[0])[0] })).to.eql([
    '✅ Ann · €5.00 · from credit',
    '▫️ Bob +1 (Sam) · €10.00',
  ]);
  const posts = Object.values(state.occurrences).map(
    (occurrence) => pagesFor(state, occurrence, occurrence.copies[0])[0].content,
  );
  expect(rows(...posts)).to.include.members([
    'Bob (@bob_x) & Cat (@cat_x) ⏩ ⬅️',
    'Dan (@dan_x) 🔁',
  ]);
  expect(history).to.have.length(4);
};

const DECISIONS = {
  '1.sqlite': ['add Teacher Uncle Joe'],
  '2.sqlite': ['teams Teacher', 'change Teacher'],
};

describe('a database that a release stored', () => {
  for (const name of readdirSync(FORMATS)) {
    it(`opens whole: ${name}`, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
      const [file, path] = [new URL(name, FORMATS), join(folder, 'queuebot.sqlite')];
      // The other form is that of the copy in Saved Messages.
      if (name.endsWith('.sqlite')) copyFileSync(file, path);
      else await restoreOnPurpose(path, [readFileSync(file)], NOW);
      const store = await openStore(path);
      const [state, history] = [await store.load(), await store.occurrences({})];
      const decisions = await store.journal({ decisions: true });
      await store.close();
      rmSync(folder, { recursive: true });
      HOLDS[name](state, history);
      const { lists } = JSON.parse(toJson(history, state.groups, NOW, decisions));
      const told = lists
        .flatMap((list) => list.decisions)
        .map(({ command, by, about }) => [command, by.name, about?.name].join(' ').trim());
      expect(told).to.eql(DECISIONS[name] ?? []);
    });
  }

  it('refuses to change or delete a booking', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'queuebot-'));
    copyFileSync(new URL('2.sqlite', FORMATS), join(folder, 'copy.sqlite'));
    const db = connect(join(folder, 'copy.sqlite'));
    const tries = await Promise.allSettled([
      db('bookings').update({ amount: 0 }),
      db('bookings').del(),
    ]);
    await db.destroy();
    rmSync(folder, { recursive: true });
    for (const { reason } of tries) expect(reason.message).to.include('only ever added');
  });
});
