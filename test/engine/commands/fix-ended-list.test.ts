import { expect } from 'chai';
import { DAY, HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, rows, under } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';

describe('fixing a list after its end', () => {
  const scene = useScenes();
  const GAME =
    '#queue\ntimezone: UTC\nevent: Game\nwhen: 2027-01-04 12:00\nlasts: 1 hour\nkind: attendance\ncapacity: 3';

  async function ended(after, options) {
    const set = await scene(GAME, options);
    const { bot, post, ann, bob, cat, dan, teacher } = set;
    await set.react(post, '👍', ann, bob, cat, dan);
    await bot.kill();
    await bot.until('2027-01-04T13:01');
    await bot.start(MINUTE);
    await bot.kill();
    await bot.pass(after);
    await bot.start();
    const fix = async (text, who = teacher) =>
      (await set.say(who, text, { replyTo: post })).map((answer) => answer.text).join();
    const exported = async () => {
      const [{ file }] = await set.say(teacher, '/q export json');
      return JSON.parse(file.bytes).lists[0].people.map(
        ({ name, attended }) => `${name} ${attended}`,
      );
    };
    return { ...set, fix, exported };
  }

  it('edits the post, and promotes and tells nobody', async () => {
    const { bot, group, post, fix, exported } = await ended(HOUR);
    const notices = noticesIn(group).length;
    for (const text of ['/q absent ann', '/q remove 2', '/q add Zed, Yan']) {
      expect(await fix(text)).to.equal('');
    }
    await bot.pass(5 * MINUTE);
    expect(rows(post)).to.eql(['🚫 Ann', 'Cat', 'Zed ✍️', 'Yan ✍️', 'Dan']);
    expect([under(post, 'Waiting').length, noticesIn(group).length]).to.eql([1, notices]);
    expect(await exported()).to.eql(['Ann false', 'Cat true', 'Zed true', 'Yan true', 'Dan false']);
    expect((await bot.store.load()).occurrences).to.eql({});
  });

  it('answers once the post cannot be edited, and counts by the rows that it still shows', async () => {
    const { bot, post, fix, exported } = await ended(6 * DAY, { group: { kind: 'basic' } });
    const { text } = post;
    expect(await fix('/q remove 1')).to.include('Ann is off the list');
    await bot.start(MINUTE);
    expect(await fix('/q absent 2')).to.include('Bob was absent');
    expect(await fix('/q add Dan')).to.include('Dan took part');
    expect(await exported()).to.eql(['Bob false', 'Cat true', 'Dan true']);
    expect(post.text).to.equal(text);
  });

  it('marks someone absent with no reply just after the end, and later by the date', async () => {
    const { bot, post, say, teacher } = await ended(HOUR);
    await say(teacher, '/q absent Ann');
    await bot.kill();
    await bot.pass(DAY);
    await bot.start();
    expect((await say(teacher, '/q absent Bob'))[0].text).to.include('reply to its post');
    await say(teacher, '/q absent Cat 4 Jan');
    await bot.pass(MINUTE);
    expect(rows(post).slice(0, 3)).to.eql(['🚫 Ann', 'Bob', '🚫 Cat']);
  });

  it('is for organizers, for three commands, and for 7 days', async () => {
    const { bot, fix, ann } = await ended(6 * DAY);
    expect(await fix('/q remove 2', ann)).to.include('Only organizers');
    expect(await fix('/q move 2 1')).to.include('That list is over');
    await bot.kill();
    await bot.pass(DAY);
    await bot.start();
    expect(await fix('/q remove 2')).to.include('7 days');
  });
});
