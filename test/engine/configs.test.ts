import { expect } from 'chai';
import { MINUTE, SECOND } from '../../src/time.js';
import { answersIn, notified, postsIn, rows, said } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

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
    const { bot, group, config, react, ann } = await scene(LAB, {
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

  it('is read again within 60 s of an edit that no push announces', async () => {
    const { bot, world, post, config } = await scene();
    world.faults.pushes = () => [];
    config.edit(`${LAB}\nwhere: Room 4`);
    await bot.pass(MINUTE);
    expect(post.text).to.include('Room 4');
  });

  it('counts only from an admin, an anonymous admin or the owner', async () => {
    const { bot, world, group, teacher, ann } = await scene(null);
    const pin = async (who, name, options = {}) => {
      group.say(who, `#queue\nevent: ${name}\nwhen: every Mon 1${name.length}:00`, options).pin();
      await bot.pass(10 * SECOND);
    };
    await pin(ann, 'Ann');
    await pin(world.channel('News'), 'News');
    expect(group.sent).to.eql([]);
    expect(world.saved.sent).to.have.length(1);
    await pin(teacher, 'Hidden', { anonymous: true });
    await pin(world.owner, 'Owner');
    expect(titles(group)).to.eql(['Hidden', 'Owner']);
  });

  it('ignores an edit by someone who is no longer an admin', async () => {
    const { group, post, teacher, edit } = await scene();
    group.demote(teacher);
    expect(await edit(`${LAB}\nwhere: Elsewhere`)).to.eql([]);
    expect(post.text).not.to.include('Elsewhere');
  });

  it('ignores newer pins that are no config', async () => {
    const { bot, group, post, ann, edit } = await scene();
    group.say(ann, 'Happy new year {"a": 1}').pin();
    await bot.pass(MINUTE);
    await edit(`${LAB}\nwhere: Room 4`);
    expect(post.text).to.include('Room 4');
    expect(answersIn(group)).to.have.length(1);
  });

  it('says once that it is unpinned, posts nothing new, and lets open lists run', async () => {
    const { bot, group, config, post, react, ann } = await scene(
      `${LAB}\nevent: Later\nwhen: every Tue 9:05`,
    );
    config.unpin();
    await bot.pass(MINUTE);
    await bot.start(6 * MINUTE);
    await react(post, '👍', ann);
    expect(answersIn(group).filter(({ text }) => text.includes('not pinned'))).to.have.length(1);
    expect([titles(group), rows(post)]).to.eql([['Lab'], ['Ann ⬅️']]);
    config.pin();
    await bot.pass(10 * SECOND);
    expect(titles(group)).to.eql(['Lab', 'Later']);
  });

  for (const reactionsArriveAsEdits of [false, true]) {
    it(`lets an older config take over only once it is edited (reactions as edits: ${reactionsArriveAsEdits})`, async () => {
      const { bot, group, config, post, teacher, ann, react } = await scene(`${LAB}\nwhere: Old`, {
        switches: { reactionsArriveAsEdits },
      });
      const newer = group.say(teacher, `${LAB}\nwhere: New`).pin();
      await bot.pass(10 * SECOND);
      newer.unpin();
      await react(config, '👍', ann);
      await bot.pass(MINUTE);
      expect(post.text).to.include('New');
      config.edit(`${LAB}\nwhere: Edited`);
      await bot.pass(MINUTE);
      expect(post.text).to.include('Edited');
    });
  }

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

  it('pins a file sent with /configure, or asks for that', async () => {
    const { group, teacher, ann, say } = await scene(null);
    const file = { name: 'config.json', content: Buffer.from(`\ufeff${JSON_LAB}`, 'utf16le') };
    expect((await say(ann, '/configure', { file }))[0].text).to.include('Only an admin');
    expect((await say(teacher, '/configure', { file }))[0].text).to.include('Please pin');
    group.promote();
    await say(teacher, '/configure', { file });
    expect([group.pins.length, titles(group)]).to.eql([1, ['Seminar']]);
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

  it('never takes its own post for a config or a command', async () => {
    const { bot, group } = await scene(
      `${LAB}\nheading: /q off\npin: yes\nevent: #queue\nwhen: every Mon 13:00\npin: yes`,
      { group: { ownerIsAdmin: true } },
    );
    await bot.pass(3 * MINUTE);
    expect(group.sent).to.have.length(3);
    expect(bot.engine.status().groups[0].config).to.equal('active');
  });

  describe('when edited', () => {
    const TWO = `${LAB}\nevent: Talk\nwhen: every Mon 15:00`;
    async function signedUp(text = TWO) {
      const set = await scene(text);
      await set.react(set.post, '👍', set.ann, set.bob);
      return set;
    }
    const same = {
      reordered: '#queue\nevent: Talk\nwhen: every Mon 15:00\nevent: Lab\nwhen: every Mon 12:00',
      renamed: TWO.replace('Lab', 'Optics'),
      'given other keys': TWO.replace(
        '12:00',
        '12:00\ncapacity: 9\ndescription: Bring a pen\nreactions: join 🔥',
      ),
      translated: TWO.replace('#queue', '#queue\nlanguage: uk'),
    };
    for (const [how, text] of Object.entries(same)) {
      it(`keeps the message and says nothing when ${how}`, async () => {
        const { post, edit } = await signedUp();
        expect(await edit(text)).to.eql([]);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
      });
    }

    it('moves a list to the nearest new start, and tells its people', async () => {
      const { bot, group, post, edit } = await signedUp();
      const sent = await edit(TWO.replace('Mon 12:00', 'Wed 14:00'));
      expect(post.text).to.include('Wednesday 6 January, 14:00');
      expect(notified(...sent)).to.eql(['Ann', 'Bob']);
      await bot.kill();
      await bot.until('2027-01-06T13:00');
      await bot.start();
      expect(titles(group).filter((title) => title === 'Lab')).to.have.length(2);
      expect(postsIn(group).at(-1).replyTo).to.equal(post);
    });

    const gone = {
      'the date is skipped': TWO.replace('12:00', '12:00\nskip: 2027-01-04'),
      'the event is removed': TWO.replace('event: Lab\nwhen: every Mon 12:00\n', ''),
      'no new start is within 7 days': TWO.replace('every Mon 12:00', '2027-02-01 12:00'),
    };
    for (const [why, text] of Object.entries(gone)) {
      it(`cancels a list when ${why}, and brings it back whole`, async () => {
        const { group, post, edit } = await signedUp();
        const cancelled = await edit(text);
        expect(post.text).to.include('Cancelled');
        const resumed = await edit(TWO);
        expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
        expect([notified(...cancelled), notified(...resumed)]).to.eql([
          ['Ann', 'Bob'],
          ['Ann', 'Bob'],
        ]);
        expect(titles(group)).to.eql(['Lab', 'Talk']);
      });
    }

    it('keeps apart two events with one name and one time', async () => {
      const twin = (room) => `event: Lab\nwhen: every Mon 12:00\ndescription: ${room}`;
      const { group, post, edit } = await signedUp(`#queue\n${twin('A')}\n${twin('B')}`);
      await edit(`#queue\n${twin('B')}\n${twin('A')}`);
      expect(postsIn(group).map((one) => [one.text.split('\n')[2], rows(one).length])).to.eql([
        ['A', 2],
        ['B', 0],
      ]);
      expect(post).to.equal(postsIn(group)[0]);
    });

    it('leaves alone a list that has started, unless it is put off within its own span', async () => {
      const { bot, post, edit } = await signedUp(LAB.replace('12:00', '9:01'));
      await bot.pass(2 * MINUTE);
      const sent = await edit(LAB.replace('12:00', '9:30'));
      expect(sent.map(said).join()).to.include('Moved');
      await bot.until('2027-01-04T09:31');
      await edit(LAB.replace('Mon 12:00', 'Sat 9:30'));
      expect(post.text).to.include('Monday 4 January, 09:30').and.not.include('Cancelled');
    });
  });
});
