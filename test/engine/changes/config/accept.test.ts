import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../../src/time.js';
import { answersIn, postsIn } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

const JSON_LAB = JSON.stringify({
  events: [
    {
      name: 'Seminar',
      initial_date: '04-01-2027 12:00:00 +0000',
      periodicity: { weeks: '1' },
      offset: { days: '1' },
    },
  ],
});
const titles = (group) => postsIn(group).map(({ text }) => text.split('\n')[0]);

describe('the pinned config', () => {
  const scene = useScenes();

  it('gets one reply with the next dates, also across restarts and reactions to it', async () => {
    const { bot, group, config, react, ann } = await scene(`${LAB}\ntimezone: UTC`, {
      switches: { reactionsArriveAsEdits: true },
    });
    await react(config, '👍', ann);
    await bot.start(MINUTE);
    expect(answersIn(group).map(({ text, replyTo }) => [text, replyTo])).to.eql([
      [
        '📅 Schedule saved. Next dates:\n• Lab: Monday 4 January, 12:00; Monday 11 January, 12:00',
        config,
      ],
    ]);
  });

  it('answers all mistakes once per version, while the last good one keeps running', async () => {
    const { bot, group, edit } = await scene(
      '#queue\nevent: Lab\nwhen: every Mon 10:00\nopens: 50 min',
    );
    const [reply, ...more] = await edit(
      '#queue\ntimezone: Europe/Kyev\nevent: Lab\nwhen: every Mon 10:00\ncapasity: 3',
    );
    expect(more).to.eql([]);
    expect(reply.text).to.match(
      /Line 2: .*Europe\/Kyiv.*\nLine 5: .*capacity.*\nThe previous config keeps running/,
    );
    await bot.start(11 * MINUTE);
    expect(answersIn(group)).to.have.length(2);
    expect(titles(group)).to.eql(['Lab']);
    expect(bot.engine.status().groups[0].config).to.equal('broken');
  });

  it('is read as a phone mangles it', async () => {
    const { bot, group, teacher } = await scene(null);
    group
      .say(teacher, JSON_LAB.replace('"weeks":"1"', '"days":"2**t + 2**n"'), { typed: true })
      .pin();
    await bot.pass(10 * SECOND);
    expect(answersIn(group)[0].text).to.include(
      'Monday 4 January, 12:00; Thursday 7 January, 12:00',
    );
  });

  it('refuses an emoji that the group has off, and takes it once it is on', async () => {
    const { bot, group } = await scene(`${LAB}\nreactions: join 🔥`, {
      group: { reactions: ['👍', '👌', '😴', '👎'] },
    });
    expect(group.sent.map(({ text }) => text).join()).to.match(/Line 4: .*🔥/u);
    group.setReactions('all');
    await bot.pass(10 * SECOND);
    expect(postsIn(group)[0].text).to.include('🔥 join');
  });

  it('says when a formula ends its series', async () => {
    const periodicity = { minutes: '4 / (1 - t)' };
    const { bot, group } = await scene(
      JSON.stringify({
        events: [{ name: 'X', initial_date: '04-01-2027 09:01:00 +0000', periodicity }],
      }),
    );
    await bot.pass(10 * MINUTE);
    await bot.start();
    expect(postsIn(group)).to.have.length(2);
    expect(group.sent.filter(({ text }) => text.includes('4 / (1 - t)'))).to.have.length(1);
  });

  it('posts in its own topic, or in the one that it names', async () => {
    const { bot, group, teacher } = await scene(null, { group: { forum: true } });
    const [admin, sport] = [group.createTopic('Admin'), group.createTopic('Sport')];
    group
      .say(teacher, `${LAB}\nevent: Run\nwhen: every Mon 13:00\ntopic: sport`, { topic: admin })
      .pin();
    await bot.pass(10 * SECOND);
    expect(postsIn(group).map(({ topic }) => topic)).to.eql([admin, sport]);
  });
});
