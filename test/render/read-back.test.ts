import { expect } from 'chai';
import { LANGUAGES } from '../../src/config/types.js';
import { WORDS } from '../../src/render/words/index.js';
import { pagesOf } from '../../src/render/pages.js';
import { looksLikePost, pageIn, rowsIn, stateIn } from '../../src/render/read-back.js';
import { listOf } from '../history/support.js';

for (const language of LANGUAGES) {
  describe(`posts in ${language}`, () => {
    const words = WORDS[language];
    const view = { language, timezone: 'Europe/Kyiv', shared: true };

    it('are read back, on every weekday of every month', () => {
      const rows = [['Ann', { status: 'done' }], ['Богдан', { guests: 1 }], 'Chen'];
      const settings = { language, capacity: 3, minimum: 5, slot: 600_000 };
      for (let month = 0; month < 12; month++) {
        for (const day of [1, 8, 9, 10, 11, 12, 13, 14]) {
          const list = listOf(rows, { settings, starts: Date.UTC(2027, month, day, 7, 5) });
          const [text, second] = pagesOf(list, view, 2).map(({ content }) => content.text);
          expect([text, second].every(looksLikePost), text).to.equal(true);
          expect([pageIn(text, list, view), pageIn(second, list, view)], text).to.eql([0, 1]);
          expect(rowsIn(text, list, view).map((row) => [row.name, row.status, row.seats])).to.eql([
            ['Ann', 'done', 1],
            ['Богдан', 'in', 2],
            ['Chen', 'in', 0],
          ]);
        }
      }
    });

    it('keep the reason of a cancellation apart', () => {
      const list = listOf(['Ann'], { cancelled: { by: 'organizer', reason: 'rain: lots' } });
      const { text } = pagesOf(list, view)[0].content;
      expect(stateIn(text, 0, listOf([]), 0).cancelled).to.eql(list.cancelled);
      expect(words.notice.cancelled).to.match(/\.$/);
    });
  });
}
