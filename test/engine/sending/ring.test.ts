import { expect } from 'chai';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { callsOf, LAB, notesOf, useScenes, WEEK } from '../../support/scene.js';
import { sleepUntil } from '../../support/set-ups.js';

describe("the owner's phone", () => {
  const scene = useScenes();
  const rings = ({ rang }) => rang.map(({ text }) => text);

  it('rings for their own reminder and turn, and for nobody else’s', async () => {
    const { bot, world, post, react, ann } = await scene(`${LAB}\nremind: 20 min`);
    await react(post, '👍', world.owner, ann);
    await sleepUntil(bot, '2027-01-04T11:39:00');
    await bot.until('2027-01-04T12:01:00');
    expect(rings(world)).to.have.length(2);
    expect(rings(world)[0]).to.include('Reminder.').and.include('Physics');
    expect(rings(world)[1]).to.include('it is your turn');
    await react(post, '👌', world.owner);
    await bot.pass(MINUTE);
    expect(rings(world)).to.have.length(2);
  });

  for (const more of ['', '\nconfirm: 30 min']) {
    it(`rings for their ${more ? 'offer' : 'place'}`, async () => {
      const { bot, world, post, react, ann } = await scene(`${WEEK}\ncapacity: 1${more}`);
      await react(post, '👍', ann, world.owner);
      await react(post, undefined, ann);
      await bot.pass(2 * MINUTE);
      expect(rings(world)).to.have.length(1);
    });
  }

  it('rings for a problem, but once in an hour and four times in a day', async () => {
    const { bot, world, group } = await scene(WEEK);
    async function troubleAfter(ms) {
      await bot.kill();
      await bot.pass(ms);
      group.set({ reactions: [] });
      await bot.start(MINUTE);
      group.set({ reactions: 'all' });
      await bot.pass(10 * SECOND);
      return world.rang.length;
    }
    const counts = [];
    for (const ms of [0, 0, HOUR, HOUR, HOUR, HOUR, DAY]) counts.push(await troubleAfter(ms));
    expect(counts).to.eql([1, 1, 2, 3, 4, 4, 5]);
    expect(notesOf(world)).to.have.length(7);
  });

  it('rings once if the answer is lost, and leaves a silent note if Telegram will not schedule', async () => {
    const { bot, world, group } = await scene(WEEK);
    await bot.pass(MINUTE);
    world.faults.loseAnswer({ method: 'sendMessage' });
    group.set({ reactions: [] });
    await bot.pass(2 * MINUTE);
    expect([world.rang.length, notesOf(world).length]).to.eql([1, 1]);

    group.set({ reactions: 'all' });
    await bot.pass(HOUR);
    world.faults.refuse('SCHEDULE_TOO_MUCH', { method: 'sendMessage' });
    group.set({ reactions: [] });
    await bot.pass(2 * MINUTE);
    expect([world.rang.length, notesOf(world).length]).to.eql([1, 2]);
  });

  it('shows them as offline again after a burst of writes, with one request', async () => {
    const { bot, world, group, ann, bob, cat } = await scene(WEEK);
    await bot.pass(10 * MINUTE);
    world.journal.clear();
    for (const who of [ann, bob, cat]) group.say(who, '/q me');
    await bot.pass(5 * SECOND);
    expect(world.ownerOnline).to.equal(true);
    await bot.pass(25 * SECOND);
    expect([world.ownerOnline, callsOf(world, 'updateStatus').length]).to.eql([false, 1]);
  });
});
