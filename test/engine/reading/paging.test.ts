import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, callsOf, useScenes } from '../../support/scene.js';

const floods = (world) => callsOf(world).filter(({ outcome }) => /^FLOOD/.test(outcome));

for (const calls of [10, 3]) {
  for (const shortPages of [false, true]) {
    describe(`long readings, with ${calls} calls allowed in 30 s${shortPages ? ' and short pages' : ''}`, () => {
      const scene = useScenes();

      async function limited(group = {}) {
        const set = await scene(LAB, { started: false, switches: { shortPages }, group });
        for (const method of ['getDialogs', 'getHistory', 'search', 'getMessageReactionsList']) {
          set.world.readLimits.set(method, { calls, per: 30 * SECOND });
        }
        return set;
      }

      it('signs in with 1,250 chats', async () => {
        const { bot, world, group, ann } = await limited();
        await bot.pass(SECOND);
        for (let count = 0; count < 1250; count++) world.group(`Chat ${count}`).say(ann, 'hello');
        await bot.start(8 * MINUTE);
        expect(postsIn(group)).to.have.length(1);
        expect(callsOf(world, 'getDialogs')).to.have.length.below(35);
        if (calls === 10) expect(floods(world)).to.eql([]);
      });

      it('posts as an anonymous admin after 1,500 messages', async () => {
        const { bot, world, group, ann } = await limited({
          ownerIsAdmin: true,
          ownerWritesAs: 'anonymous-admin',
        });
        for (let count = 0; count < 1500; count++) group.say(ann, 'hello');
        await bot.pass(HOUR);
        await bot.start(8 * MINUTE);
        expect(postsIn(group)).to.have.length(1);
        expect(callsOf(world, 'getHistory')).to.have.length.within(15, 32);
        if (calls === 10) expect(floods(world)).to.eql([]);
      });

      it('finds a config under 400 other pins, and a command under 400 messages', async () => {
        const { bot, group, teacher, ann } = await limited();
        for (let count = 0; count < 400; count++) group.say(teacher, 'note').pin();
        await bot.start(8 * MINUTE);
        await bot.kill();
        group.say(teacher, '/q add Zoe');
        for (let count = 0; count < 400; count++) group.say(ann, 'hello');
        await bot.start(10 * MINUTE);
        expect(rows(...postsIn(group))).to.eql(['Zoe ✍️ ⬅️']);
      });

      it('lists 450 people, and lets one leave', async () => {
        const { bot, group, crowd } = await limited();
        await bot.start(2 * MINUTE);
        const people = crowd(450);
        const [post] = postsIn(group);
        for (const person of people) post.react(person, '👍');
        await bot.pass(10 * MINUTE);
        expect(rows(...postsIn(group))).to.have.length(450);
        post.unreact(people[7]);
        await bot.pass(10 * MINUTE);
        expect(rows(...postsIn(group))).to.have.length(449);
      });
    });
  }
}
