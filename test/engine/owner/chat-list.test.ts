import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { callsOf, notesOf, useScenes } from '../../support/scene.js';

describe("the owner's commands, with no push", () => {
  const scene = useScenes();
  const served = ({ engine }) => engine.status().groups.map(({ title }) => title);

  for (const kind of ['basic', 'supergroup']) {
    for (const chatter of [0, 30]) {
      it(`/q on is found within 15 minutes in a ${kind} group, under ${chatter} messages`, async () => {
        const { bot, world, teacher, ann } = await scene();
        const club = world.group('Club', { kind, admins: [teacher] });
        club.say(teacher, 'hello');
        await bot.pass(HOUR);
        world.faults.stoppedPushes = 'all';
        club.say(world.owner, '/q on');
        for (let count = 0; count < chatter; count++) club.say(ann, 'hello');
        await bot.pass(15 * MINUTE);
        expect(served(bot)).to.eql(['Physics', 'Club']);
      });
    }
  }

  it('/q status in Saved Messages is answered once', async () => {
    const { bot, world } = await scene();
    world.faults.stoppedPushes = 'all';
    world.saved.say(world.owner, '/q status');
    await bot.pass(5 * MINUTE);
    await bot.start(HOUR);
    expect(notesOf(world).filter((text) => text.includes('running'))).to.have.length(1);
  });

  it('are not looked for in groups where only others have written', async () => {
    const { bot, world, ann } = await scene();
    const other = world.group('Other');
    other.say(ann, 'hello');
    world.faults.stoppedPushes = 'all';
    await bot.pass(HOUR);
    world.journal.clear();
    for (let count = 0; count < 12; count++) {
      other.say(ann, '/q on');
      await bot.pass(10 * MINUTE);
    }
    expect(callsOf(world).filter(({ chat }) => chat === other.id)).to.eql([]);
    expect(served(bot)).to.eql(['Physics']);
  });
});
