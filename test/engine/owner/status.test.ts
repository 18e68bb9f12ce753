import { expect } from 'chai';
import { describeGroups, timeOfProblem } from '../../../src/engine/engine.js';
import { MINUTE } from '../../../src/time.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';

const standings = (bot) => bot.engine.status().problems.map(({ standing }) => standing);

describe('the status', () => {
  const scene = useScenes();

  it("is described in the group's own time, and keeps UTC in its fields", async () => {
    const { bot, edit } = await scene(LAB.replace('UTC', 'Asia/Tokyo').replace('12:00', '21:00'));
    await edit('#queue\ntimezone: UTC\nevent: Lab\nwen: x');
    const { groups, problems } = bot.engine.status();
    expect(groups[0].lists[0].starts).to.equal('2027-01-04T12:00:00Z');
    expect(describeGroups(groups)[0])
      .to.include('times in Asia/Tokyo')
      .and.include('Lab, 2027-01-04 21:00: open');
    expect(timeOfProblem(problems[0], groups)).to.equal('2027-01-04 18:00 Asia/Tokyo');
  });

  it('counts the places of each role, and of times to book', async () => {
    const game = await scene(`${LAB}\nrole: ⚡ Field\nrole: 🏆 Goal, 1`);
    await game.react(game.post, '🏆', game.ann, game.bob);
    const { groups } = game.bot.engine.status();
    expect(groups[0].lists[0].roles).to.eql([
      { name: 'Field', people: 0, capacity: null },
      { name: 'Goal', people: 1, capacity: 1 },
    ]);
    expect(describeGroups(groups)[0]).to.include('1 waiting, Field 0, Goal 1 of 1');

    const viva = await scene(`${LAB}-13:00\nkind: slots\nslot: 15 min\nbreak: 12:30-12:45`);
    await viva.react(viva.post, '👍', viva.ann);
    expect(viva.bot.engine.status().groups[0].lists[0]).to.include({
      kind: 'slots',
      people: 1,
      capacity: 3,
    });
  });

  it('calls a config fixed once it is, and only its latest mistake current', async () => {
    const { bot, edit } = await scene();
    await edit(LAB.replace('when', 'wen'));
    expect(standings(bot)).to.eql(['current']);
    await edit(`${LAB}\ncapasity: 3`);
    expect(standings(bot)).to.eql(['current', 'past']);
    await edit(LAB);
    expect(standings(bot)).to.eql(['fixed', 'fixed']);
    await edit(`${LAB}\ncapasity: 3`);
    expect(standings(bot)[0]).to.equal('current');
  });

  it('calls a pause fixed once the group goes on', async () => {
    const { bot, group } = await scene();
    group.set({ reactions: [] });
    await bot.pass(20 * MINUTE);
    expect(standings(bot)).to.eql(['current']);
    group.set({ reactions: 'all' });
    await bot.pass(20 * MINUTE);
    expect(standings(bot)).to.eql(['fixed']);
  });

  it("calls a restriction fixed once it is lifted, and spells its note's hint for the owner", async () => {
    const { bot, world, post, react, ann } = await scene(LAB, { command: 'npx queuebot' });
    world.faults.refuse('PEER_FLOOD', { method: 'editMessage' });
    await react(post, '👍', ann);
    expect(standings(bot)).to.eql(['current']);
    expect(notesOf(world).at(-1)).to.include('"npx queuebot resume"');
    await bot.engine.resume();
    expect(standings(bot)).to.eql(['fixed']);
  });

  it('calls a wrong entry of QUEUEBOT_GROUPS fixed once it is taken out', async () => {
    const { bot } = await scene(LAB, { started: false });
    bot.groups.push('Nowhere', 'Elsewhere');
    await bot.start();
    expect(standings(bot)).to.eql(['current', 'current']);
    await bot.kill();
    bot.groups.pop();
    await bot.start();
    const current = bot.engine.status().problems.filter(({ standing }) => standing === 'current');
    expect(current.map(({ text }) => /"(\w+)"/.exec(text)[1])).to.eql(['Nowhere']);
    expect(standings(bot)).to.include('fixed');
  });
});
