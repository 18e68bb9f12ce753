import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  for (const kind of ['basic', 'supergroup']) {
    for (const noReactionPushes of [false, true]) {
      it(`follows reactions in a ${kind} group, pushes ${noReactionPushes ? 'off' : 'on'}`, async () => {
        const { bot, group, post, react, ann, bob, cat } = await scene(LAB, {
          group: { kind },
          switches: { noReactionPushes },
        });
        await react(post, '👍', ann, bob, cat);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
        await react(post, '😴', ann);
        expect(rows(post)).to.eql(['⬇️ Ann', 'Bob ⬅️', 'Cat']);
        await react(post, '👌', bob);
        await react(post, undefined, bob, cat);
        expect(rows(post)).to.eql(['⬇️ Ann', '🆗 Bob']);
        await bot.start();
        await react(post, '👍', ann, bob);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
        expect(postsIn(group)).to.eql([post]);
        expect(post.from).to.equal(bot.world.owner);
      });
    }
  }

  it('gives a place back within 60 s, and not after', async () => {
    const { bot, post, react, ann, bob } = await scene();
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    expect(rows(post)).to.eql(['Bob ⬅️']);
    await bot.pass(45 * SECOND);
    await react(post, '👍', ann);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    await react(post, '👎', ann);
    await bot.pass(MINUTE);
    await react(post, '👍', ann);
    expect(rows(post)).to.eql(['Bob ⬅️', 'Ann']);
  });

  it('honours a return that came in time while it was down', async () => {
    const { bot, post, react, ann, bob } = await scene();
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    await bot.kill();
    await react(post, '👍', ann);
    await bot.pass(30 * MINUTE);
    await bot.start();
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
  });

  it('lets a stray emoji sign nobody up and cost no place', async () => {
    const { post, react, ann, bob, cat } = await scene();
    await react(post, '👍', ann, bob);
    await react(post, '❤', ann, cat);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    await react(post, undefined, ann, cat);
    expect(rows(post)).to.eql(['Bob ⬅️']);
  });

  it('lists the owner, channels and min users, and weighs several reactions', async () => {
    const { bot, world, post, react } = await scene();
    const rich = world.user('Rich', { premium: true });
    await react(
      post,
      '👍',
      world.owner,
      world.channel('News'),
      world.user('Min', { min: true }),
      rich,
    );
    post.react(rich, '👍', '😴', '👌');
    await bot.pass(5 * SECOND);
    expect(rows(post).slice(1)).to.eql(['News', 'Min', '🆗 Rich']);
    expect(rows(post)[0]).to.include(world.owner.name);
    for (const emoji of [['👍', '❤'], ['❤']]) {
      post.react(rich, ...emoji);
      await bot.pass(5 * SECOND);
    }
    expect(post.text).not.to.include('Rich');
  });

  it('follows a change of name', async () => {
    const { bot, post, react, ann } = await scene();
    await react(post, '👍', ann);
    ann.rename('Anna');
    await bot.pass(15 * MINUTE);
    expect(rows(post)).to.eql(['Anna ⬅️']);
  });

  it('does not take a reaction that moved between its messages for leaving', async () => {
    const { bot, world, group, post, crowd } = await scene();
    const people = crowd(110, (index) => `${index} ${'N'.repeat(36)}`);
    for (const person of people) post.react(person, '👍');
    await bot.pass(MINUTE);
    world.faults.pushes = () => [];
    const moving = () => {
      post.unreact(people[0]);
      postsIn(group)[1].react(people[0], '👍');
    };
    world.faults.after(moving, {
      method: 'getMessageReactionsList',
      when: ({ request }) => Boolean(request.offset),
    });
    postsIn(group)[1].react(people[5], '👍');
    await bot.pass(6 * MINUTE);
    expect(rows(post)[0]).to.match(/^0 /);
  });
});
