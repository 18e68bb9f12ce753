import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('after a crash', () => {
  const scene = useScenes();

  it('a kill before or after any one write to the database changes nothing', async () => {
    const texts = new Set();
    for (let step = 0, killed = true; killed; step++) {
      const { bot, group, ann, bob, teacher } = await scene(`${LAB}\ncapacity: 1`, {
        started: false,
      });
      let left = step;
      bot.onSave = () => left-- === 0 && bot.die();
      const run = async () => {
        await bot.pass(4 * SECOND);
        if (!bot.running) await bot.start();
      };
      await bot.start(0).then(run);
      for (const person of [ann, bob]) postsIn(group)[0].react(person, '👍');
      await run();
      group.say(teacher, '/q remove 1');
      await run();
      texts.add(group.sent.map(({ text }) => text).join('\n---\n'));
      killed = left < 0;
      await bot.kill();
    }
    expect([...texts]).to.have.length(1);
    expect([...texts][0])
      .to.include('1. Bob ⬅️')
      .and.include('You got a place: Bob');
  });

  it('nothing is sent while the disk is full, and all of it afterwards', async () => {
    const { bot, world, post, react, ann } = await scene();
    bot.expectsErrors = true;
    bot.onSave = () => {
      throw new Error('SQLITE_FULL: database or disk is full');
    };
    world.journal.clear();
    await react(post, '👍', ann);
    await bot.pass(MINUTE);
    expect(world.journal.writes).to.eql([]);
    expect(bot.engine.faults()).to.eql(['The database cannot be written to.']);
    expect(bot.logs.filter(({ level }) => level === 'error')).to.have.length(1);
    bot.onSave = undefined;
    await bot.pass(MINUTE);
    expect([rows(post), bot.engine.faults()]).to.eql([['Ann ⬅️'], []]);
  });
});
