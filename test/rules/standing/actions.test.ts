import { expect } from 'chai';
import { noticesIn, notified, rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { EDITABLE, jump, postOf, weekly } from '../weeks.js';

describe('/q always', () => {
  const scene = useScenes();
  const game = (...lines) => scene(weekly('kind: attendance', ...lines), EDITABLE);

  it('lists someone on every date, until they stop it or leave the group', async () => {
    const { bot, group, post, react, say, edit, ann, bob, cat } = await game();
    const [answer] = await say(ann, '/q always');
    expect(answer.text).to.include('Signed up for every date of Lab: Ann');
    await say(bob, '/q immer lab');
    await say(cat, '/q always');
    await react(post, '👎', ann);
    await jump(bot, 0, -5);
    expect(rows(post)).to.eql(['Bob 🔁', 'Cat 🔁']);
    await edit(weekly('kind: attendance').replace('Lab', 'Optics'));

    await jump(bot, 0, 60);
    expect((await say(bob, '/q always off'))[0].text).to.include('No longer');
    expect((await say(ann, '/q me'))[0].text).to.include('🔁');
    group.leave(cat);
    await jump(bot, 1, -5);
    expect(rows(postOf(group, 1))).to.eql(['Ann 🔁']);
    expect(JSON.stringify((await bot.store.load()).groups[group.id].rules)).to.not.include('Cat');
    await bot.engine.forget(ann.id);
    expect(JSON.stringify(await bot.store.load())).to.not.include(ann.id);
  });

  it('lets only organizers name others, who are told once of the cost', async () => {
    const { bot, group, post, react, say, teacher, ann, bob } = await game('cost: 10 EUR');
    await react(post, '👍', bob);
    expect((await say(ann, '/q always Bob'))[0].text).to.include('Only organizers');
    await jump(bot, 0, 60);
    expect((await say(teacher, '/q always of'))[0].text).to.not.include('Signed up');
    expect((await say(teacher, '/q always Bbo'))[0].text).to.include(
      'no event or person called “Bbo”',
    );
    await say(teacher, '/q always for Bob, "Sam"');
    await jump(bot, 1, -5);
    await jump(bot, 2, -5);
    expect(rows(postOf(group, 2))).to.eql(['Bob 🔁', 'Sam ✍️ 🔁']);
    expect(notified(...noticesIn(group))).to.eql(['Bob']);
  });

  it('never passes someone who is carried over', async () => {
    const { bot, group, post, react, say, ann, bob } = await game('capacity: 1', 'carry over: yes');
    await say(ann, '/q always');
    await react(post, '👍', bob);
    await jump(bot, 1, -5);
    expect(rows(postOf(group, 1))).to.eql(['Bob ⏩', 'Ann 🔁']);
  });

  it('lapses after three absences in a row, with one word to its owner', async () => {
    const { bot, group, react, say, teacher, ann } = await game('opens: 8 days before');
    await say(ann, '/q always');
    for (const week of [0, 1, 2, 3]) {
      await jump(bot, week, -2);
      const post = postOf(group, week);
      expect(rows(post)).to.eql(['Ann 🔁']);
      if (week === 1) await react(post, '👎', ann);
      else await say(teacher, '/q absent Ann', { replyTo: post });
    }
    await jump(bot, 3, 6);
    await jump(bot, 4, -2);
    expect(rows(postOf(group, 4), postOf(group, 5))).to.eql([]);
    expect(notified(...group.sent.filter(({ text }) => text.includes('after 3 absences')))).to.eql([
      'Ann',
    ]);
  });

  it('keeps partners together who both have it, and tells who has', async () => {
    const { bot, group, post, react, say, ann, bob, cat, dan } = await scene(weekly(), EDITABLE);
    await react(post, '👍', ann, bob, cat, dan);
    await say(cat, '/q with Dan');
    await say(dan, '/q with Cat');
    await say(ann, '/q with Bob');
    await say(bob, '/q with Ann');
    for (const who of [ann, cat, bob]) await say(who, '/q always');
    await bot.pass(60_000);
    expect((await say(dan, '/q always list'))[0].text).to.match(/\nLab: Ann, Cat, Bob$/);
    await jump(bot, 1, -30);
    expect(rows(postOf(group, 1))).to.eql(['Cat 🔁 ⬅️', 'Ann & Bob 🔁']);
  });
});
