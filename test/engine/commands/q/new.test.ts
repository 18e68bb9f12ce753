import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { postsIn, rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

const CONFIG = '#queue\ntimezone: UTC\nevent: Far\nwhen: 2030-01-01 10:00';

describe('/q new', () => {
  const scene = useScenes();

  it('starts from the keys of the last one-off with that name, also after a lost database', async () => {
    const { bot, group, say, react, teacher, ann } = await scene(CONFIG);
    await say(teacher, '/q new Quiz\nwhen: 9:01\nlasts: 1 min\ncapacity: 8\nwhere: The Crown');
    await bot.pass(4 * MINUTE);
    const [post] = await say(teacher, '/q new quiz when: Fri 19:00, where: The Swan');
    const [other] = await say(teacher, '/q new Darts\nwhen: Fri 19:00');
    expect(other.text).to.not.include('places');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    await react(post, '👍', ann);
    expect(post.text).to.include('1 of 8 places').and.include('The Swan');
    expect([postsIn(group).length, rows(post).length]).to.eql([3, 1]);
  });

  it('follows a fixed time zone, unless it was given its own', async () => {
    const { bot, say, edit, teacher } = await scene(CONFIG);
    await say(teacher, '/q new Quiz\nwhen: Fri 19:00');
    await say(teacher, '/q new Call\nwhen: Sat 19:00\ntimezone: UTC');
    const [moved] = await say(teacher, '/q new Darts\nwhen: Sat 12:00');
    await say(teacher, '/q change when: Sun 19:00', { replyTo: moved });
    await edit(CONFIG.replace('UTC', 'Europe/Kyiv'));
    expect(bot.engine.status().groups[0].lists.map(({ starts }) => starts)).to.eql([
      '2027-01-08T17:00:00Z',
      '2027-01-09T19:00:00Z',
      '2027-01-10T17:00:00Z',
    ]);
  });
});
