import { expect } from 'chai';
import { checkNotifications } from '../../../src/cli/doctor/notifications.js';
import { scene } from '../../trial/sandbox/support.js';

describe('doctor, on reaction notifications', () => {
  it('says what "everyone" gains and costs, unless it is set', async () => {
    const { world, gateway } = scene();
    expect((await checkNotifications(gateway)).level).to.equal('ok');
    for (const [setting, words] of Object.entries({
      contacts: 'contacts only',
      nobody: 'are off',
    })) {
      world.reactionNotifications = setting;
      const { level, text } = await checkNotifications(gateway);
      expect(level).to.equal('note');
      expect(text)
        .to.include(words)
        .and.match(/fewer requests.*The cost/);
    }
  });
});
