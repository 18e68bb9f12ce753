import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { notified, rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

describe('/q tell', () => {
  const scene = useScenes();

  it('reaches everyone, five to a message, and takes no taps', async () => {
    const { bot, post, react, say, crowd, teacher, ann } = await scene();
    expect((await say(teacher, '/q tell Hello'))[0].text).to.include('Nobody is on that list');
    const people = crowd(7);
    await react(post, '👍', ...people);
    const sent = await say(teacher, '/q tell Monday is wet, ask @teacher', { replyTo: post });
    expect(sent.map(({ text }) => text.split('\n')[1])).to.eql(
      Array(2).fill('Monday is wet, ask ＠teacher'),
    );
    expect(notified(...sent)).to.eql(people.map(({ name }) => name));
    const before = rows(post);
    await react(sent[0], '👍', ann);
    await react(sent[0], '👎', people[0]);
    await bot.loseDiskLater();
    await bot.start(2 * MINUTE);
    expect(rows(post)).to.eql(before);
  });

  it('mentions nobody on a list of over 50, and says so', async () => {
    const { post, react, say, crowd, teacher } = await scene();
    await react(post, '👍', ...crowd(51));
    const sent = await say(teacher, '/q tell Room 5');
    expect(notified(...sent)).to.eql([]);
    expect(sent.map(({ text }) => text).join()).to.match(/Room 5.*mentions nobody/s);
  });
});
