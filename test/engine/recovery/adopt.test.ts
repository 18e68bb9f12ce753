import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { billsIn } from '../../support/bills.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes, WEEK } from '../../support/scene.js';
import { sleepUntil } from '../../support/set-ups.js';

for (const loss of ['a lost disk', 'no copy at all']) {
  describe(`with ${loss}`, () => {
    const scene = useScenes();

    /** For what reactions do not show. */
    const itWithCopy = loss === 'a lost disk' ? it : () => undefined;

    async function prepared(text, options = {}) {
      const set = await scene(text, options);
      const lose = loss === 'a lost disk' ? set.bot.loseDiskLater : set.bot.loseEveryCopy;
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
      itWithCopy(`order, decisions and outsiders come back (${language})`, async () => {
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

    itWithCopy('a draw stands, and no notice is repeated', async () => {
      const { bot, post, react, crowd, carriesOn } = await prepared(
        '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:03\norder: random\nremind: 1 min',
      );
      await react(post, '👍', ...crowd(9));
      await bot.until('2027-01-04T09:03:10');
      const { text } = post;
      await carriesOn();
      expect(post.text).to.equal(text);
    });

    it("no reminder, start or call is repeated if the machine's clock is behind", async () => {
      const { bot, group, post, react, ann, bob, carriesOn } = await prepared(
        '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:05\nremind: 2 min',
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
      expect(post.text).to.include(loss === 'a lost disk' ? 'Cancelled: rain' : 'Cancelled');
    });

    for (const cancelled of [false, true]) {
      itWithCopy(
        `people carried over from a deleted post stay (cancelled: ${cancelled})`,
        async () => {
          const { bot, group, post, react, say, teacher, ann, bob, carriesOn } =
            await prepared(LAB);
          await react(post, '👍', ann, bob);
          post.delete();
          await bot.pass(MINUTE);
          if (cancelled) await say(teacher, '/q cancel');
          await carriesOn();
          if (cancelled) await say(teacher, '/q resume');
          await bot.pass(5 * MINUTE);
          expect(rows(postsIn(group)[1])).to.eql(['Ann ⬅️', 'Bob']);
        },
      );
    }

    itWithCopy('a list that was drawn and then cancelled is not drawn again', async () => {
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
      const set = await prepared(
        '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 12:00\nopens: 5 days',
        {
          group: { kind: 'basic' },
        },
      );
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

    for (const downtime of [false, true]) {
      itWithCopy(
        `a list keeps its rows if the post that continues it has no names yet (too late to edit: ${downtime})`,
        async () => {
          const set = await prepared(WEEK, { group: { kind: 'basic' } });
          const { bot, world, group, post, react, say, teacher, ann, bob, carriesOn } = set;
          await react(post, '👍', ann, bob);
          for (const command of ['/q move 2 1', '/q add Uncle Joe']) await say(teacher, command);
          await bot.stop();
          await bot.until(downtime ? '2027-01-06T10:00' : '2027-01-06T08:50');
          world.faults.after(() => bot.die(), { method: 'sendMessage' });
          await bot.start();
          expect(rows(postsIn(group)[1])).to.eql([]);
          await carriesOn();
          expect(rows(postsIn(group)[1])).to.eql(['Bob ⬅️', 'Ann', 'Uncle Joe ✍️']);
        },
      );
    }

    itWithCopy(
      'a list keeps its rows if queuebot stops between the edits of its old and new post',
      async () => {
        const set = await prepared(WEEK, { group: { kind: 'basic' } });
        const { bot, world, group, post, react, say, teacher, ann, bob, carriesOn } = set;
        await react(post, '👍', ann, bob);
        await say(teacher, '/q move 2 1');
        await bot.stop();
        await bot.until('2027-01-06T08:50');
        world.faults.after(() => bot.die(), { method: 'editMessage' });
        await bot.start();
        await carriesOn();
        expect(rows(postsIn(group)[1])).to.eql(['Bob ⬅️', 'Ann']);
      },
    );

    for (const [what, edited] of [
      ['name', WEEK.replace('Lab', 'Workshop')],
      ['time', WEEK.replace('12:00', '13:00')],
    ]) {
      it(`reactions still count on a continued post that shows an old ${what}`, async () => {
        const set = await prepared(WEEK, { group: { kind: 'basic' } });
        const { bot, group, post, react, teacher, ann, bob, cat, carriesOn } = set;
        await react(post, '👍', ann, bob);
        await sleepUntil(bot, '2027-01-06T10:00');
        group.say(teacher, edited).pin();
        await bot.pass(MINUTE);
        await carriesOn(undefined, /^(📅|🔔)/u);
        await react(post, '👍', cat);
        await react(post, undefined, ann);
        expect(rows(postsIn(group)[1])).to.eql(['Bob ⬅️', 'Cat']);
      });
    }

    it('a clock that is behind posts and bills no date again that is truly over', async () => {
      const terms = 'lasts: 1 hour\ncost: 5 EUR each';
      const set = await prepared(`${WEEK}\n${terms}`, { group: { kind: 'basic' } });
      const { bot, group, post, react, say, teacher, ann, carriesOn } = set;
      const [party] = await say(teacher, `/q new Party\nwhen: 2027-01-08 12:00\n${terms}`);
      for (const one of [post, party]) await react(one, '👍', ann);
      await bot.kill();
      // By now the posts are too old to be edited, so they never say that they are over.
      await bot.until('2027-01-08T13:30');
      await bot.start(MINUTE);
      expect(billsIn(group)).to.have.length(2);
      await carriesOn(() => bot.machineClock.jump(-3 * HOUR));
      bot.machineClock.jump(3 * HOUR);
      await bot.pass(5 * MINUTE);
      expect([postsIn(group).length, billsIn(group).length]).to.eql([2, 2]);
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
