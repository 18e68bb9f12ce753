import { expect } from 'chai';
import { HOUR } from '../../src/time.js';
import { noticesIn, rows } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

const warnings = ({ text }) => text.split('\n').filter((line) => line.startsWith('⚠️'));

describe('a post', () => {
  const scene = useScenes();

  it('says in one line that a tap failed, for as long as that is so', async () => {
    const { group, post, react, say, teacher, ann, bob } = await scene();
    await react(post, '❤', ann, bob);
    expect(warnings(post)).to.eql(['⚠️ ❤ does not sign you up. To join, tap 👍']);
    await react(post, '👍', ann);
    await react(post, undefined, bob);
    await react(post, '❤', ann);
    expect(warnings(post)).to.eql([]);
    await say(teacher, '/q close');
    await react(post, '👍', bob);
    expect(warnings(post)).to.eql(['⚠️ Taps after the close do not count. Ask an organizer']);
    expect(noticesIn(group)).to.eql([]);
  });

  it('says which emoji stray ones have left no room for', async () => {
    const { post, react, ann, bob, cat } = await scene(LAB, { group: { reactionsLimit: 3 } });
    await react(post, '👍', ann);
    await react(post, '❤', bob);
    await react(post, '🔥', cat);
    expect(warnings(post).join()).to.include('No room for 😴 👌');
  });

  it('isolates a right-to-left name, and reads it back with or without that', async () => {
    const { bot, world, post, react, ann } = await scene();
    await react(post, '👍', world.user('שרה'), ann);
    const shown = ['\u2068שרה\u2069 ⬅️', 'Ann'];
    expect(rows(post)).to.eql(shown);
    for (const text of [post.text, post.text.replace(/[\u2068\u2069]/g, '')]) {
      await bot.loseDiskLater();
      post.edit(text);
      await bot.start();
      expect(rows(post)).to.eql(shown);
    }
  });

  it('is not followed by "Starting now" if nobody is on it', async () => {
    const { bot, group } = await scene();
    await bot.pass(3.1 * HOUR);
    expect(noticesIn(group)).to.eql([]);
  });
});
