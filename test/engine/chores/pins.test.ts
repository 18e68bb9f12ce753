import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { answersIn, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
const titles = (group) => postsIn(group).map(({ text }) => text.split('\n')[0]);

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

  it('never takes its own post for a config or a command', async () => {
    const { bot, group } = await scene(
      `${LAB}\nheading: /q off\npin: yes\nevent: #queue\nwhen: every Mon 13:00\npin: yes`,
      { group: { ownerIsAdmin: true } },
    );
    await bot.pass(3 * MINUTE);
    expect(group.sent).to.have.length(3);
    expect(bot.engine.status().groups[0].config).to.equal('active');
  });
});
