import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../../src/time.js';
import { answersIn, postsIn, titles } from '../../../support/chat.js';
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

describe('the pinned config', () => {
  const scene = useScenes();

  it('gets one reply with the next dates, also across restarts and reactions to it', async () => {
    const { bot, group, config, react, ann } = await scene(LAB, {
      switches: { reactionsArriveAsEdits: true },
    });
    await react(config, '👍', ann);
    await bot.start(MINUTE);
    expect(answersIn(group).map(({ text, replyTo }) => [text, replyTo])).to.eql([
      [
        [
          '📅 Schedule saved.',
          '',
          '• Lab',
          'Every week: Monday, 12:00',
          'Time zone: UTC',
          'Next: Monday 4 January, 12:00; Monday 11 January, 12:00',
        ].join('\n'),
        config,
      ],
    ]);
  });

  it('answers a poster with a config to copy, in the zone that the group had', async () => {
    const { bot, group, teacher } = await scene(LAB.replace('UTC', 'London'));
    group.say(teacher, '⚽ SUNDAY FOOTBALL\n📅 Every Sunday\n⏰ 10:30am\n👥 14 max\n#queue').pin();
    await bot.pass(MINUTE);
    const answer = group.sent.at(-1);
    const draft = answer.text.slice(answer.text.indexOf('#queue'));
    expect(draft).to.include('timezone: Europe/London');
    expect(answer.entities.filter(({ type }) => type === 'pre').map(({ length }) => length)).to.eql(
      [draft.length],
    );
    group.say(teacher, draft).pin();
    await bot.pass(MINUTE);
    expect(group.sent.map(({ text }) => text).join())
      .to.include('Every week: Sunday, 10:30')
      .and.include('Places: 14');
  });

  it('runs a periodic-queue-bot file that names no zone, and says UTC in its posts', async () => {
    const event = { name: 'X', initial_date: '04-01-2027 14:00:00 +0200', offset: { days: '1' } };
    const { post } = await scene(JSON.stringify({ events: [event] }));
    expect(post.text).to.include('12:00 · UTC');
  });

  it('answers all mistakes once per version, while the last good one keeps running', async () => {
    const { bot, group, edit } = await scene(
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 10:00\nopens: 50 min',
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

  it('reads back only the events that are new or changed, and names those that are gone', async () => {
    const two = `${LAB}\nevent: Talk\nwhen: every Tue 15:00`;
    const { edit } = await scene(two);
    const [changed] = await edit(`${two}\ncapacity: 9\ncloses: Tuesday noon`);
    expect(changed.text).to.include('• Talk').and.include('Places: 9').and.not.include('Lab');
    expect(changed.text).to.include('Sign-up closes: Tuesday, 12:00');
    expect((await edit(LAB)).map(({ text }) => text)).to.eql([
      '📅 Schedule saved.\n\nRemoved: Talk',
    ]);
  });

  it('says that no dates are ahead only where no other group can bring any', async () => {
    const { edit } = await scene();
    const lastLine = async (text) => (await edit(text)).at(-1).text.split('\n').at(-1);
    expect(await lastLine('#queue\ntimezone: UTC\naccepts: @physics')).to.include('groups share');
    await edit(LAB);
    expect(await lastLine('{"events":[]}')).to.equal('No dates ahead');
  });

  it('answers a config that is fixed, even if it is as it was before', async () => {
    const { edit } = await scene();
    await edit(`${LAB}\ncapacity: lots`);
    const [reply, ...more] = await edit(LAB);
    expect([reply.text, more]).to.eql([
      '📅 The config is fine again, with the same schedule as before.',
      [],
    ]);
    expect(await edit(`${LAB}\n`.replace('Lab', 'Optics'))).to.eql([]);
  });

  it('answers in the language of the keys, and shows the end of a range in the post', async () => {
    const { group, post } = await scene(
      'Розклад\n#черга\nпояс: Київ\nподія: Лаба\nколи: щопонеділка з 14:00 до 15:30',
    );
    expect(answersIn(group)[0].text).to.include(
      'Щотижня: понеділок, 14:00–15:30\nЧасовий пояс: Europe/Kyiv',
    );
    expect(post.text.split('\n')[1]).to.equal('Понеділок, 4 січня, 14:00–15:30');
  });

  it('knows a post with an end again after a lost database', async () => {
    const { bot, group, post, react, ann } = await scene(
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: Mon 12-2pm',
    );
    await react(post, '👍', ann);
    await bot.kill();
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect([postsIn(group), answersIn(group).length]).to.eql([[post], 1]);
  });

  it('is not answered again after a lost database, even if it was edited after the last post', async () => {
    for (const line of ['description: Bring a pen', 'capacity: 9']) {
      const { bot, group, edit } = await scene();
      await bot.pass(MINUTE);
      await edit(`${LAB}\n${line}`);
      const answers = answersIn(group);
      await bot.kill();
      await bot.loseDiskLater();
      await bot.start(MINUTE);
      expect(answersIn(group), line).to.eql(answers);
    }
  });

  it('keeps the year of a date through edits and restarts, so that it never comes round again', async () => {
    const text = '#queue\ntimezone: UTC\nevent: Party\nwhen: 5 January 18:00';
    const { bot, group, edit } = await scene(text);
    await bot.kill();
    await bot.until('2027-06-01T12:00');
    await bot.start();
    await edit(`${text}\nwhere: Hall`);
    await bot.kill();
    await bot.until('2028-01-05T12:00');
    await bot.start(MINUTE);
    expect(postsIn(group)).to.eql([]);
    await edit(text.replace('18:00', '19:00'));
    expect(postsIn(group)[0].text).to.include('Wednesday 5 January, 19:00');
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
    expect(group.sent.map(({ text }) => text).join()).to.match(/Line 5: .*🔥/u);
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
