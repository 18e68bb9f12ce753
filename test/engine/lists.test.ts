import { expect } from 'chai';
import { MINUTE, SECOND } from '../../src/time.js';
import { noticesIn, notified, postsIn, rows, said, under } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  for (const kind of ['basic', 'supergroup']) {
    for (const noReactionPushes of [false, true]) {
      it(`follows reactions in a ${kind} group, pushes ${noReactionPushes ? 'off' : 'on'}`, async () => {
        const { bot, group, post, react, ann, bob, cat } = await scene(LAB, {
          group: { kind },
          switches: { noReactionPushes },
        });
        await react(post, '👍', ann, bob, cat);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
        await react(post, '😴', ann);
        expect(rows(post)).to.eql(['⬇️ Ann', 'Bob ⬅️', 'Cat']);
        await react(post, '👌', bob);
        await react(post, undefined, bob, cat);
        expect(rows(post)).to.eql(['⬇️ Ann', '🆗 Bob']);
        await bot.start();
        await react(post, '👍', ann, bob);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
        expect(postsIn(group)).to.eql([post]);
        expect(post.from).to.equal(bot.world.owner);
      });
    }
  }

  it('is right within 5 s with no pushes, when one person leaves as another joins', async () => {
    const { bot, post, react, crowd } = await scene(LAB, { switches: { noReactionPushes: true } });
    const people = crowd(7);
    await react(post, '👍', ...people.slice(0, 6));
    for (let delay = 0; delay < 4; delay++) {
      await bot.pass(delay * 900);
      const [leaver, joiner] = [people[delay], people.at(delay - 1)];
      post.unreact(leaver);
      post.react(joiner, '👍');
      await bot.pass(5 * SECOND);
      expect(post.text).to.include(joiner.name).and.not.include(leaver.name);
    }
  });

  it('finds within 5 minutes a change that shows in neither counts nor recent reactions', async () => {
    const switches = { noReactionPushes: true, changedEmojiKeepsDate: true };
    const { bot, post, react, ann, bob, crowd } = await scene(LAB, { switches });
    await react(post, '👍', ann);
    await react(post, '😴', bob);
    await react(post, '👍', ...crowd(4));
    post.react(ann, '😴');
    post.react(bob, '👍');
    await bot.pass(5 * MINUTE);
    expect(rows(post).slice(0, 2)).to.eql(['⬇️ Ann', 'Bob ⬅️']);
  });

  for (const oldestReactionsFirst of [false, true]) {
    it(`keeps Telegram's order within a second, ${oldestReactionsFirst ? 'oldest' : 'newest'} first`, async () => {
      const { bot, post, ann, bob, cat, dan } = await scene(LAB, {
        switches: { oldestReactionsFirst },
      });
      await bot.kill();
      post.react(dan, '👍');
      await bot.pass(SECOND);
      for (const person of [cat, ann, bob]) post.react(person, '👍');
      await bot.start();
      expect(rows(post)).to.eql(['Dan ⬅️', 'Cat', 'Ann', 'Bob']);
    });
  }

  it('gives a place back within 60 s, and not after', async () => {
    const { bot, post, react, ann, bob } = await scene();
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    expect(rows(post)).to.eql(['Bob ⬅️']);
    await bot.pass(45 * SECOND);
    await react(post, '👍', ann);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    await react(post, '👎', ann);
    await bot.pass(MINUTE);
    await react(post, '👍', ann);
    expect(rows(post)).to.eql(['Bob ⬅️', 'Ann']);
  });

  it('honours a return that came in time while it was down', async () => {
    const { bot, post, react, ann, bob } = await scene();
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    await bot.kill();
    await react(post, '👍', ann);
    await bot.pass(30 * MINUTE);
    await bot.start();
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
  });

  it('lets a stray emoji sign nobody up and cost no place', async () => {
    const { post, react, ann, bob, cat } = await scene();
    await react(post, '👍', ann, bob);
    await react(post, '❤', ann, cat);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    await react(post, undefined, ann, cat);
    expect(rows(post)).to.eql(['Bob ⬅️']);
  });

  it('lists the owner, channels and min users, and weighs several reactions', async () => {
    const { bot, world, post, react } = await scene();
    const rich = world.user('Rich', { premium: true });
    await react(
      post,
      '👍',
      world.owner,
      world.channel('News'),
      world.user('Min', { min: true }),
      rich,
    );
    post.react(rich, '👍', '😴', '👌');
    await bot.pass(5 * SECOND);
    expect(rows(post).slice(1)).to.eql(['News', 'Min', '🆗 Rich']);
    expect(rows(post)[0]).to.include(world.owner.name);
    for (const emoji of [['👍', '❤'], ['❤']]) {
      post.react(rich, ...emoji);
      await bot.pass(5 * SECOND);
    }
    expect(post.text).not.to.include('Rich');
  });

  it('keeps names as text, and pings nobody with them', async () => {
    const { group, post, react, crowd } = await scene();
    const names = [
      '**a** __b__',
      '@teacher',
      '/q off',
      'see t.me/x',
      'a\n2. b',
      '\u202eevil',
      'x'.repeat(64),
      '🆗 Al ⬅️',
    ];
    await react(post, '👍', ...crowd(names.length, (index) => names[index]));
    expect(rows(post)).to.eql([
      '**a** __b__ ⬅️',
      '＠teacher',
      '∕q off',
      'see t․me∕x',
      'a 2. b',
      'evil',
      `${'x'.repeat(39)}…`,
      'Al',
    ]);
    expect(post.entities.map(({ type }) => type)).to.eql(['bold']);
    expect(notified(...group.sent)).to.eql([]);
  });

  it('follows a change of name', async () => {
    const { bot, post, react, ann } = await scene();
    await react(post, '👍', ann);
    ann.rename('Anna');
    await bot.pass(5 * MINUTE);
    expect(rows(post)).to.eql(['Anna ⬅️']);
  });

  it('goes on in further messages, where reactions count too', async () => {
    const { bot, group, post, react, crowd, ann } = await scene();
    const people = crowd(
      250,
      (index) => `${index} ${'N'.repeat(36)}`,
      (index) => ({ username: `user_${index}` }),
    );
    for (const person of people) post.react(person, '👍');
    await bot.pass(15 * SECOND);
    const pages = postsIn(group);
    expect(pages.length).to.be.above(2);
    expect(rows(...pages).map((row) => parseInt(row))).to.eql([...people.keys()]);
    expect(notified(...pages)).to.eql([]);

    await react(pages[1], '👍', ann);
    await react(pages[2], '😴', people[0]);
    expect(rows(...pages).at(-1)).to.equal('Ann');
    expect(rows(post)[0]).to.match(/^⬇️ 0 /);
    await react(pages[2], undefined, people[0]);
    await bot.pass(30 * SECOND);
    expect(rows(...pages)).to.have.length(250);
  });

  it('does not take a reaction that moved between its messages for leaving', async () => {
    const { bot, world, group, post, crowd } = await scene();
    const people = crowd(110, (index) => `${index} ${'N'.repeat(36)}`);
    for (const person of people) post.react(person, '👍');
    await bot.pass(MINUTE);
    world.faults.pushes = () => [];
    const moving = () => {
      post.unreact(people[0]);
      postsIn(group)[1].react(people[0], '👍');
    };
    world.faults.after(moving, {
      method: 'getMessageReactionsList',
      when: ({ request }) => request.offset,
    });
    postsIn(group)[1].react(people[5], '👍');
    await bot.pass(6 * MINUTE);
    expect(rows(post)[0]).to.match(/^0 /);
  });

  describe('with a capacity', () => {
    const FULL = `${LAB}\nkind: attendance\ncapacity: 3\nguests: 2`;

    it('shows a promotion at once, and tells it once the hold is over', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(FULL);
      await react(post, '👍', ann, bob, cat, dan);
      expect(under(post, 'Waiting')).to.eql(['Dan']);
      await react(post, undefined, ann);
      expect(under(post, 'Waiting')).to.eql([]);
      await bot.pass(45 * SECOND);
      expect(noticesIn(group)).to.eql([]);
      await bot.pass(10 * SECOND);
      await bot.start(MINUTE);
      expect(noticesIn(group).map(said)).to.eql(['You got a place: Dan']);
      expect(notified(...noticesIn(group))).to.eql(['Dan']);
    });

    it('tells nobody if the leaver returns', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(FULL);
      await react(post, '👍', ann, bob, cat, dan);
      await react(post, undefined, ann);
      await react(post, '👍', ann);
      await bot.pass(2 * MINUTE);
      expect(under(post, 'Waiting')).to.eql(['Dan']);
      expect(noticesIn(group)).to.eql([]);
    });

    it('lets a party in whole, in one notice, when two leave together', async () => {
      const { bot, group, post, react, ann, bob, cat, dan, eve } = await scene(FULL);
      await react(post, '👍', ann, bob, cat);
      await react(post, '🤝', dan);
      await react(post, '👍', eve);
      post.unreact(ann);
      post.unreact(bob);
      await bot.pass(70 * SECOND);
      expect(rows(post)).to.eql(['Cat', 'Dan +1', 'Eve']);
      expect(noticesIn(group).map(said)).to.eql(['You got a place: Dan']);
    });

    it('keeps in someone who adds a guest, and lets the guest wait their turn', async () => {
      const { bot, group, post, react, ann, bob, cat, dan } = await scene(FULL);
      await react(post, '👍', ann, bob, cat, dan);
      await react(post, '🤝', ann);
      expect(rows(post)).to.eql(['Ann ⏳+1', 'Bob', 'Cat', 'Dan']);
      await react(post, undefined, bob, cat);
      await bot.pass(MINUTE);
      expect(rows(post)).to.eql(['Ann +1', 'Dan']);
      expect(noticesIn(group).map(said).join(' ')).to.equal(
        'You got a place: Dan Your guest got a place: Ann',
      );
    });

    it('tells people five to a message when it is raised and lowered', async () => {
      const { post, react, crowd, edit } = await scene(FULL);
      const people = crowd(10);
      await react(post, '👍', ...people);
      const raised = await edit(FULL.replace('capacity: 3', 'capacity: 10'));
      expect(raised.map((notice) => notice.notified.length)).to.eql([5, 2]);
      const lowered = await edit(FULL.replace('capacity: 3', 'capacity: 8'));
      expect(notified(...lowered)).to.eql(['Person 9', 'Person 10']);
      expect(under(post, 'Waiting')).to.eql(['Person 9', 'Person 10']);
    });

    it('sends a notice even if a mention in it is refused', async () => {
      const { world, post, react, ann, bob, cat, edit } = await scene(FULL);
      await react(
        post,
        '👍',
        ann,
        bob,
        cat,
        world.user('Dan', { username: 'dan_d' }),
        world.user('Min', { min: true }),
      );
      world.faults.refuse('ENTITY_MENTION_USER_INVALID', { method: 'sendMessage' });
      const sent = await edit(FULL.replace('capacity: 3', 'capacity: 5'));
      expect(sent.map(said)).to.eql(['You got a place: @dan_d, Min']);
    });

    it('lists maybes and noes apart, and a maybe who joins goes behind', async () => {
      const { post, react, ann, bob, cat } = await scene(FULL, {
        switches: { changedEmojiKeepsDate: true },
      });
      await react(post, '🤔', ann);
      await react(post, '👍', bob);
      await react(post, '👎', cat);
      expect([under(post, 'Maybe'), under(post, 'Not coming')]).to.eql([['Ann'], ['Cat']]);
      await react(post, '👍', ann);
      expect(rows(post)).to.eql(['Bob', 'Ann']);
    });
  });

  describe('over time', () => {
    const SOON = '#queue\nevent: Lab\nwhen: every Mon 9:30\nlasts: 20 min';

    it('is posted on time, announced at the start, and frozen at the end', async () => {
      const { bot, group, react, ann, bob, cat } = await scene(`${SOON}\nopens: 20 min`);
      await bot.until('2027-01-04T09:09:59.900');
      expect(postsIn(group)).to.eql([]);
      await bot.until('2027-01-04T09:10:00.100');
      const [post] = postsIn(group);
      await react(post, '👍', ann, bob);
      await bot.until('2027-01-04T09:30:01');
      const [start] = noticesIn(group);
      expect([said(start), start.replyTo]).to.eql([
        'Starting now. Ann, it is your turn. Next: Bob',
        post,
      ]);
      await bot.until('2027-01-04T09:50:02');
      await react(post, '👍', cat);
      expect(post.text).to.include('This list is over');
      expect(rows(post)).to.eql(['Ann', 'Bob']);
      expect(noticesIn(group)).to.have.length(1);
    });

    it('takes no sign-up after it closes, but takes one made in time during downtime', async () => {
      const { bot, post, react, ann, bob, say, teacher } = await scene(`${SOON}\ncloses: 20 min`);
      await bot.kill();
      await react(post, '👍', ann);
      await bot.until('2027-01-04T09:11');
      await react(post, '👍', bob);
      await bot.start();
      expect(rows(post)).to.eql(['Ann ⬅️']);
      expect(post.text).to.include('Sign-up is closed');
      await say(teacher, '/q reopen');
      expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    });

    it('drops the notices that downtime made stale', async () => {
      const { bot, group, post, react, ann, bob } = await scene(`${LAB}\nremind: 2 hours, 1 hour`);
      await react(post, '👍', ann, bob);
      await bot.kill();
      await bot.until('2027-01-04T12:10');
      await react(post, '👌', ann);
      await bot.until('2027-01-04T13:00');
      await bot.start(MINUTE);
      expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️']);
      expect(noticesIn(group)).to.eql([]);
    });

    it('reminds more than 15 people without mentioning any', async () => {
      const { bot, group, post, crowd } = await scene(`${SOON}\nremind: 25 min\nminimum: 18`);
      for (const person of crowd(16)) post.react(person, '👍');
      await bot.until('2027-01-04T09:06');
      expect(noticesIn(group).map(said)).to.eql(['Reminder. 2 more people are needed.']);
    });

    it('draws once, keeps the draw across a restart, and puts later arrivals behind', async () => {
      const { bot, post, react, crowd, ann } = await scene(`${SOON}\norder: random`);
      const people = crowd(12);
      await react(post, '👍', ...people);
      expect(post.text).to.include('drawn Monday 4 January, 09:30').and.not.include('⬅️');
      await bot.kill();
      await bot.until('2027-01-04T09:31');
      post.react(ann, '👍');
      await bot.start();
      const drawn = rows(post).map((row) => row.replace(' ⬅️', ''));
      expect(drawn).to.have.members([...people, ann].map(({ name }) => name));
      expect(drawn.slice(0, 12)).not.to.eql(people.map(({ name }) => name));
      expect(drawn.at(-1)).to.equal('Ann');
      const { text } = post;
      await bot.start();
      expect(post.text).to.equal(text);
    });

    it('pins its post silently and unpins it at the end', async () => {
      const { bot, group, post, config } = await scene(`${SOON}\npin: yes`, {
        group: { ownerIsAdmin: true },
      });
      expect(group.pins).to.eql([config, post]);
      await bot.kill();
      await bot.until('2027-01-04T10:00');
      await bot.start();
      expect(group.pins).to.eql([config]);
    });

    it('posts after downtime what has started, but not what has ended', async () => {
      const { bot, group } = await scene(
        '#queue\nevent: Lab\nwhen: every day 20:00\nopens: 1 hour\nlasts: 2 hours',
      );
      await bot.kill();
      await bot.until('2027-01-25T21:00');
      await bot.start();
      expect(postsIn(group).map(({ text }) => text.split('\n')[1])).to.eql([
        'Monday 25 January, 20:00',
      ]);
      expect(noticesIn(group)).to.eql([]);
    });

    it('does not post what had started before its config was first read', async () => {
      const { group } = await scene('#queue\nevent: Lab\nwhen: every Mon 8:59');
      expect(postsIn(group)).to.eql([]);
    });

    it('is neither early nor lost when due in two years', async () => {
      const { bot, group } = await scene(
        '#queue\nevent: Far\nwhen: 2029-01-02 12:00\nopens: 1 hour',
      );
      bot.clock.jump(Date.parse('2029-01-02T10:59:00Z') - bot.clock.now());
      await bot.pass(59 * SECOND);
      expect(postsIn(group)).to.eql([]);
      await bot.pass(2 * SECOND);
      expect(postsIn(group)).to.have.length(1);
    });

    it('keeps at most 50 open, and opens the next when one ends', async () => {
      const events = Array.from(
        { length: 51 },
        (_, n) => `event: E${n}\nwhen: 2027-01-04 ${n ? '18:00' : '9:12'}\nlasts: 1 min`,
      );
      const { bot, world, group } = await scene(`#queue\n${events.join('\n')}`);
      await bot.until('2027-01-04T09:11');
      expect(postsIn(group)).to.have.length(50);
      expect(world.saved.sent.map(({ text }) => text).join()).to.include('50 lists are open');
      await bot.until('2027-01-04T09:14');
      expect(postsIn(group)).to.have.length(51);
    });
  });
});
