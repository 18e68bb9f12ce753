import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { notified, postsIn, rows, said } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';
const titles = (group) => postsIn(group).map(({ text }) => text.split('\n')[0]);

describe('the pinned config', () => {
  const scene = useScenes();

  describe('when edited', () => {
    const TWO = `${LAB}\nevent: Talk\nwhen: every Mon 15:00`;
    async function signedUp(text = TWO) {
      const set = await scene(text);
      await set.react(set.post, '👍', set.ann, set.bob);
      return set;
    }
    const same = {
      reordered: '#queue\nevent: Talk\nwhen: every Mon 15:00\nevent: Lab\nwhen: every Mon 12:00',
      renamed: TWO.replace('Lab', 'Optics'),
      'given other keys': TWO.replace(
        '12:00',
        '12:00\ncapacity: 9\ndescription: Bring a pen\nreactions: join 🔥',
      ),
      translated: TWO.replace('#queue', '#queue\nlanguage: uk'),
    };
    for (const [how, text] of Object.entries(same)) {
      it(`keeps the message and says nothing when ${how}`, async () => {
        const { post, edit } = await signedUp();
        expect(await edit(text)).to.eql([]);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
      });
    }

    it('moves a list to the nearest new start, and tells its people', async () => {
      const { bot, group, post, edit } = await signedUp();
      const sent = await edit(TWO.replace('Mon 12:00', 'Wed 14:00'));
      expect(post.text).to.include('Wednesday 6 January, 14:00');
      expect(notified(...sent)).to.eql(['Ann', 'Bob']);
      await bot.kill();
      await bot.until('2027-01-06T13:00');
      await bot.start();
      expect(titles(group).filter((title) => title === 'Lab')).to.have.length(2);
      expect(postsIn(group).at(-1).replyTo).to.equal(post);
    });

    const gone = {
      'the date is skipped': TWO.replace('12:00', '12:00\nskip: 2027-01-04'),
      'the event is removed': TWO.replace('event: Lab\nwhen: every Mon 12:00\n', ''),
      'no new start is within 7 days': TWO.replace('every Mon 12:00', '2027-02-01 12:00'),
    };
    for (const [why, text] of Object.entries(gone)) {
      it(`cancels a list when ${why}, and brings it back whole`, async () => {
        const { group, post, edit } = await signedUp();
        const cancelled = await edit(text);
        expect(post.text).to.include('Cancelled');
        const resumed = await edit(TWO);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
        expect([notified(...cancelled), notified(...resumed)]).to.eql([
          ['Ann', 'Bob'],
          ['Ann', 'Bob'],
        ]);
        expect(titles(group)).to.eql(['Lab', 'Talk']);
      });
    }

    it('keeps apart two events with one name and one time', async () => {
      const twin = (room) => `event: Lab\nwhen: every Mon 12:00\ndescription: ${room}`;
      const { group, post, edit } = await signedUp(`#queue\n${twin('A')}\n${twin('B')}`);
      await edit(`#queue\n${twin('B')}\n${twin('A')}`);
      expect(postsIn(group).map((one) => [one.text.split('\n')[2], rows(one).length])).to.eql([
        ['A', 2],
        ['B', 0],
      ]);
      expect(post).to.equal(postsIn(group)[0]);
    });

    it('leaves alone a list that has started, unless it is put off within its own span', async () => {
      const { bot, post, edit } = await signedUp(LAB.replace('12:00', '9:01'));
      await bot.pass(2 * MINUTE);
      const sent = await edit(LAB.replace('12:00', '9:30'));
      expect(sent.map(said).join()).to.include('Moved');
      await bot.until('2027-01-04T09:31');
      await edit(LAB.replace('Mon 12:00', 'Sat 9:30'));
      expect(post.text).to.include('Monday 4 January, 09:30').and.not.include('Cancelled');
    });
  });
});
