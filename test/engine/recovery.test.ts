import { expect } from 'chai';
import { MINUTE, SECOND } from '../../src/time.js';
import { pageOf, postsIn, rows } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

describe('after a crash', () => {
  const scene = useScenes();

  for (const kind of ['basic', 'supergroup']) {
    for (const name of ['none', 'repeatIsError', 'repeatGivesOnlyId']) {
      it(`a send whose answer never came is not repeated (${kind}, ${name})`, async () => {
        const { bot, world, group, react, ann } = await scene(LAB, {
          group: { kind },
          switches: { [name]: true },
          started: false,
        });
        world.faults.after(() => bot.die(), { method: 'sendMessage', times: 2 });
        for (let starts = 0; starts < 3; starts++) await bot.start();
        await react(postsIn(group)[0], '👍', ann);
        expect(group.sent).to.have.length(2);
        expect(rows(...postsIn(group))).to.eql(['Ann ⬅️']);
      });
    }
  }

  it('a send that is still under way after many failed tries is not posted again', async () => {
    const { bot, world, group } = await scene(LAB, { started: false });
    const posting = {
      method: 'sendMessage',
      when: ({ request }) => request.message.startsWith('Lab'),
    };
    world.faults.refuse('INTERNAL', { ...posting, times: 10 }, 500);
    world.faults.delay(10 * MINUTE, posting);
    await bot.start(40 * MINUTE);
    expect(postsIn(group)).to.have.length(1);
  });

  it('a post that was sent unseen and then deleted is replaced', async () => {
    const { bot, world, group } = await scene(LAB, {
      started: false,
      switches: { repeatIsError: true },
    });
    world.faults.after(() => bot.die(), { method: 'sendMessage' });
    await bot.start();
    group.sent[0].delete();
    await bot.start(15 * MINUTE);
    expect(postsIn(group).map(({ deleted }) => deleted)).to.eql([true, false]);
  });

  it('a kill before or after any one write to the database changes nothing', async () => {
    const texts = new Set();
    for (let step = 0, killed = true; killed; step++) {
      const { bot, group, ann, bob, teacher } = await scene(`${LAB}\ncapacity: 1`, {
        started: false,
      });
      let left = step;
      bot.onSave = () => left-- === 0 && bot.die();
      const run = async () => {
        await bot.pass(4 * SECOND);
        if (!bot.running) await bot.start();
      };
      await bot.start(0).then(run);
      for (const person of [ann, bob]) postsIn(group)[0].react(person, '👍');
      await run();
      group.say(teacher, '/q remove 1');
      await run();
      texts.add(group.sent.map(({ text }) => text).join('\n---\n'));
      killed = left < 0;
      await bot.kill();
    }
    expect([...texts]).to.have.length(1);
    expect([...texts][0])
      .to.include('1. Bob ⬅️')
      .and.include('You got a place: Bob');
  });

  it('nothing is sent while the disk is full, and all of it afterwards', async () => {
    const { bot, world, post, react, ann } = await scene();
    bot.expectsErrors = true;
    bot.onSave = () => {
      throw new Error('SQLITE_FULL: database or disk is full');
    };
    world.journal.clear();
    await react(post, '👍', ann);
    await bot.pass(MINUTE);
    expect(world.journal.writes).to.eql([]);
    expect(bot.engine.faults()).to.eql(['The database cannot be written to.']);
    expect(bot.logs.filter(({ level }) => level === 'error')).to.have.length(1);
    bot.onSave = undefined;
    await bot.pass(MINUTE);
    expect([rows(post), bot.engine.faults()]).to.eql([['Ann ⬅️'], []]);
  });
});

for (const loss of ['a lost database', 'an old backup']) {
  describe(`with ${loss}`, () => {
    const scene = useScenes();

    /** `lose` leaves the bot stopped, with no database or with the one from before the first post. */
    async function prepared(text, options = {}) {
      const set = await scene(text, options);
      const lose =
        loss === 'a lost database' ? () => set.bot.loseDatabase() : await set.bot.backUp();
      const carriesOn = async (meanwhile = () => undefined, allowed = /^$/) => {
        const before = set.group.sent.length;
        await lose();
        await set.bot.pass(2 * SECOND);
        meanwhile();
        await set.bot.start(MINUTE);
        const sent = set.group.sent.slice(before).map((message) => message.text);
        expect(sent.filter((one) => !allowed.test(one))).to.eql([]);
      };
      return { ...set, carriesOn };
    }

    for (const language of ['en', 'uk', 'de']) {
      it(`order, decisions and outsiders come back from the post (${language})`, async () => {
        const set = await prepared(`${LAB}\nlanguage: ${language}\ncapacity: 4\nguests: 1`);
        const { post, react, say, teacher, ann, bob, cat, dan, eve } = set;
        await react(post, '👍', ann, bob, cat, dan);
        await react(post, '❤', bob);
        for (const command of ['move 3 1', 'next', 'add Uncle Joe'])
          await say(teacher, `/q ${command}`);
        await set.carriesOn(() => post.react(eve, '👍'));
        expect(rows(post)).to.eql(['🆗 Cat', 'Ann ⬅️', 'Bob', 'Dan', 'Uncle Joe ✍️', 'Eve']);
        await say(teacher, '/q remove 6');
        await react(post, undefined, bob);
        expect(rows(post)).to.eql(['🆗 Cat', 'Ann ⬅️', 'Dan', 'Uncle Joe ✍️']);
      });
    }

    it('someone who left meanwhile is off the list', async () => {
      const { post, react, ann, bob, carriesOn } = await prepared(LAB);
      await react(post, '👍', ann, bob);
      await carriesOn(() => post.unreact(ann));
      expect(rows(post)).to.eql(['Bob ⬅️']);
    });

    it('a draw stands, and no notice is repeated', async () => {
      const { bot, post, react, crowd, carriesOn } = await prepared(
        '#queue\nevent: Lab\nwhen: every Mon 9:03\norder: random\nremind: 1 min',
      );
      await react(post, '👍', ...crowd(9));
      await bot.until('2027-01-04T09:03:10');
      const { text } = post;
      await carriesOn();
      expect(post.text).to.equal(text);
    });

    it("no reminder, start or call is repeated if the machine's clock is behind", async () => {
      const { bot, group, post, react, ann, bob, carriesOn } = await prepared(
        '#queue\nevent: Lab\nwhen: every Mon 9:05\nremind: 2 min',
      );
      await react(post, '👍', ann, bob);
      await bot.until('2027-01-04T09:05:10');
      await react(post, '👌', ann);
      const sent = group.sent.length;
      await carriesOn(() => bot.machineClock.jump(-5 * MINUTE));
      await bot.pass(10 * MINUTE);
      expect(group.sent.slice(sent).map(({ text }) => text)).to.eql([]);
    });

    it('a cancelled list stays cancelled', async () => {
      const { post, react, say, teacher, ann, carriesOn } = await prepared(LAB);
      await react(post, '👍', ann);
      await say(teacher, '/q cancel rain');
      await carriesOn();
      expect(post.text).to.include('Cancelled: rain');
    });

    for (const cancelled of [false, true]) {
      it(`people carried over from a deleted post stay (cancelled: ${cancelled})`, async () => {
        const { bot, group, post, react, say, teacher, ann, bob, carriesOn } = await prepared(LAB);
        await react(post, '👍', ann, bob);
        post.delete();
        await bot.pass(MINUTE);
        if (cancelled) await say(teacher, '/q cancel');
        await carriesOn();
        if (cancelled) await say(teacher, '/q resume');
        await bot.pass(5 * MINUTE);
        expect(rows(postsIn(group)[1])).to.eql(['Ann ⬅️', 'Bob']);
      });
    }

    it('a list that was drawn and then cancelled is not drawn again', async () => {
      const { post, react, say, teacher, crowd, carriesOn } = await prepared(
        `${LAB}\norder: random`,
      );
      await react(post, '👍', ...crowd(8));
      await say(teacher, '/q close');
      const drawn = rows(post);
      await say(teacher, '/q cancel');
      await carriesOn();
      for (const command of ['/q resume', '/q close']) await say(teacher, command);
      expect(rows(post)).to.eql(drawn);
    });

    it('a post is found under a thousand other messages, and after a rename', async () => {
      const { bot, group, config, post, react, ann, bob, carriesOn } = await prepared(LAB);
      await react(post, '👍', bob, ann);
      await carriesOn(() => {
        for (let count = 0; count < 1000; count++)
          group.say(count % 9 ? ann : bot.world.owner, 'hello');
        config.edit(LAB.replace('Lab', 'Optics'));
      }, /^📅/u);
      expect([post.text.split('\n')[0], rows(post)]).to.eql(['Optics', ['Bob ⬅️', 'Ann']]);
    });

    it('long lists and continued posts are taken up where they are', async () => {
      const set = await prepared('#queue\nevent: Lab\nwhen: every Fri 12:00\nopens: 5 days', {
        group: { kind: 'basic' },
      });
      const { bot, group, post, crowd, react, ann } = set;
      const people = crowd(120, (index) => `${index} ${'N'.repeat(36)}`);
      for (const person of people) post.react(person, '👍');
      await bot.pass(20 * SECOND);
      await bot.kill();
      await bot.until('2027-01-06T08:50');
      await bot.start(MINUTE);
      await set.carriesOn();
      await react(post, '👍', ann);
      expect(rows(...postsIn(group).slice(2)).map((row) => row.split(' ')[0])).to.eql([
        ...[...people.keys()].map(String),
        'Ann',
      ]);
    });

    it('lists and polls that commands made are found too', async () => {
      const { say, react, teacher, ann, bob, carriesOn } = await prepared(
        `${LAB}\nevent: Talk\nwhen: every Fri 10:00`,
      );
      const [early] = await say(teacher, '/q open Talk');
      const [party] = await say(teacher, '/q new Party\nwhen: 2027-01-09 19:00');
      const [poll] = await say(teacher, '/q poll Trip\n2027-01-16 10:00\n2027-01-17 10:00');
      await react(poll, '🔥', bob);
      await carriesOn();
      for (const post of [early, party]) await react(post, '👍', ann);
      await react(poll, '🔥', ann);
      expect(rows(early, party)).to.eql(['Ann ⬅️', 'Ann ⬅️']);
      expect(poll.text).to.include('Bob, Ann');
    });
  });
}

describe('with a backup from before pages of a long list were deleted', () => {
  const scene = useScenes();

  /** Three pages, of people who were carried over and so need no reaction on any of them. */
  async function longList() {
    const set = await scene(LAB, { group: { kind: 'basic' } });
    const people = set.crowd(220, (index) => `${index} ${'N'.repeat(36)}`);
    for (const person of people) set.post.react(person, '👍');
    await set.bot.pass(MINUTE);
    set.group.upgrade();
    await set.bot.pass(2 * MINUTE);
    const chat = set.group.current;
    const pages = () =>
      postsIn(chat)
        .filter(({ deleted }) => !deleted)
        .sort((a, b) => pageOf(a) - pageOf(b));
    expect([pages().length, rows(...pages()).length]).to.eql([3, 220]);
    return { ...set, chat, pages, restore: await set.bot.backUp() };
  }

  for (const numbers of [[1], [2], [3], [1, 2], [2, 3], [1, 2, 3]]) {
    const deleting = (pages) =>
      pages.filter((page) => numbers.includes(pageOf(page))).forEach((page) => page.delete());

    it(`everyone keeps their place if page ${numbers} was replaced`, async () => {
      const { bot, chat, pages, restore } = await longList();
      const before = rows(...pages());
      deleting(pages());
      await bot.pass(2 * MINUTE);
      const sent = chat.sent.length;
      await restore();
      await bot.start(2 * MINUTE);
      expect([rows(...pages()), chat.sent.length]).to.eql([before, sent]);
    });

    it(`everyone keeps their place if page ${numbers} is still missing`, async () => {
      const { bot, pages, restore, react, ann } = await longList();
      const before = rows(...pages());
      await react(pages()[0], '👍', ann);
      await restore();
      deleting(pages());
      await bot.start(2 * MINUTE);
      expect(rows(...pages()).slice(0, 220)).to.eql(before);
    });
  }
});
