import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';
import { joinedBy, sleepUntil } from '../../support/set-ups.js';

const FRIDAY = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 12:00\nopens: 5 days';

describe('a post that cannot stay', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob');

  it('points onward before 48 hours are up, and goes on in a reply', async () => {
    const { bot, group, post, react, ann, bob, cat } = await signedUp(FRIDAY, {
      group: { kind: 'basic' },
    });
    await sleepUntil(bot, '2027-01-06T08:40');
    await bot.pass(10 * MINUTE);
    const [, next] = postsIn(group);
    expect(post.text).to.include('goes on in a newer message');
    expect([next.replyTo, rows(next)]).to.eql([post, ['Ann ⬅️', 'Bob']]);
    expect(next.text).to.include('To leave, react 👎');
    await react(post, '👍', cat);
    await react(post, undefined, ann);
    await react(next, '👎', bob);
    expect(rows(next)).to.eql(['Cat ⬅️']);
  });

  it('carries notes, names, conditions and the deadline into the next post', async () => {
    const config = `${FRIDAY}\nminimum: 4\ndecide: 1 hour before`;
    const { bot, group, say, ann, cat } = await signedUp(config, { group: { kind: 'basic' } });
    await say(ann, '/q name Anna Berg');
    await say(ann, '/q note work 3');
    await say(cat, '/q if 4');
    await sleepUntil(bot, '2027-01-06T08:40');
    await bot.pass(10 * MINUTE);
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    const [, next] = postsIn(group);
    expect(rows(next)).to.eql(['Anna Berg ‹Ann› · 💬 work 3 ⬅️', 'Bob']);
    expect(next.text).to.include('• Cat · ❔ if 4').and.include('Called off unless 4');
  });

  it('stays in a supergroup where the account may pin', async () => {
    const { bot, group, post, react, cat } = await signedUp(FRIDAY, {
      group: { ownerIsAdmin: true },
    });
    await sleepUntil(bot, '2027-01-07T09:00');
    await react(post, '👍', cat);
    expect([postsIn(group), rows(post).length]).to.eql([[post], 3]);
  });

  it('is handed over in time in a public supergroup, where a member cannot pin', async () => {
    const { bot, group, post } = await signedUp(FRIDAY, {
      group: { username: 'physics', membersCanPin: true },
    });
    await bot.until('2027-01-06T09:00:00');
    expect(post.text).to.include('goes on in a newer message');
    expect(postsIn(group)).to.have.length(2);
  });

  it('goes on in a reply when an edit is refused as too late', async () => {
    const { world, group, post, react, cat } = await signedUp(LAB);
    world.faults.refuse('MESSAGE_EDIT_TIME_EXPIRED', {
      method: 'editMessage',
      times: Infinity,
      when: ({ request }) => request.id === post.id,
    });
    await react(post, '👍', cat);
    expect(rows(postsIn(group)[1])).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
  });

  it('does not let the rows of a post that could not be edited confuse a command', async () => {
    const { bot, group, post, say, teacher, ann, cat } = await signedUp(FRIDAY);
    await bot.kill();
    post.unreact(ann);
    post.react(cat, '👍');
    await sleepUntil(bot, '2027-01-07T09:00');
    expect(await say(teacher, '/q remove 1')).to.eql([]);
    expect([rows(post), rows(postsIn(group)[1])]).to.eql([['Ann ⬅️', 'Bob'], ['Cat ⬅️']]);
  });

  it('is not continued again and again if every edit is refused', async () => {
    const { bot, world, group, post, react, cat } = await signedUp(LAB);
    world.faults.refuse('MESSAGE_EDIT_TIME_EXPIRED', { method: 'editMessage', times: Infinity });
    await react(post, '👍', cat);
    await bot.pass(20 * MINUTE);
    expect([postsIn(group).length, notesOf(world).length]).to.eql([2, 1]);
  });

  it('is not continued once its list has ended', async () => {
    const { bot, group } = await signedUp(FRIDAY.replace('every Fri', '2027-01-08'), {
      group: { kind: 'basic' },
    });
    await sleepUntil(bot, '2027-01-10T09:00');
    await bot.pass(2 * MINUTE);
    expect(postsIn(group)).to.have.length(1);
    expect(bot.engine.status().groups[0].lists).to.eql([]);
  });
});
