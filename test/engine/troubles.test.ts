import { expect } from 'chai';
import { openStore } from '../../src/store/store.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/time.js';
import { postsIn, rows } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

describe('trouble', () => {
  const scene = useScenes();

  async function twoGroups(options = {}) {
    const set = await scene(LAB, { ...options, started: false });
    const other = set.world.group('Other', { admins: [set.teacher] });
    other.say(set.teacher, LAB).pin();
    set.bot.groups.push(other.id);
    await set.bot.start(10 * SECOND);
    return { ...set, other, post: postsIn(set.group)[0], otherPost: postsIn(other)[0] };
  }

  const PAUSES = {
    'no longer in the group': [(group) => group.kick(), (group) => group.readmit()],
    'may not write': [(group) => group.mute(), (group) => group.unmute()],
    'reactions are switched off': [
      (group) => group.setReactions([]),
      (group) => group.setReactions('all'),
    ],
  };
  for (const [cause, [begin, end]] of Object.entries(PAUSES)) {
    for (const kind of ['basic', 'supergroup']) {
      it(`"${cause}" pauses one ${kind} group, is told once, and passes by itself`, async () => {
        const set = await twoGroups({
          group: { kind },
          switches: { reactionsOffIsUnstated: kind === 'basic' },
        });
        const { bot, world, group, post, otherPost, react, ann, bob } = set;
        await react(post, '👍', ann);
        world.faults.pushes = () => [];
        post.react(bob, '👍');
        begin(group);
        await react(otherPost, '👍', ann);
        await bot.pass(4 * MINUTE);
        await bot.start(2 * MINUTE);
        expect(rows(otherPost)).to.eql(['Ann ⬅️']);
        expect(world.saved.sent.map(({ text }) => text.includes(cause))).to.eql([true]);
        expect(bot.engine.status().groups[0].paused).to.include(cause);
        end(group);
        await bot.pass(80 * SECOND);
        expect([rows(post), postsIn(group).length]).to.eql([['Ann ⬅️', 'Bob'], 1]);
        expect(bot.engine.status().groups[0].paused).to.equal(null);
      });
    }
  }

  it('a closed topic holds its post back until it is open again; a deleted one does not', async () => {
    const { bot, world, group, teacher } = await scene(null, { group: { forum: true } });
    const [closed, deleted] = [group.createTopic('Closed'), group.createTopic('Deleted')];
    const event = (name) => `event: ${name}\nwhen: every Mon 10:00\nopens: 59 min\ntopic: ${name}`;
    group.say(teacher, `#queue\n${event('Closed')}\n${event('Deleted')}`).pin();
    await bot.pass(10 * SECOND);
    closed.close();
    deleted.delete();
    await bot.pass(10 * MINUTE);
    expect(postsIn(group).map(({ topic }) => topic)).to.eql([undefined]);
    expect(world.saved.sent).to.have.length(2);
    closed.reopen();
    await bot.pass(5 * SECOND);
    expect(postsIn(group).map(({ topic }) => topic)).to.eql([undefined, closed]);
  });

  for (const method of [
    'editMessage',
    'getMessageReactionsList',
    'getMessagesReactions',
    'search',
    'getHistory',
  ]) {
    it(`a flood wait on ${method} is kept, across a restart too`, async () => {
      const { bot, world, post, react, ann } = await scene();
      world.faults.flood(5 * MINUTE, { method });
      await react(post, '👍', ann);
      await bot.pass(MINUTE);
      await bot.start(6 * MINUTE);
      expect(
        world.journal.calls.filter(({ outcome }) => outcome.startsWith('FLOOD')),
      ).to.have.length(1);
      expect(rows(post)).to.eql(['Ann ⬅️']);
    });
  }

  it('slow mode spaces sends, while edits and other groups go on', async () => {
    const { bot, group, other, post, react, ann } = await twoGroups({
      group: { slowMode: MINUTE },
    });
    await react(post, '👍', ann);
    expect([group.sent.length, other.sent.length, rows(post)]).to.eql([1, 2, ['Ann ⬅️']]);
    await bot.start(MINUTE);
    expect(group.sent).to.have.length(2);
  });

  for (const restriction of ['PEER_FLOOD', 'FROZEN_METHOD_INVALID']) {
    it(`${restriction} stops all writing until the owner resumes it, and loses no sign-up`, async () => {
      const { bot, world, group, otherPost, react, say, ann, bob } = await twoGroups();
      world.faults.restriction = restriction;
      await say(ann, '/q list');
      world.faults.restriction = undefined;
      world.journal.clear();
      await react(otherPost, '👍', bob, ann);
      await bot.start(10 * MINUTE);
      expect(world.journal.writes).to.eql([]);
      expect(bot.engine.status().halted).to.include(restriction);
      expect(world.saved.sent).to.have.length(restriction === 'PEER_FLOOD' ? 1 : 0);
      await say(world.owner, '/q resume', { chat: world.saved });
      expect([rows(otherPost), group.sent.length]).to.eql([['Bob ⬅️', 'Ann'], 2]);
    });
  }

  it("one group's unanswered requests do not hold up another", async () => {
    const { bot, world, group, otherPost, post, ann } = await twoGroups();
    world.faults.ignore({ chat: group, times: Infinity });
    post.react(ann, '👍');
    await bot.pass(SECOND);
    otherPost.react(ann, '👍');
    await bot.pass(2 * SECOND);
    expect(rows(otherPost)).to.eql(['Ann ⬅️']);
  });

  it('a start while offline waits, and then catches up', async () => {
    const { bot, world, group } = await scene(LAB, { started: false });
    world.network.offline();
    await bot.start(20 * MINUTE);
    expect(bot.engine.faults()).to.eql(['There is no connection to Telegram.']);
    world.network.restore();
    await bot.pass(SECOND);
    expect(postsIn(group)).to.have.length(1);
  });

  it('a row that slips between pages removes nobody, and is not overtaken', async () => {
    for (const oldestReactionsFirst of [false, true]) {
      const { bot, world, group, post, crowd, ann } = await scene(LAB, {
        switches: { oldestReactionsFirst },
      });
      const people = crowd(150);
      const [leaver] = people.splice(oldestReactionsFirst ? 3 : 140, 1, ann);
      await bot.kill();
      for (const person of people) {
        post.react(person === ann ? leaver : person, '👍');
        await bot.pass(100);
      }
      const secondPage = {
        method: 'getMessageReactionsList',
        when: ({ request }) => request.offset,
      };
      world.faults.before(() => post.unreact(leaver), secondPage);
      await bot.start(20 * SECOND);
      const names = people.filter((person) => person !== ann).map(({ name }) => name);
      expect(rows(...postsIn(group)).map((row) => row.replace(' ⬅️', ''))).to.eql(names);

      world.faults.refuse('INTERNAL', { ...secondPage, times: 3 }, 500);
      post.react(ann, '👍');
      await bot.pass(MINUTE);
      expect(
        post.history.slice(1).every(({ text }) => names.every((name) => text.includes(name))),
      ).to.equal(true);
      expect(rows(post).at(-1)).to.equal('Ann');
    }
  });

  for (const emoji of ['❤', '😴']) {
    it(`someone who changes to ${emoji} between two pages keeps their place`, async () => {
      const { bot, world, post, crowd, ann } = await scene(LAB, {
        switches: { oldestReactionsFirst: true },
      });
      const people = crowd(120);
      for (const person of people) {
        post.react(person, '👍');
        await bot.pass(100);
      }
      await bot.pass(10 * SECOND);
      const secondPage = {
        method: 'getMessageReactionsList',
        when: ({ request }) => request.offset,
      };
      world.faults.before(() => post.react(people[0], emoji), secondPage);
      post.react(ann, '👍');
      await bot.pass(6 * MINUTE);
      expect([rows(post).length, rows(post)[0].includes('Person 1')]).to.eql([121, true]);
    });
  }

  for (const code of ['MSG_ID_INVALID', 'INTERNAL', 'BROADCAST_FORBIDDEN']) {
    it(`a reading that fails with ${code} removes nobody`, async () => {
      const { bot, world, post, react, ann, bob } = await scene();
      await react(post, '👍', ann);
      const heal = world.faults.refuse(code, {
        method: 'getMessageReactionsList',
        times: Infinity,
      });
      await react(post, '👍', bob);
      await bot.pass(2 * MINUTE);
      expect(rows(post)).to.eql(['Ann ⬅️']);
      if (code === 'BROADCAST_FORBIDDEN') expect(world.saved.sent).to.have.length(1);
      heal();
      await bot.pass(35 * SECOND);
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    });
  }

  it('a clock that jumps ahead and back posts nothing twice, and the list goes on', async () => {
    const { bot, world, group, post, react, ann, bob } = await scene();
    await react(post, '👍', ann);
    bot.machineClock.jump(2 * DAY);
    await bot.pass(2 * MINUTE);
    expect(world.saved.sent[0].text).to.include('clock');
    bot.machineClock.jump(-2 * DAY);
    await bot.pass(MINUTE);
    await react(post, '👍', bob);
    expect([postsIn(group).length, rows(post)]).to.eql([1, ['Ann ⬅️', 'Bob']]);
  });

  it('a revoked login ends the run with exit code 3', async () => {
    const { bot, world } = await scene();
    world.logins.revoke();
    await bot.pass(MINUTE);
    expect(bot.failure).to.include({ exitCode: 3 });
    expect(bot.failure.message).to.include('queuebot login');
  });

  it("another account's database is refused, untouched", async () => {
    const { bot, world } = await scene();
    await bot.kill();
    const store = await openStore(bot.path);
    const mine = await store.load();
    const theirs = await store.save(mine, { ...mine, account: { ...mine.account, ownerId: '1' } });
    world.journal.clear();
    await bot.start(HOUR);
    expect(bot.failure).to.include({ exitCode: 2 });
    expect([await store.load(), world.journal.writes]).to.eql([theirs, []]);
    await store.close();
  });

  describe('from members', () => {
    it('slows writes down smoothly, within every limit', async () => {
      const { bot, world, post, ann } = await scene();
      world.journal.clear();
      for (let step = 0; step < 1300; step++) {
        post.react(ann, ['👍', '😴', '👌'][step % 3]);
        await bot.pass(3 * SECOND);
      }
      const times = world.journal.writes.map(({ time }) => time);
      const gaps = (apart) => times.slice(apart).map((time, index) => time - times[index]);
      expect(Math.min(...gaps(1))).to.be.at.least(SECOND);
      expect(Math.min(...gaps(20))).to.be.at.least(MINUTE);
      expect(Math.min(...gaps(300))).to.be.at.least(HOUR);
      expect(Math.max(...gaps(1))).to.be.below(MINUTE);
    });

    it('shares the account among many groups, posts first, and starves none', async () => {
      const { bot, world, teacher, ann } = await scene(null, { started: false });
      const groups = Array.from({ length: 30 }, (_, n) =>
        world.group(`G${n}`, { admins: [teacher] }),
      );
      for (const group of groups)
        group.say(teacher, `${LAB}\nevent: Next\nwhen: every Mon 10:00\nopens: 55 min`).pin();
      bot.groups.push(...groups.map(({ id }) => id));
      await bot.start(4 * MINUTE);
      for (let step = 0; step < 25; step++) {
        for (const group of groups) postsIn(group)[0].react(ann, step % 2 ? '😴' : '👍');
        await bot.pass(4 * SECOND);
      }
      expect(groups.map((group) => postsIn(group).length)).to.eql(groups.map(() => 2));
      await bot.pass(MINUTE);
      expect(groups.flatMap((group) => rows(postsIn(group)[0]))).to.eql(groups.map(() => 'Ann ⬅️'));
      for (const [kind, most] of [
        ['write', 60],
        ['read', 180],
      ]) {
        const times = world.journal.calls
          .filter((call) => call.kind === kind)
          .map(({ time }) => time);
        expect(
          times.every((time, index) => !(time - times[index - most] < MINUTE)),
          kind,
        ).to.equal(true);
      }
    });
  });

  it('a group with no open list costs at most 2 requests a minute', async () => {
    const { bot, world } = await scene('#queue\nevent: Lab\nwhen: every Fri 12:00');
    world.journal.clear();
    await bot.pass(HOUR);
    expect(world.journal.calls.length).to.be.within(60, 120);
  });
});
