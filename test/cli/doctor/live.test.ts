import { expect } from 'chai';
import { probe } from '../../../src/cli/doctor/live.js';
import { createWorld, openDoor, virtualClock } from '../../../src/trial/sandbox/index.js';
import { createGateway } from '../../../src/telegram/create-gateway.js';
import { MINUTE, SECOND } from '../../../src/time.js';

async function reportWith(switches, { reacts = true } = {}) {
  const clock = virtualClock();
  const world = createWorld({ clock, switches });
  const lab = world.group('Secret lab');
  const gateway = createGateway(openDoor(world));
  const steps = [
    [world.owner, '👍'],
    [world.owner, '🔥'],
    [world.user('Ann'), '👍'],
  ];
  const tell = () => clock.after(5 * SECOND, () => reacts && lab.sent[0].react(...steps.shift()));
  const group = await gateway.groupInfo(lab);
  const report = probe({ gateway, group, ownerId: world.owner.id, clock, tell });
  await clock.advance(10 * MINUTE);
  expect(lab.sent).to.have.length(1);
  expect(lab.sent[0].text).to.include('is over');
  expect(JSON.stringify(await report)).not.to.match(/Secret|Ann|\d{4}/);
  return report;
}

describe('the live test', () => {
  const differences = {
    oldestReactionsFirst: ['Order of the list', 'newest first', 'oldest first'],
    changedEmojiKeepsDate: ['A changed emoji gets a new date', 'yes', 'no'],
    noReactionsIsError: ['Reactions of a message with none', 'an empty list', 'MSG_ID_INVALID'],
    repeatIsError: ['Sending with the same random_id again', 'earlier', 'RANDOM_ID_DUPLICATE'],
    reactionsArriveAsEdits: ['A reaction came as an edit of the message', 'no', 'yes'],
    noReactionPushes: ['A reaction was pushed', 'yes', 'no'],
  };
  for (const [name, [question, off, on]] of Object.entries(differences)) {
    it(`tells whether ${name}`, async () => {
      expect((await reportWith({}))[question]).to.include(off);
      expect((await reportWith({ [name]: true }))[question]).to.include(on);
    });
  }

  it('ends by itself if the owner never reacts', async () => {
    expect((await reportWith({}, { reacts: false }))['Your reaction']).to.include('not seen');
  });
});
