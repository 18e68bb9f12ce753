import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { notified, postsIn, rows, said, titles } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

describe('the pinned config', () => {
  const scene = useScenes();

  describe('when edited', () => {
    const TWO = `${LAB}\nevent: Talk\nwhen: every Mon 15:00`;
    async function signedUp(text = TWO) {
      const set = await scene(text);
      await set.react(set.post, '👍', set.ann, set.bob);
      return set;
    }
    for (const taken of [[], [0], [1], [0, 1]]) {
      it(`moves every post of an event that is removed and comes back later in the day, with people on [${taken}]`, async () => {
        const daily = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every day 12:00\nopens: 2 days';
        const { bot, group, react, edit, ann } = await scene(daily);
        await bot.pass(MINUTE);
        for (const index of taken) await react(postsIn(group)[index], '👍', ann);
        await edit('#queue\ntimezone: UTC\nevent: Far\nwhen: 2030-01-01 10:00');
        await edit(daily.replace('12:00', '12:30'));
        await bot.pass(MINUTE);
        expect(postsIn(group)).to.have.length(2);
        for (const { text } of postsIn(group))
          expect(text).to.include('12:30').and.not.include('❌');
      });
    }

    const same = {
      reordered:
        '#queue\ntimezone: UTC\nevent: Talk\nwhen: every Mon 15:00\nevent: Lab\nwhen: every Mon 12:00',
      renamed: TWO.replace('Lab', 'Optics'),
      'given other keys': TWO.replace(
        '12:00',
        '12:00\ndescription: Bring a pen\nreactions: join 🔥',
      ),
      translated: TWO.replace('#queue', '#queue\ntimezone: UTC\nlanguage: uk'),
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

    const ONCE = LAB.replace('every Mon', '2027-01-04');
    const moves = {
      'its date is skipped beside a single one': [
        LAB,
        `${LAB}\nskip: 2027-01-04\nwhen: 2027-01-21 20:00`,
        'Thursday 21 January',
      ],
      'its only date is put off by months': [ONCE, ONCE.replace('01-04', '06-04'), 'Friday 4 June'],
      'its weekday is now nearer to next week': [
        LAB,
        LAB.replace('Mon', 'Sat'),
        'Saturday 9 January',
      ],
    };
    for (const [why, [usual, edited, day]] of Object.entries(moves)) {
      it(`moves a list when ${why}, and back when that is undone`, async () => {
        const { group, post, edit } = await signedUp(usual);
        expect(notified(...(await edit(edited)))).to.eql(['Ann', 'Bob']);
        expect(post.text).to.include(day).and.not.include('Cancelled');
        expect(notified(...(await edit(usual)))).to.eql(['Ann', 'Bob']);
        expect(post.text).to.include('Monday 4 January, 12:00');
        expect([rows(post), titles(group)]).to.eql([['Ann ⬅️', 'Bob'], ['Lab']]);
      });
    }

    it('does not take the people of an event that has taken place to its next date', async () => {
      const { bot, post, edit } = await signedUp(ONCE);
      await bot.kill();
      await bot.until('2027-01-04T15:00');
      await bot.start();
      await edit(ONCE.replace('01-04', '02-04'));
      expect(post.text).to.include('Monday 4 January');
    });

    it('tells the people of a new place, once', async () => {
      const { edit } = await signedUp(`${LAB}\nwhere: Hall 1`);
      const sent = await edit(`${LAB}\nwhere: Hall 9`);
      expect([sent.length, notified(...sent)]).to.eql([1, ['Ann', 'Bob']]);
      expect(said(sent[0])).to.include('New place: Hall 9');
      expect(await edit(`${LAB}\nwhere: hall 9\ndescription: Bring a pen`)).to.eql([]);
    });

    it('gives no date to an empty list that an undone edit had opened', async () => {
      const { bot, post, edit } = await signedUp(LAB);
      await edit(`${LAB.replace('Mon', 'Fri')}\nopens: 12 days\nfrom: 2027-01-12`);
      expect(post.text).to.include('Cancelled');
      await edit(LAB);
      const { lists } = bot.engine.status().groups[0];
      expect(lists.map(({ state, people }) => [state, people])).to.eql([
        ['open', 2],
        ['cancelled', 0],
      ]);
    });

    for (const time of ['15:00', '16:00']) {
      it(`moves the list with people to ${time}, and not a cancelled empty one from 15:00`, async () => {
        const { bot, group, post, edit, react, cat } = await signedUp(LAB);
        await edit(`${LAB}\nwhen: every Mon 15:00`);
        await edit(LAB);
        await edit(LAB.replace('12:00', time));
        await bot.loseDiskLater();
        await bot.start(MINUTE);
        await react(post, '👍', cat);
        expect(post.text).to.include(time).and.not.include('Cancelled');
        expect(postsIn(group).map((one) => rows(one).length)).to.eql([3, 0]);
      });
    }

    it('keeps apart two events with one name and one time', async () => {
      const twin = (room) => `event: Lab\nwhen: every Mon 12:00\ndescription: ${room}`;
      const { group, post, edit } = await signedUp(
        `#queue\ntimezone: UTC\n${twin('A')}\n${twin('B')}`,
      );
      await edit(`#queue\ntimezone: UTC\n${twin('B')}\n${twin('A')}`);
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
