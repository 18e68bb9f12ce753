import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('after a crash', () => {
  const scene = useScenes();

  for (const kind of ['basic', 'supergroup']) {
    for (const name of ['none', 'repeatIsError', 'repeatGivesOnlyId']) {
      it(`a send whose answer never came is not repeated (${kind}, ${name})`, async () => {
        const { bot, world, group, react, ann } = await scene(LAB, {
          group: { kind },
          switches: { [name]: true },
          started: false,
        });
        world.faults.after(() => bot.die(), { method: 'sendMessage', times: 2 });
        for (let starts = 0; starts < 3; starts++) await bot.start();
        await react(postsIn(group)[0], '👍', ann);
        expect(group.sent).to.have.length(2);
        expect(rows(...postsIn(group))).to.eql(['Ann ⬅️']);
      });
    }
  }

  it('a send that is still under way after many failed tries is not posted again', async () => {
    const { bot, world, group } = await scene(LAB, { started: false });
    const posting = {
      method: 'sendMessage',
      when: ({ request }) => request.message.startsWith('Lab'),
    };
    world.faults.refuse('INTERNAL', { ...posting, times: 10 }, 500);
    world.faults.delay(10 * MINUTE, posting);
    await bot.start(40 * MINUTE);
    expect(postsIn(group)).to.have.length(1);
  });

  it('a post that was sent unseen and then deleted is replaced', async () => {
    const { bot, world, group } = await scene(LAB, {
      started: false,
      switches: { repeatIsError: true },
    });
    world.faults.after(() => bot.die(), { method: 'sendMessage' });
    await bot.start();
    group.sent[0].delete();
    await bot.start(15 * MINUTE);
    expect(postsIn(group).map(({ deleted }) => deleted)).to.eql([true, false]);
  });
});
