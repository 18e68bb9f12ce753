import { expect } from 'chai';
import { checkGroup } from '../../../src/cli/doctor/group.js';
import { createWorld, openDoor, virtualClock } from '../../../src/trial/sandbox/index.js';
import { createGateway } from '../../../src/telegram/create-gateway.js';
import { LAB } from '../../support/scene.js';

describe('doctor, in a group where members may not react', () => {
  it('names the permission', async () => {
    const world = createWorld({ clock: virtualClock() });
    const account = {
      gateway: createGateway(openDoor(world)),
      ownerId: world.owner.id,
      editLimit: 0,
    };
    const findings = await checkGroup(account, world.group('Lab', { membersCanReact: false }));
    expect(findings.find(({ text }) => text.includes('Permissions')).level).to.equal('problem');
  });
});

describe('doctor, in a group that became a supergroup', () => {
  for (const known of ['old', 'new']) {
    it(`finds the config that stayed behind, from the ${known} id`, async () => {
      const world = createWorld({ clock: virtualClock() });
      const teacher = world.user('Teacher');
      const old = world.group('Physics', { kind: 'basic', admins: [teacher] });
      old.say(teacher, LAB).pin();
      const chats = { old, new: old.upgrade() };
      const gateway = createGateway(openDoor(world));
      const account = { gateway, ownerId: world.owner.id, editLimit: 0 };
      const findings = await checkGroup(account, chats[known]);
      expect(findings.map(({ text }) => text)).to.include(
        'The pinned config is valid, with 1 event.',
      );
    });
  }
});
