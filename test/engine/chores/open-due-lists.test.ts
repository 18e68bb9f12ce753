import { expect } from 'chai';
import { SECOND } from '../../../src/time.js';
import { noticesIn, postsIn } from '../../support/chat.js';
import { notesOf, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  describe('over time', () => {
    it('posts after downtime what has started, but not what has ended', async () => {
      const { bot, group } = await scene(
        '#queue\ntimezone: UTC\nevent: Lab\nwhen: every day 20:00\nopens: 1 hour\nlasts: 2 hours',
      );
      await bot.kill();
      await bot.until('2027-01-25T21:00');
      await bot.start();
      expect(postsIn(group).map(({ text }) => text.split('\n')[1])).to.eql([
        'Monday 25 January, 20:00',
      ]);
      expect(noticesIn(group)).to.eql([]);
    });

    it('does not post what had started before its config was first read', async () => {
      const { group } = await scene('#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 8:59');
      expect(postsIn(group)).to.eql([]);
    });

    it('is neither early nor lost when due in two years', async () => {
      const { bot, group } = await scene(
        '#queue\ntimezone: UTC\nevent: Far\nwhen: 2029-01-02 12:00\nopens: 1 hour',
      );
      bot.clock.jump(Date.parse('2029-01-02T10:59:00Z') - bot.clock.now());
      await bot.pass(59 * SECOND);
      expect(postsIn(group)).to.eql([]);
      await bot.pass(2 * SECOND);
      expect(postsIn(group)).to.have.length(1);
    });

    it('keeps at most 50 open, and opens the next when one ends', async () => {
      const events = Array.from(
        { length: 51 },
        (_, n) => `event: E${n}\nwhen: 2027-01-04 ${n ? '18:00' : '9:12'}\nlasts: 1 min`,
      );
      const { bot, world, group } = await scene(`#queue\ntimezone: UTC\n${events.join('\n')}`);
      await bot.until('2027-01-04T09:11');
      expect(postsIn(group)).to.have.length(50);
      expect(notesOf(world).join()).to.include('50 lists are open');
      await bot.until('2027-01-04T09:14');
      expect(postsIn(group)).to.have.length(51);
    });
  });
});
