import { expect } from 'chai';
import fc from 'fast-check';
import { pagesOf } from '../../src/render/pages.js';
import { advance } from '../../src/list/timeline/advance.js';
import { applyActs } from '../../src/list/answers/apply-acts.js';
import { nameOf } from '../../src/list/people/names.js';
import { newOccurrence } from '../../src/list/phases.js';
import { SECOND } from '../../src/time.js';
import { names, SETTINGS, TIMING } from '../list/support.js';

const VIEW = { language: 'en', timezone: 'UTC', shared: false };

describe('a rendered list', () => {
  it("fits Telegram's limits, and leaves nobody out", () => {
    const sizes = fc.constantFrom(0, 3, 101, 260);
    const texts = fc.constantFrom(
      undefined,
      '1. Bring a pen',
      'x.com '.repeat(90),
      'é'.repeat(2000),
    );
    const property = fc.property(
      fc.array(names, { minLength: 1 }),
      sizes,
      texts,
      (some, size, description) => {
        const changes = Array.from({ length: size }, (_, index) => ({
          person: {
            id: String(index),
            name: some[index % some.length],
            username: index % 5 ? `user${index}` : undefined,
          },
          meaning: ['join', 'skip', 'done', 'guest'][index % 4],
          date: 0,
        }));
        const empty = newOccurrence(
          { ...SETTINGS, description, capacity: 150, slot: 60 * SECOND },
          TIMING,
          0,
        );
        const list = applyActs(empty.list, changes, { now: 0, closesAt: Infinity });
        const { occurrence } = advance(
          { ...empty, list },
          { now: 0, checkedAt: 0, since: 0, past: [], random: Math.random },
        );
        const pages = pagesOf(occurrence, VIEW).map(({ content }) => content.text);
        for (const text of pages) {
          expect(text.length).to.be.at.most(4096);
          expect(text.match(/@|x\.com/g)?.length ?? 0).to.be.below(100);
        }
        const rows = pages.flatMap((text) => text.split('\n').slice(2));
        const shown = rows.filter((row) => /^\d+\. /.test(row) && row !== description);
        expect(shown.map((row) => parseInt(row))).to.eql(changes.map((_, index) => index + 1));
        for (const [index, { person }] of occurrence.list.entries.entries())
          expect(shown[index]).to.include(nameOf(person));
      },
    );
    fc.assert(property, { seed: 20270104, numRuns: 40 });
  });
});
