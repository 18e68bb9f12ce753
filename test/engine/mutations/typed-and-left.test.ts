import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { postsIn, rows, under } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GAME = `${LAB}\nkind: attendance`;

describe('a typed + or -', () => {
  const scene = useScenes();

  it('joins, brings guests and leaves in reply to a post, and gets no answer', async () => {
    const { post, say, react, ann, bob, cat } = await scene(`${GAME}\nguests: 2`);
    const reply = (who, text) => say(who, text, { replyTo: post });
    await react(post, '👍', cat);
    expect([...(await reply(ann, '+1')), ...(await reply(bob, '+ 2'))]).to.eql([]);
    await reply(ann, '+');
    await reply(cat, '＋1');
    expect(rows(post)).to.eql(['Cat +1', 'Ann ✍️', 'Bob +1 ✍️']);
    await reply(bob, '+5');
    expect(post.text).to.include('Bob +2').and.include('⚠️ Guests per person: 2 at most');
    await reply(cat, '−1');
    await reply(bob, '—');
    expect(rows(post)).to.eql(['Cat', 'Ann ✍️']);
    expect(post.text).not.to.include('⚠️');
  });

  it('counts elsewhere only with `typed: yes` and one open list', async () => {
    const { post, say, edit, teacher, ann, bob, cat } = await scene(GAME);
    await say(ann, '+');
    await edit(`${GAME}\ntyped: yes`);
    await say(bob, '+');
    await say(cat, '+1 to that');
    await say(teacher, '/q new Quiz\nwhen: Tue 19:00');
    await say(cat, '+');
    expect(rows(post)).to.eql(['Bob ✍️']);
  });

  it('is found after long downtime, in its order, and outlasts a lost database', async () => {
    const { bot, group, post, say, ann, bob } = await scene(GAME);
    await bot.kill();
    group.say(ann, '+', { replyTo: post });
    await bot.pass(MINUTE);
    post.react(bob, '👍');
    await bot.pass(2 * HOUR);
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Ann ✍️', 'Bob']);
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Ann ✍️', 'Bob']);
    post.react(bot.world.user('Ann Lee'), '👍');
    await say(ann, '-', { replyTo: post });
    expect(rows(post)).to.eql(['Bob', 'Ann Lee']);
  });
});

describe('someone who leaves the group', () => {
  const scene = useScenes();

  for (const kind of ['basic', 'supergroup']) {
    it(`leaves the lists of a ${kind} group, and can come back`, async () => {
      const { bot, group, post, react, ann, bob } = await scene(`${GAME}\ncapacity: 1`, {
        group: { kind },
      });
      await react(post, '👍', ann, bob);
      group.leave(ann);
      await bot.pass(10_000);
      expect([rows(post), under(post, 'Waiting')]).to.eql([['Bob'], []]);
      await bot.loseDiskLater();
      await bot.start(5 * MINUTE);
      expect(rows(post)).to.eql(['Bob']);
      group.join(ann);
      await react(post, undefined, ann);
      await react(post, '👍', ann);
      expect(rows(post)).to.eql(['Bob', 'Ann']);
    });
  }

  it('is missed by the reminder where no message says so, and stays in the record', async () => {
    const { bot, group, post, react, ann, bob, cat } = await scene(`${GAME}\nremind: 2 hours`, {
      switches: { noMemberMessages: true },
    });
    await react(post, '👍', ann, bob, cat);
    group.remove(ann);
    await bot.pass(HOUR);
    expect(rows(post)).to.eql(['Bob', 'Cat']);
    await bot.pass(2 * HOUR);
    group.leave(bob);
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Bob', 'Cat']);
  });

  it('stays on a shared list that they answered in the other group', async () => {
    const { bot, world, group, teacher, react, say, ann, bob } = await scene(null, {
      started: false,
    });
    const other = world.group('Maths', { admins: [teacher] });
    other.say(teacher, '#queue\naccepts: Physics').pin();
    group.say(teacher, `${GAME}\nalso in: Maths`).pin();
    bot.groups.push(other.id);
    await bot.start(MINUTE);
    const [here, there] = [postsIn(group)[0], postsIn(other)[0]];
    group.join(ann);
    await react(there, '👍', ann);
    await say(bob, '+', { chat: other, replyTo: there });
    group.leave(ann);
    await bot.pass(MINUTE);
    expect(rows(here)).to.eql(['Ann', 'Bob ✍️']);
    other.leave(bob);
    await bot.pass(MINUTE);
    expect([rows(here), rows(there)]).to.eql([['Ann'], ['Ann']]);
  });
});
