import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { answersIn, postsIn, rows } from '../../support/chat.js';
import { callsOf, useScenes, WEEK } from '../../support/scene.js';
import { seeded } from '../../support/seeded.js';

for (const kind of ['basic', 'supergroup']) {
  describe(`the heartbeat, with a ${kind} group`, () => {
    const scene = useScenes();
    const trust = ({ engine }) => engine.status().groups[0].pushes.messages;

    /** Enough for a supergroup's pushes to be trusted. */
    const chat = ({ group, ann }) => ['hi', 'hello', 'hey'].map((words) => group.say(ann, words));

    async function quiet(options = {}) {
      const set = await scene(WEEK, { group: { kind }, ...options });
      await set.react(set.post, '👍', set.ann);
      chat(set);
      await set.bot.pass(2 * HOUR);
      set.world.journal.clear();
      return set;
    }

    it('costs a group with no open list under 10 requests an hour', async () => {
      const set = await scene('#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 12:00', {
        group: { kind },
      });
      const { bot, world } = set;
      chat(set);
      await bot.pass(HOUR);
      world.journal.clear();
      await bot.pass(HOUR);
      expect(callsOf(world)).to.have.length.within(4, 10);
    });

    it("trusts a supergroup's pushes only once some have come, and across a restart", async () => {
      const set = await scene(WEEK, { group: { kind } });
      await set.bot.pass(10 * MINUTE);
      expect(trust(set.bot)).to.equal(kind === 'basic' ? 'trusted' : 'unseen');
      chat(set);
      await set.bot.pass(MINUTE);
      await set.bot.start();
      expect(trust(set.bot)).to.equal('trusted');
    });

    it('answers a first config within a minute if nothing announces it', async () => {
      const set = await scene(null, { group: { kind } });
      chat(set);
      await set.bot.pass(2 * HOUR);
      set.world.faults.stoppedPushes = 'all';
      set.group.say(set.teacher, WEEK).pin();
      await set.bot.pass(MINUTE);
      expect(set.group.sent).to.have.length(2);
    });

    it('reads nothing for chatter, or for its own writes, and keeps the trust', async () => {
      const { bot, world, group, post, ann, bob } = await quiet();
      // The copy in Saved Messages has reads of its own.
      bot.inSavedMessages = false;
      await bot.start(HOUR);
      world.journal.clear();
      for (let minute = 0; minute < 60; minute++) {
        group.say(ann, 'hello').edit('hello again');
        world.privateChat(bob).say(bob, 'psst');
        post.react(bob, minute % 2 ? '👍' : '😴');
        await bot.pass(MINUTE);
      }
      for (const method of ['getHistory', 'search', 'getMessages', 'getPeerDialogs']) {
        expect(callsOf(world, method), method).to.eql([]);
      }
      expect(trust(bot)).to.equal('trusted');
    });

    for (const method of ['getDialogs', kind === 'basic' ? 'getState' : 'getPeerDialogs']) {
      it(`finds a message that comes unannounced just after its ${method}`, async () => {
        const { bot, world, group, post, ann, bob } = await quiet();
        world.faults.stoppedPushes = 'all';
        group.say(ann, 'hello');
        await bot.pass(20 * MINUTE);
        world.faults.after(() => group.say(bob, '+', { replyTo: post }), { method });
        await bot.pass(20 * MINUTE);
        expect(rows(post)).to.have.length(2);
      });
    }

    const UNANNOUNCED = {
      'a command': ({ group, teacher, post }) => (
        group.say(teacher, '/q remove 1'),
        () => rows(post).length === 0
      ),
      'an edit of the config': ({ config, post }) => (
        config.edit(`${WEEK}\nwhere: Hall`),
        () => post.text.includes('Hall')
      ),
      'a deleted post': ({ group, post }) => (post.delete(), () => postsIn(group).length === 2),
    };
    for (const [what, happen] of Object.entries(UNANNOUNCED)) {
      it(`finds ${what} within 15 minutes, and trusts pushes no more, across a restart too`, async () => {
        const set = await quiet();
        const { bot, world, group, ann } = set;
        while (callsOf(world, 'getDialogs').length === 0) await bot.pass(5 * SECOND);
        world.faults.stoppedPushes = 'all';
        const isShown = happen(set);
        await bot.pass(15 * MINUTE);
        expect(isShown()).to.equal(true);
        await bot.start(HOUR);
        expect(trust(bot)).to.equal('doubted');
        const asked = group.say(ann, '/q me');
        await bot.pass(125 * SECOND);
        expect(answersIn(group).at(-1).replyTo).to.equal(asked);
      });
    }

    it('looks at once after a gap, and trusts again after five pushes with none', async () => {
      const { bot, world, group, post, teacher, ann } = await quiet();
      world.faults.stoppedPushes = 'all';
      group.say(teacher, '/q remove 1');
      world.faults.stoppedPushes = undefined;
      group.say(ann, 'hello');
      await bot.pass(10 * SECOND);
      expect([rows(post), trust(bot)]).to.eql([[], 'doubted']);
      for (let count = 1; count <= 5; count++) {
        expect(trust(bot)).to.equal('doubted');
        group.say(ann, 'hello');
        await bot.pass(3 * MINUTE);
      }
      expect(trust(bot)).to.equal('trusted');
    });

    const EXCUSED = {
      'word that pushes were left out': ({ world }) => world.pushTooLong(),
      'the same for one group': ({ world, group }) => world.pushTooLong(group),
      'a new connection': ({ world }) => world.network.cut(),
      'a restart': ({ bot }) => bot.start(0),
    };
    for (const [what, happen] of Object.entries(EXCUSED)) {
      it(`looks at once after ${what}, and keeps the trust`, async () => {
        const set = await quiet();
        const { bot, world, config, post, bob } = set;
        world.faults.stoppedPushes = 'all';
        config.edit(`${WEEK}\nwhere: Hall`);
        post.react(bob, '👍');
        world.faults.stoppedPushes = undefined;
        await happen(set);
        await bot.pass(15 * SECOND);
        expect(post.text).to.include('Hall').and.include('Bob');
        expect(Object.values(bot.engine.status().groups[0].pushes)).not.to.include('doubted');
      });
    }

    it('takes pushes that overtake one another for no gap', async () => {
      const { bot, world, group, ann } = await quiet();
      let delay = 900;
      world.faults.pushes = () => [(delay -= 300)];
      for (let count = 0; count < 3; count++) group.say(ann, 'hello');
      await bot.pass(20 * MINUTE);
      expect([trust(bot), callsOf(world, 'getHistory')]).to.eql(['trusted', []]);
    });

    it('misses no edit among messages that come and go unannounced', async () => {
      const { bot, world, group, config, post, ann } = await quiet();
      const random = seeded(7);
      world.faults.stoppedPushes = 'all';
      group.say(ann, 'hello');
      await bot.pass(15 * MINUTE);
      for (let round = 0, room = ''; round < 60; round++) {
        for (let count = random.between(0, 2); count > 0; count--) {
          const message = group.say(ann, 'hello');
          if (random.chance(0.3)) message.delete();
        }
        if (random.chance(0.4)) config.edit(`${WEEK}\nwhere: ${(room = `Room ${round}.`)}`);
        await bot.pass(135 * SECOND);
        expect(post.text).to.include(room);
      }
    });

    it('reads the group itself if Telegram will not say what changed', async () => {
      const { bot, world, config, post } = await quiet();
      world.faults.stoppedPushes = 'all';
      world.faults.refuse('NEW_ERROR', {
        method: ['getState', 'getPeerDialogs', 'getDialogs'],
        times: Infinity,
      });
      await bot.pass(20 * MINUTE);
      config.edit(`${WEEK}\nwhere: Hall`);
      await bot.pass(130 * SECOND);
      expect(post.text).to.include('Hall');
    });
  });
}
