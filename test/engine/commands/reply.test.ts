import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { answersIn } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
  const only = (sent) => {
    expect(sent).to.have.length(1);
    return sent[0].text;
  };

  it('answers a member 3 times a minute, and all members 5 times', async () => {
    const { bot, group, ann, bob, cat } = await signedUp();
    for (const who of [ann, bob, cat])
      for (let count = 0; count < 10; count++) group.say(who, '/q me');
    await bot.pass(3 * MINUTE);
    expect(
      answersIn(group)
        .slice(1)
        .map(({ replyTo }) => replyTo.from.name),
    ).to.eql(['Ann', 'Ann', 'Ann', 'Bob', 'Bob']);
  });

  for (const seconds of [50, -50, 1800, -1800]) {
    it(`keeps that minute as long as ever when the clock jumps by ${seconds} s`, async () => {
      const { bot, say, ann } = await signedUp();
      for (let count = 0; count < 3; count++) only(await say(ann, '/q me'));
      bot.machineClock.jump(seconds * SECOND);
      await bot.pass(5 * SECOND);
      expect(await say(ann, '/q me')).to.eql([]);
      await bot.pass(MINUTE);
      only(await say(ann, '/q me'));
    });

    it(`keeps that minute if the clock jumps by ${seconds} s during a restart's sign-in`, async () => {
      const { bot, world, say, ann } = await signedUp();
      for (let count = 0; count < 3; count++) only(await say(ann, '/q me'));
      world.faults.before(() => bot.machineClock.jump(seconds * SECOND), { method: 'getConfig' });
      await bot.start();
      expect(await say(ann, '/q me')).to.eql([]);
      await bot.pass(MINUTE);
      only(await say(ann, '/q me'));
    });

    it(`keeps that minute if the disk is full when the clock jumps by ${seconds} s`, async () => {
      const { bot, say, ann } = await signedUp();
      for (let count = 0; count < 3; count++) only(await say(ann, '/q me'));
      bot.expectsErrors = true;
      bot.onSave = () => {
        throw new Error('SQLITE_FULL: database or disk is full');
      };
      bot.machineClock.jump(seconds * SECOND);
      await bot.pass(6 * SECOND);
      bot.onSave = undefined;
      expect(await say(ann, '/q me')).to.eql([]);
      await bot.pass(MINUTE);
      only(await say(ann, '/q me'));
    });

    for (const method of ['getHistory', 'sendMessage']) {
      it(`keeps that minute if the clock jumps by ${seconds} s during ${method}`, async () => {
        const { bot, world, group, say, ann, bob } = await signedUp();
        for (let count = 0; count < 3; count++) only(await say(ann, '/q me'));
        await bot.pass(10 * SECOND);
        let jumped = false;
        const jump = () => {
          jumped = true;
          bot.machineClock.jump(seconds * SECOND);
        };
        world.faults.before(jump, { method });
        group.say(bob, '/q me');
        group.say(ann, '/q me');
        await bot.pass(5 * SECOND);
        await say(ann, '/q me');
        expect(jumped).to.equal(true);
        expect(answersIn(group).filter(({ replyTo }) => replyTo?.from === ann)).to.have.length(3);
      });
    }

    it(`counts for one minute an answer that goes out just as the clock jumps by ${seconds} s`, async () => {
      const { bot, world, say, ann } = await signedUp();
      world.faults.before(() => bot.machineClock.jump(seconds * SECOND), { method: 'sendMessage' });
      for (let minute = 0; minute < 2; minute++) {
        for (let count = 0; count < 3; count++) only(await say(ann, '/q me'));
        expect(await say(ann, '/q me')).to.eql([]);
        await bot.pass(65 * SECOND);
      }
    });
  }
});
