import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { notified, rows, under } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GAME = `${LAB}\nkind: attendance\ncapacity: 6\nguests: 1`;
const apart = (post) => under(post, 'Coming if there are enough');

describe('/q if', () => {
  const scene = useScenes();

  it('lists together those whose numbers are reached, and they stay', async () => {
    const { bot, post, react, say, ann, bob, cat, dan } = await scene(GAME);
    await react(post, '👍', ann);
    expect(await say(bob, '/q if 3')).to.eql([]);
    await say(cat, '/q if there are 5');
    expect([rows(post), apart(post)]).to.eql([['Ann'], ['Bob · ❔ if 3', 'Cat · ❔ if 5']]);
    expect((await say(cat, '/q me'))[0].text).to.include('you come if there are 5');
    expect(notified(...(await say(dan, '/q if 3 people')))).to.eql(['Bob', 'Dan']);
    await react(post, undefined, ann);
    await bot.pass(2 * MINUTE);
    expect([rows(post), apart(post)]).to.eql([['Bob ✍️', 'Dan ✍️'], ['Cat · ❔ if 5']]);
  });

  it('yields to a newer answer, but not to a reaction that is tidied away', async () => {
    const { post, react, say, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', ann);
    for (const person of [ann, bob, cat]) await say(person, '/q if 6');
    await react(post, undefined, ann);
    await react(post, '👍', bob);
    await react(post, '👎', cat);
    expect([rows(post), apart(post)]).to.eql([['Bob'], ['Ann · ❔ if 6']]);
    await say(ann, '-', { replyTo: post });
    expect(apart(post)).to.eql([]);
  });

  it('can be removed by an organizer', async () => {
    const { post, say, teacher, ann } = await scene(GAME);
    await say(ann, '/q if 6');
    expect([await say(teacher, '/q remove Ann'), apart(post)]).to.eql([[], []]);
  });

  it('is read back from the post, over an older 👍', async () => {
    const { bot, post, react, say, ann, bob, cat, dan } = await scene(GAME);
    await react(post, '👍', ann);
    for (const person of [ann, bob, cat]) await say(person, '/q if 4');
    await say(cat, '/q name Cat Hill');
    const { text } = post;
    await bot.loseDiskLater();
    await bot.start(2 * MINUTE);
    expect(post.text).to.equal(text);
    await say(bob, '/q if 5');
    await say(bob, '/q if 4');
    await react(post, '👍', dan);
    expect(rows(post)).to.have.members(['Dan', 'Ann ✍️', 'Bob ✍️', 'Cat Hill ‹Cat› ✍️']);
  });

  it('changes nothing where it cannot apply, and says why', async () => {
    const { bot, post, react, say, teacher, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', ann);
    await react(post, '🤝', bob);
    await say(teacher, '/q add Joe');
    const { text } = post;
    for (const [who, command, answer] of [
      [ann, '/q if 3', 'you stay on the list'],
      [bob, '/q if 6', 'drop your guests'],
      [cat, '/q if 7', 'from 2 to 6'],
      [cat, '/q if it is sunny', '/q if N'],
    ]) {
      expect((await say(who, command))[0].text).to.include(answer);
      await bot.pass(MINUTE);
    }
    expect(post.text).to.equal(text);
    await say(teacher, '/q close');
    expect((await say(cat, '/q if 6'))[0].text).to.include('closed');
  });
});
