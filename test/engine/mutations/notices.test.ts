import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { noticesIn, notified, rows, said, under } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  describe('with a capacity', () => {
    const FULL = `${LAB}\nkind: attendance\ncapacity: 3\nguests: 2`;

    it('shows a promotion at once, and tells it once the hold is over', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(FULL);
      await react(post, '👍', ann, bob, cat, dan);
      expect(under(post, 'Waiting')).to.eql(['Dan']);
      await react(post, undefined, ann);
      expect(under(post, 'Waiting')).to.eql([]);
      await bot.pass(45 * SECOND);
      expect(noticesIn(group)).to.eql([]);
      await bot.pass(10 * SECOND);
      await bot.start(MINUTE);
      expect(noticesIn(group).map(said)).to.eql(['You got a place: Dan']);
      expect(notified(...noticesIn(group))).to.eql(['Dan']);
    });

    it('tells nobody if the leaver returns', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(FULL);
      await react(post, '👍', ann, bob, cat, dan);
      await react(post, undefined, ann);
      await react(post, '👍', ann);
      await bot.pass(2 * MINUTE);
      expect(under(post, 'Waiting')).to.eql(['Dan']);
      expect(noticesIn(group)).to.eql([]);
    });

    it('tells someone who has had their turn nothing of a place gained or lost', async () => {
      const queue = `${LAB}\ncapacity: 3`;
      const { bot, group, post, react, edit, ann, bob, cat, dan } = await scene(queue);
      await react(post, '👍', ann, bob, cat, dan);
      await react(post, '👌', dan);
      await react(post, undefined, ann);
      await bot.pass(2 * MINUTE);
      expect([under(post, 'Waiting'), noticesIn(group).map(said)]).to.eql([[], []]);
      const lowered = await edit(queue.replace('capacity: 3', 'capacity: 2'));
      expect([under(post, 'Waiting'), notified(...lowered)]).to.eql([['🆗 Dan'], []]);
    });

    it('lets a party in whole, in one notice, when two leave together', async () => {
      const { bot, group, post, react, ann, bob, cat, dan, eve } = await scene(FULL);
      await react(post, '👍', ann, bob, cat);
      await react(post, '🤝', dan);
      await react(post, '👍', eve);
      post.unreact(ann);
      post.unreact(bob);
      await bot.pass(70 * SECOND);
      expect(rows(post)).to.eql(['Cat', 'Dan +1', 'Eve']);
      expect(noticesIn(group).map(said)).to.eql(['You got a place: Dan']);
    });

    it('keeps in someone who adds a guest, and lets the guest wait their turn', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(FULL);
      await react(post, '👍', ann, bob, cat, dan);
      await react(post, '🤝', ann);
      expect(rows(post)).to.eql(['Ann ⏳+1', 'Bob', 'Cat', 'Dan']);
      await react(post, undefined, bob, cat);
      await bot.pass(MINUTE);
      expect(rows(post)).to.eql(['Ann +1', 'Dan']);
      expect(noticesIn(group).map(said).join(' ')).to.equal(
        'You got a place: Dan Your guest got a place: Ann',
      );
    });

    it('tells people five to a message when it is raised and lowered', async () => {
      const { bot, post, react, crowd, edit } = await scene(FULL);
      const people = crowd(10);
      await react(post, '👍', ...people);
      const [readBack, ...raised] = await edit(FULL.replace('capacity: 3', 'capacity: 10'));
      expect(readBack.text).to.include('10');
      expect(raised.map((notice) => notice.notified.length)).to.eql([5, 2]);
      await bot.pass(MINUTE);
      const lowered = await edit(FULL.replace('capacity: 3', 'capacity: 8'));
      expect(notified(...lowered)).to.eql(['Person 9', 'Person 10']);
      expect(under(post, 'Waiting')).to.eql(['Person 9', 'Person 10']);
    });

    it('sends a notice even if a mention in it is refused', async () => {
      const { world, post, react, ann, bob, cat, teacher, say } = await scene(FULL);
      await react(
        post,
        '👍',
        ann,
        bob,
        cat,
        world.user('Dan', { username: 'dan_d' }),
        world.user('Min', { min: true }),
      );
      world.faults.refuse('ENTITY_MENTION_USER_INVALID', { method: 'sendMessage' });
      const sent = await say(teacher, '/q remove Ann, Bob');
      expect(sent.map(said)).to.eql(['You got a place: @dan_d, Min']);
    });

    it('lists maybes and noes apart, and a maybe who joins goes behind', async () => {
      const { post, react, ann, bob, cat } = await scene(FULL, {
        switches: { changedEmojiKeepsDate: true },
      });
      await react(post, '🤔', ann);
      await react(post, '👍', bob);
      await react(post, '👎', cat);
      expect([under(post, 'Maybe'), under(post, 'Not coming')]).to.eql([['Ann'], ['Cat']]);
      await react(post, '👍', ann);
      expect(rows(post)).to.eql(['Bob', 'Ann']);
    });
  });
});
