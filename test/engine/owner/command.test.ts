import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';

describe('commands', () => {
  const scene = useScenes();
  const only = (sent) => {
    expect(sent).to.have.length(1);
    return sent[0].text;
  };

  it('lets the owner choose a group, let it go, and ask how things are', async () => {
    const { bot, world, teacher, say, ann } = await scene();
    const club = world.group('Club', { admins: [teacher] });
    club.say(teacher, LAB).pin();
    expect(await say(teacher, '/q on', { chat: club })).to.eql([]);
    world.faults.pushes = () => [0, 20 * SECOND];
    const [post] = await say(world.owner, '/q on', { chat: club });
    expect(only(await say(world.owner, '/q status', { chat: world.saved }))).to.include('Club');
    await say(world.owner, '/q off', { chat: club });
    post.react(ann, '👍');
    await bot.pass(MINUTE);
    await bot.start(MINUTE);
    expect([rows(post), notesOf(world).length]).to.eql([[], 3]);
  });
});
