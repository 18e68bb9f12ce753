import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { noticesIn, postsIn, rows, said } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('a list', () => {
  const scene = useScenes();

  describe('over time', () => {
    const SOON = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:30\nlasts: 20 min';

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
  });
});
