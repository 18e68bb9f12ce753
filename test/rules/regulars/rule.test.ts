import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { noticesIn, notified } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { game, leave, offersIn, placed, postOf, waiting } from '../support.js';

describe('regulars', () => {
  const scene = useScenes();
  const RITA = 'Rita (@Rita_R)';

  async function club(...lines) {
    const set = await scene(game('capacity: 2', 'regulars: @rita_r, @teacher', ...lines));
    return { ...set, rita: set.world.user('Rita', { username: 'Rita_R' }) };
  }

  it('keeps places until halfway, and then gives them in order without asking', async () => {
    const { bot, group, post, react, ann, bob, rita } = await club('confirm: 1 hour');
    await react(post, '👍', ann, bob, rita);
    expect(post.text).to.include('⭐ Places are kept for regulars until Monday 4 January, 15:00.');
    expect([placed(post), waiting(post)]).to.eql([[RITA], ['Ann', 'Bob']]);
    await bot.until('2027-01-04T15:01');
    expect([placed(post), waiting(post)]).to.eql([[RITA, 'Ann'], ['Bob']]);
    expect(post.text).not.to.include('⭐');
    expect(notified(...noticesIn(group))).to.eql(['Ann']);
    expect(offersIn(group)).to.eql([]);
  });

  it('treats a regular who comes later like anyone', async () => {
    const set = await club('regulars until: 10 hours before');
    const { bot, post, react, ann, bob, cat, rita } = set;
    await react(post, '👍', ann, bob, cat);
    await bot.until('2027-01-04T11:01');
    await react(post, '👍', rita);
    await leave(set, post, ann);
    expect([placed(post), waiting(post)]).to.eql([['Bob', 'Cat'], [RITA]]);
  });

  it('seats a regular who came in time while queuebot was down', async () => {
    const { bot, post, react, ann, bob, rita, teacher } = await club();
    await bot.kill();
    await react(post, '👍', ann, bob, rita);
    await bot.until('2027-01-04T16:00');
    await react(post, '👍', teacher);
    await bot.start(MINUTE);
    expect(placed(post)).to.eql([RITA, 'Ann']);
  });

  it("keeps a regular's guest waiting, but not someone whom an organizer adds", async () => {
    const { post, react, say, teacher, rita } = await club('guests: 1');
    await react(post, '🤝', rita);
    await say(teacher, '/q add Zoe');
    expect(placed(post)).to.eql([`${RITA} ⏳+1`, 'Zoe ✍️']);
  });

  it('goes on as before after a lost database', async () => {
    const { bot, post, react, ann, rita } = await club();
    await react(post, '👍', ann, rita);
    await bot.until('2027-01-04T13:00');
    const { text } = post;
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(post.text).to.equal(text);
    await bot.until('2027-01-04T15:01');
    expect(placed(post)).to.eql([RITA, 'Ann']);
  });

  it('follows an edit of the config and a change of one date', async () => {
    const { post, react, edit, say, teacher, ann, bob } = await scene(game('capacity: 3'));
    await react(post, '👍', ann);
    await edit(game('capacity: 3', 'regulars: @teacher'));
    await react(post, '👍', bob);
    expect([placed(post), waiting(post)]).to.eql([['Ann'], ['Bob']]);
    await say(teacher, '/q change regulars: none', { replyTo: post });
    expect(placed(post)).to.eql(['Ann', 'Bob']);
  });

  it('counts those who wait towards the minimum', async () => {
    const { bot, post, react, ann, bob } = await club('minimum: 2', 'decide: 10 hours before');
    await react(post, '👍', ann, bob);
    expect(post.text).not.to.include('more needed');
    await bot.until('2027-01-04T15:01');
    expect(post.text).not.to.include('❌');
    expect(placed(post)).to.eql(['Ann', 'Bob']);
  });

  it('puts regulars first in a draw', async () => {
    const { bot, post, react, crowd, rita } = await club('order: random', 'closes: 2 hours');
    await react(post, '👍', ...crowd(12), rita);
    await bot.until('2027-01-04T19:01');
    expect(placed(post)).to.have.length(2);
    expect(placed(post)[0]).to.equal(RITA);
  });

  it('counts who came, and keeps nothing while nobody has come often enough', async () => {
    const set = await scene(game('capacity: 3', 'regulars: 2 of last 3'));
    const { bot, react, say, teacher, ann, bob, cat } = set;
    await react(set.post, '👍', ann, bob);
    expect(set.post.text).not.to.include('⭐');
    const second = await postOf(set, 5);
    await react(second, '👍', ann, bob, cat);
    expect(placed(second)).to.eql(['Ann', 'Bob', 'Cat']);
    await bot.until('2027-01-05T21:10');
    await say(teacher, '/q absent Bob');
    const third = await postOf(set, 6);
    await react(third, '👍', cat, bob, ann);
    expect([placed(third), waiting(third)]).to.eql([['Ann'], ['Cat', 'Bob']]);
  });
});
