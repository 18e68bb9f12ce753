import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { answersIn, postsIn, rows, titles } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';

describe('the pinned config', () => {
  const scene = useScenes();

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
      group
        .say(
          who,
          `#queue\ntimezone: UTC\nevent: ${name}\nwhen: every Mon 1${name.length}:00`,
          options,
        )
        .pin();
      await bot.pass(10 * SECOND);
    };
    await pin(ann, 'Ann');
    await pin(world.channel('News'), 'News');
    expect(group.sent).to.eql([]);
    expect(notesOf(world)).to.have.length(1);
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

  const texts = (group) => answersIn(group).map(({ text }) => text);
  const UNTAGGED = LAB.replace('#queue\n', '');

  it("tells an admin once that a pin lacks the tag, and leaves a member's or a mention alone", async () => {
    const { bot, group, teacher, ann } = await scene(null);
    group.say(ann, UNTAGGED).pin();
    await bot.pass(MINUTE);
    group.say(teacher, `To set it up, write #queue above lines like these:\n${UNTAGGED}`).pin();
    await bot.pass(MINUTE);
    expect(group.sent).to.eql([]);
    const pin = group.say(teacher, UNTAGGED).pin();
    await bot.pass(MINUTE);
    pin.edit(`${UNTAGGED}\nwhere: Hall`);
    await bot.start(MINUTE);
    expect(answersIn(group).map(({ replyTo }) => replyTo)).to.eql([pin]);
    expect(texts(group)[0]).to.include('no #queue line');
    pin.edit(`${UNTAGGED}\n#queue`);
    await bot.pass(10 * SECOND);
    expect(titles(group)).to.eql(['Lab']);
  });

  it('never says "not pinned" of a message that is', async () => {
    const { group, edit } = await scene();
    await edit(UNTAGGED);
    await edit(LAB);
    await edit('No labs this term');
    expect(texts(group).slice(1).join('\n')).to.match(
      /^.*no #queue line.*\n.*fine again.*\n.*not a config any more.*$/,
    );
  });

  it('says once that a pin is of a kind that it cannot read, unless a config is working', async () => {
    for (const [text, count] of [
      [null, 1],
      [LAB, 0],
    ] as const) {
      const { bot, group, teacher } = await scene(text);
      group.say(teacher, LAB, { newerKind: true }).pin();
      await bot.pass(MINUTE);
      await bot.start(MINUTE);
      expect(texts(group).filter((each) => each.includes('cannot read'))).to.have.length(count);
    }
  });

  it('says once that the pin is in hidden history', async () => {
    const { bot, group } = await scene(LAB, { started: false, group: { hiddenPrehistory: true } });
    group.readmit();
    await bot.start(MINUTE);
    await bot.start(MINUTE);
    expect(texts(group)).to.have.length(1);
    expect(texts(group)[0]).to.include('history from before I joined');
  });

  it('goes on with a config that was read before it was hidden', async () => {
    const { bot, group } = await scene('#queue\ntimezone: UTC\nevent: Lab\nwhen: Fri 12:00', {
      group: { hiddenPrehistory: true },
    });
    group.readmit();
    await bot.start(3 * MINUTE);
    expect([texts(group).length, bot.engine.status().groups[0].config]).to.eql([1, 'active']);
  });

  for (const down of [false, true]) {
    it(`keeps an edit made just before an upgrade${down ? ' during downtime' : ''}`, async () => {
      const { bot, world, group, config } = await scene(LAB, { group: { kind: 'basic' } });
      if (down) await bot.kill();
      world.faults.pushes = () => [];
      config.edit(`${LAB}\nwhere: Room 4`);
      const next = group.upgrade();
      await (down ? bot.start(2 * MINUTE) : bot.pass(3 * MINUTE));
      expect(postsIn(next).at(-1).text).to.include('Room 4');
    });
  }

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

  it('never takes its own post for a config or a command', async () => {
    const { bot, group } = await scene(
      `${LAB}\nheading: /q off\npin: yes\nevent: #queue\nwhen: every Mon 13:00\npin: yes`,
      { group: { ownerIsAdmin: true } },
    );
    await bot.pass(3 * MINUTE);
    expect(group.sent).to.have.length(3);
    expect(bot.engine.status().groups[0].config).to.equal('active');
  });

  for (const kind of ['basic', 'supergroup']) {
    for (const change of ['kick', 'upgrade'].slice(0, kind === 'basic' ? 2 : 1)) {
      it(`takes an admin's edit if a ${change} hits the ${kind} group before its admins are read`, async () => {
        const { bot, world, group, config } = await scene(LAB, { group: { kind } });
        world.faults.after(() => group[change](), { method: 'search' });
        config.edit(`${LAB}\nwhere: Room 4`);
        await bot.pass(MINUTE);
        if (change === 'kick') group.readmit();
        await bot.pass(2 * MINUTE);
        expect(postsIn(group.current).at(-1).text).to.include('Room 4');
        expect(notesOf(world).join()).not.to.include('no admin');
      });
    }
  }

  for (const kind of ['basic', 'supergroup']) {
    for (const [name, [change, result]] of Object.entries({
      edit: [(config) => config.edit(`${LAB}\nwhere: Room 4`), /Room 4/],
      deletion: [(config) => config.delete(), /not pinned any more/],
    })) {
      it(`follows its ${name} while the account was briefly out of the ${kind} group, and no request showed that`, async () => {
        const { bot, world, group, config } = await scene(LAB, { group: { kind } });
        await bot.pass(5 * MINUTE);
        world.faults.loseAnswer({ method: ['getFullChat', 'getFullChannel'], times: 2 });
        group.kick();
        await bot.pass(20 * SECOND);
        change(config);
        group.readmit();
        await bot.pass(MINUTE);
        expect([...group.sent.map(({ text }) => text), ...notesOf(world)].join()).to.match(result);
      });
    }
  }

  const CHANGES = {
    edited: [(pin) => pin.edit(`${LAB}\nwhere: Room 4`), /Room 4/],
    deleted: [(pin) => pin.delete(), /not pinned any more/],
  };
  for (const [how, [change, shown]] of Object.entries(CHANGES)) {
    it(`is read again if it is ${how} while its first reading is on the way`, async () => {
      const { bot, world, group, config } = await scene(LAB, { started: false });
      const when = ({ request }) => request.filter.className === 'InputMessagesFilterPinned';
      world.faults.after(() => change(config), { method: 'search', when });
      world.faults.delayAnswer(SECOND, { method: 'search', when });
      await bot.start(MINUTE);
      expect(group.sent.map(({ text }) => text).join('\n')).to.match(shown);
    });
  }

  it('can be an ordinary pin that is edited into one', async () => {
    const { bot, group, teacher } = await scene(null);
    const pin = group.say(teacher, 'The schedule will stand here.').pin();
    await bot.pass(MINUTE);
    pin.edit(LAB);
    await bot.pass(10 * SECOND);
    expect(titles(group)).to.eql(['Lab']);
  });
});
