import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { SECOND } from '../../src/time.js';
import { useStages } from './support/program.js';

describe('the message that says queuebot is not running', () => {
  const createStage = useStages();

  for (const command of ['logout', 'groups remove Lab']) {
    for (const state of [
      'runs',
      'is stopped',
      ...(command === 'logout' ? ['has lost its data'] : []),
    ]) {
      it(`goes with "${command}" while queuebot ${state}`, async () => {
        const { world, server, home, start, run } = await createStage();
        const lab = world.group('Lab');
        lab.say(world.owner, '#queue\ntimezone: UTC\nevent: Lab\nwhen: 2027-02-01 12:30').pin();
        await run('groups add Lab');
        const bot = start();
        await bot.until(() => lab.sent.some(({ text }) => text.startsWith('📅')));
        await server.advance(30 * SECOND);
        await bot.until(() => world.scheduled.waiting.length > 0);
        if (state !== 'runs') await bot.stop();
        if (state === 'has lost its data') rmSync(join(home, 'data'), { recursive: true });
        expect(world.scheduled.waiting).to.have.length(1);
        const { code, output } = await run(command);
        expect([code, world.scheduled.waiting], output).to.eql([0, []]);
      });
    }
  }
});
