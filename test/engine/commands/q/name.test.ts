import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { postsIn, rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

describe('/q name', () => {
  const scene = useScenes();

  it('holds for later lists, and a lost database costs neither name nor place', async () => {
    const { bot, world, group, post, react, say, teacher, ann, bob } = await scene();
    const zoe = world.user('z', { username: 'zoe_z' });
    expect((await say(ann, '/q name Anna Kovalenko'))[0].text).to.include('as Anna Kovalenko');
    await react(post, '👍', ann, zoe, bob);
    await say(zoe, '/q name Zoe Li');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Anna Kovalenko ‹Ann› ⬅️', 'Zoe Li ‹@zoe_z›', 'Bob']);
    await say(teacher, '/q new Extra\nwhen: tomorrow 10:00');
    const next = postsIn(group).at(-1);
    await react(next, '👍', zoe, ann);
    expect(rows(next)).to.eql(['Zoe Li ‹@zoe_z› ⬅️', 'Anna Kovalenko ‹Ann›']);
  });

  it('is not another’s, works in commands, and is cleared by its owner or an organizer', async () => {
    const { post, react, say, teacher, ann, bob, cat } = await scene();
    await react(post, '👍', ann, bob, cat);
    expect((await say(ann, '/q name bob'))[0].text).to.include('Someone else');
    await say(ann, '/q name Rude Word');
    await say(bob, '/q name Robert Hill');
    await say(teacher, '/q move Robert 1');
    await say(teacher, '/q name Rude Word');
    expect(rows(post)).to.eql(['Robert Hill ‹Bob› ⬅️', 'Ann', 'Cat']);
    await say(bob, '/q name');
    expect(rows(post)).to.eql(['Bob ⬅️', 'Ann', 'Cat']);
  });

  it('goes with forget, as notes and teams do, even for someone on no list', async () => {
    const { bot, post, react, say, teacher, ann, bob, cat } = await scene();
    await react(post, '👍', ann, cat);
    await say(ann, '/q note Secret work');
    for (const person of [ann, bob]) await say(person, `/q name Secret ${person.name}`);
    await say(teacher, '/q teams');
    for (const { id } of [ann, bob]) await bot.engine.forget(id);
    const stored = JSON.stringify([await bot.store.load(), await bot.store.occurrences({})]);
    expect(stored).to.include('Cat').and.not.include('Secret').and.not.include(`"${ann.id}"`);
  });
});
