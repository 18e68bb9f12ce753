import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { LAB, callsOf, notesOf, useScenes } from '../../support/scene.js';

describe('a group of the settings that the account is not in', () => {
  const scene = useScenes();

  for (const stoppedPushes of [undefined, 'all']) {
    it(`is searched for once, and found when it is joined (pushes stopped: ${stoppedPushes})`, async () => {
      const { bot, world, ann } = await scene(LAB, { started: false });
      for (let count = 0; count < 350; count++) world.group(`Chat ${count}`).say(ann, 'hello');
      world.faults.stoppedPushes = stoppedPushes;
      bot.groups.push('Club');
      await bot.start(6 * HOUR);
      expect(
        callsOf(world, 'getDialogs').filter(({ request }) => request.offsetDate),
      ).to.have.length(3);
      expect(notesOf(world).filter((text) => text.includes('Club'))).to.have.length(1);
      world.group('Club').say(ann, 'welcome');
      await bot.pass(15 * MINUTE);
      expect(bot.engine.status().groups.map(({ title }) => title)).to.eql(['Physics', 'Club']);
    });
  }
});
