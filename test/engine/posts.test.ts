import { expect } from 'chai';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/time.js';
import { answersIn, noticesIn, postsIn, rows } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

const FRIDAY = '#queue\nevent: Lab\nwhen: every Fri 12:00\nopens: 5 days';

describe('a post that cannot stay', () => {
  const scene = useScenes();

  async function signedUp(text, options = {}) {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob);
    return set;
  }
  async function sleepUntil(bot, time) {
    await bot.kill();
    await bot.until(time);
    await bot.start();
  }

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

  it('stays in a supergroup where the account may pin', async () => {
    const { bot, group, post, react, cat } = await signedUp(FRIDAY, {
      group: { ownerIsAdmin: true },
    });
    await sleepUntil(bot, '2027-01-07T09:00');
    await react(post, '👍', cat);
    expect([postsIn(group), rows(post).length]).to.eql([[post], 3]);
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
    expect([postsIn(group).length, world.saved.sent.length]).to.eql([2, 1]);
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

  for (const switches of [{}, { noReactionsIsError: true, noReactionPushes: true }]) {
    it(`is replaced once when deleted, and cancelled the second time (${Object.keys(switches)})`, async () => {
      const { bot, group, post, teacher, say } = await signedUp(LAB, { switches });
      if (switches.noReactionPushes) bot.world.faults.pushes = () => [];
      post.delete();
      await bot.pass(10 * SECOND);
      expect(rows(postsIn(group)[1])).to.eql(['Ann ⬅️', 'Bob']);
      postsIn(group)[1].delete();
      await bot.start(2 * MINUTE);
      expect(postsIn(group)).to.have.length(2);
      expect(
        noticesIn(group)
          .map(({ text }) => text)
          .join(),
      ).to.include('Cancelled');
      await say(teacher, '/q resume');
      await bot.pass(30 * SECOND);
      expect(rows(postsIn(group)[2])).to.eql(['Ann ⬅️', 'Bob']);
    });
  }

  it('counts neither a superseded post nor an auto-delete timer as a deletion', async () => {
    const { bot, group } = await signedUp(FRIDAY, { group: { autoDelete: DAY } });
    for (const day of ['05', '06', '07']) await sleepUntil(bot, `2027-01-${day}T1${day[1]}:00`);
    expect(postsIn(group)).to.have.length(4);
    expect(rows(postsIn(group).at(-1))).to.eql(['Ann ⬅️', 'Bob']);

    const other = await signedUp(FRIDAY);
    await sleepUntil(other.bot, '2027-01-06T10:00');
    other.post.delete();
    await other.bot.pass(MINUTE);
    expect(postsIn(other.group)).to.have.length(2);
    expect(rows(postsIn(other.group)[1])).to.have.length(2);
  });

  for (const down of [false, true]) {
    it(`goes on in the supergroup after an upgrade${down ? ' during downtime' : ''}, config and all`, async () => {
      const { bot, world, group, react, cat } = await signedUp(LAB, {
        group: { kind: 'basic' },
        switches: { upgradedIsForbidden: down },
      });
      if (down) await bot.kill();
      const next = group.upgrade();
      await (down ? bot.start(MINUTE) : bot.pass(MINUTE));
      await react(postsIn(next)[0], '👍', cat);
      expect(rows(...postsIn(next))).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
      await sleepUntil(bot, '2027-01-10T12:01');
      expect(postsIn(next)).to.have.length(2);
      expect([answersIn(next), world.saved.sent]).to.eql([[], []]);
    });
  }

  it('serves a group once that is chosen by both its old and its new id', async () => {
    const { bot, group } = await signedUp(LAB, { group: { kind: 'basic' } });
    await bot.kill();
    bot.groups.unshift(group.upgrade().id);
    await bot.start(2 * MINUTE);
    expect(rows(...postsIn(group.current))).to.eql(['Ann ⬅️', 'Bob']);
    expect(bot.engine.status().groups).to.have.length(1);
  });

  it('is written again when an edit that was given up on lands late', async () => {
    const { bot, world, post, react, cat, dan } = await signedUp(LAB);
    world.faults.delay(40 * SECOND, { method: 'editMessage' });
    await react(post, '👍', cat);
    await react(post, '👍', dan);
    await bot.pass(HOUR / 30);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob', 'Cat', 'Dan']);
  });
});
