import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { notified, rows } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

describe('/q absent', () => {
  const scene = useScenes();

  async function full() {
    const set = await scene(`${LAB}\nkind: attendance\ncapacity: 2`);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    return set;
  }

  it('frees the place before the start, and sent again takes nobody’s away', async () => {
    const { post, say, teacher, ann } = await full();
    expect(notified(...(await say(teacher, '/q absent Ann')))).to.eql(['Cat']);
    expect(rows(post)).to.eql(['🚫 Ann', 'Bob', 'Cat']);
    expect(post.text).to.include('2 of 2 places').and.not.include('Waiting');
    expect((await say(ann, '/q me'))[0].text).to.include('marked as absent');
    await say(teacher, '/q absent Ann');
    expect(post.text).to.include('2. Cat\n\nWaiting\n3. Ann');
  });

  it('keeps the place given away through a lost database', async () => {
    const { bot, post, say, teacher } = await full();
    await say(teacher, '/q absent 1');
    const { text } = post;
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(post.text).to.equal(text);
  });

  it('promotes nobody from the start on', async () => {
    const { bot, post, say, teacher } = await full();
    await bot.kill();
    await bot.until('2027-01-04T12:20');
    await bot.start();
    expect(await say(teacher, '/q absent Ann, Bob')).to.eql([]);
    expect(post.text).to.include('1. 🚫 Ann\n2. 🚫 Bob\n\nWaiting\n3. Cat');
  });
});
