import { expect } from 'chai';
import { useStages } from './support/program.js';

const CONFIG = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every day 12:30';

describe('queuebot groups', () => {
  const createStage = useStages();

  it('lists every group past the first page, marks the chosen, and lets one go', async () => {
    const { world, run } = await createStage();
    const basic = world.group('Sunday football', { kind: 'basic', archived: true });
    const lab = world.group('Lab \x1b[2J', { username: 'the_lab' });
    world.channel('News');
    for (let i = 0; i < 120; i++)
      world.privateChat(world.user(`Friend ${i}`)).say(world.owner, 'Hi');
    const env = { QUEUEBOT_GROUPS: '@the_lab' };
    const marked = async () =>
      [...(await run('groups', { env })).stdout.matchAll(/^(.) (-\d+)/gm)].map(([row]) => row);

    expect((await run('groups add sunday Football')).code).to.equal(0);
    expect(await marked()).to.have.members([`* ${basic.id}`, `* ${lab.id}`]);
    expect((await run(`groups remove ${basic.id}`)).code).to.equal(0);
    const { stdout } = await run('groups');
    expect(stdout)
      .to.include(`  ${basic.id}`)
      .and.not.match(/News|Friend/)
      .and.not.include('\x1b');
    expect(world.journal.writes).to.eql([]);
  });

  it('takes a part of a title, and offers a config only for the first group', async () => {
    const { world, run } = await createStage({ env: { TZ: 'Europe/Kyiv' } });
    const [physics] = ['Physics 101', 'Chess'].map((title) => world.group(title));
    const exact = await run('groups list', { env: { QUEUEBOT_GROUPS: 'physics' } });
    expect(exact.stdout).to.include(`  ${physics.id}`).and.include('in no group "physics"');
    const first = await run('groups add physics');
    expect(first.stdout)
      .to.include('Chose Physics 101')
      .and.include('\n#queue\ntimezone: Europe/Kyiv\n');
    expect((await run('groups add ches')).stdout)
      .to.include('Chose Chess')
      .and.not.include('timezone');
  });

  it('picks several groups by number, and says when the config that it offered is pinned', async () => {
    const { world, terminal } = await createStage();
    const groups = ['Lab A', 'Lab B', 'Lab C'].map((title) => world.group(title));
    const program = await terminal('start');
    await program.answer(/Which group/, '99');
    await program.answer(/ends at 3[^]*Which group/, '2,3');
    const [, title, config] = await program.says(
      /Chose[^]*Chose[^]*Send this to (Lab .)[^]*?(#queue[^]*18:00)/,
    );
    await program.says(/serving/);
    groups
      .find(({ name }) => name === title)
      .say(world.owner, config.replaceAll('\r', ''))
      .pin();
    await program.says(new RegExp(`Found the config pinned in ${title}`));
  });

  it('adds a group to a running process, over its connection', async () => {
    const { world, start, run } = await createStage();
    const [first, lab] = ['First', 'Lab'].map((title) => world.group(title));
    lab.say(world.owner, CONFIG).pin();
    const bot = start('start', { env: { QUEUEBOT_GROUPS: first.id } });
    await bot.says(/serving First/);

    const unknown = await run('groups add Nowhere');
    expect(unknown.code).to.equal(2);
    expect(unknown.stderr).to.include('"npx queuebot groups"');
    expect((await run(`groups add ${lab.id}`)).code).to.equal(0);
    await bot.until(() => lab.sent.some(({ text }) => text.includes('👍')));
    expect(world.journal.calls.filter(({ method }) => method.endsWith('getState'))).to.have.length(
      1,
    );
    expect(world.logins.active).to.have.length(1);
  });
});
