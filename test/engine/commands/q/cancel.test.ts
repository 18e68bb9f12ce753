import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { noticesIn, rows, said } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';
import { joinedBy } from '../../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');

  it('cancels with a reason and resumes, telling the people each time', async () => {
    const { group, post, say, teacher } = await signedUp();
    await say(teacher, '/q cancel no power');
    expect(post.text).to.include('Cancelled: no power');
    await say(teacher, '/q resume');
    expect(noticesIn(group).map(said)).to.eql([
      'Cancelled (no power). For your attention: Ann, Bob, Cat',
      'It is on again. Everyone keeps their place. For your attention: Ann, Bob, Cat',
    ]);
  });

  describe('a full game that is resumed after its start', () => {
    const game = (more) =>
      `#queue\ntimezone: UTC\nevent: Game\nkind: attendance\nwhen: every Mon 09:10\ncapacity: 2\n${more}`;
    const placed = ({ text }) => rows({ text: text.split('\nWaiting\n')[0] });

    for (const [cancelAt, more] of [
      ['09:05', ''],
      ['09:05', 'confirm: 5 min'],
      ['09:11', ''],
    ]) {
      it(`stays the record of who came (cancelled at ${cancelAt}, "${more}")`, async () => {
        const { bot, post, react, say, teacher, ann } = await signedUp(game(more));
        await bot.until(`2027-01-04T${cancelAt}:00`);
        await say(teacher, '/q cancel');
        await bot.until('2027-01-04T09:12:00');
        await react(post, '👎', ann);
        await bot.until('2027-01-04T09:14:00');
        await say(teacher, '/q resume');
        expect(placed(post)).to.eql(['Bob']);
      });
    }

    it('is still drawn, and filled, if the cancellation put off its draw', async () => {
      const { bot, post, say, teacher } = await signedUp(game('order: random'));
      await say(teacher, '/q cancel');
      await bot.until('2027-01-04T09:12:00');
      await say(teacher, '/q resume');
      await bot.pass(MINUTE);
      expect(post.text).not.to.include('🎲 The order will');
      expect(placed(post)).to.have.length(2);
    });
  });
});
