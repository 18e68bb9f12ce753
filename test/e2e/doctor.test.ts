import { appendFileSync, chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { SECOND } from '../../src/time.js';
import { postsIn } from '../support/chat.js';
import { useStages } from './support/program.js';
import { until } from './support/until.js';

const CONFIG = '#queue\ntimezone: UTC\nevent: Lab\nwhen: 2027-06-01 12:30';

describe('queuebot doctor', () => {
  const createStage = useStages();

  it('names all that an empty home lacks', async () => {
    const { code, stdout } = await (await createStage({ loggedIn: false })).run('doctor');
    expect(code).to.equal(2);
    for (const fix of ['TELEGRAM_API_ID', 'TELEGRAM_API_HASH', 'queuebot login']) {
      expect(stdout).to.include(fix);
    }
  });

  it('finds a home that cannot be written to', async () => {
    const { home, run } = await createStage();
    writeFileSync(join(home, 'data'), '');
    const { code, stdout } = await run('doctor');
    expect(stdout).to.match(/PROBLEM.*data is not a folder/);
    expect(code).to.equal(2);
  });

  it('finds a home that this user may not write to', async function () {
    // Root may write anywhere.
    if (process.getuid?.() === 0) this.skip();
    const { home, run } = await createStage();
    chmodSync(home, 0o500);
    const { code, stdout } = await run('doctor').finally(() => chmodSync(home, 0o700));
    expect(stdout).to.include(`cannot write to ${home}`);
    expect(code).to.equal(2);
  });

  it('finds each fault of the machine, the account and the groups, and writes nothing', async () => {
    const { world, home, run } = await createStage();
    const muted = world.group('Muted', { reactions: [], slowMode: 30_000 });
    muted.mute();
    muted.say(world.user('Ann'), CONFIG).pin();
    const broken = world.group('Broken', { kind: 'basic' });
    broken.say(world.owner, CONFIG.replace('when', 'wen')).pin();
    world.reactionNotifications = 'nobody';
    chmodSync(join(home, 'sessions', 'queuebot.session'), 0o644);
    appendFileSync(join(home, '.env'), 'QUEUEBOT_GROUPS=Muted,Broken\nLOG_LEVL=debug\n');

    const { code, stdout } = await run('doctor');
    expect(code).to.equal(1);
    const findings = [
      ...['Did you mean LOG_LEVEL', 'chmod 600', 'notifications are off', 'may not write'],
      ...['Reactions are off', 'one message in 30 s', 'is ignored', 'No config is pinned'],
      ...['48 hours', 'Config, line 4'],
    ];
    for (const finding of findings) expect(stdout).to.include(finding);
    expect(world.journal.writes).to.eql([]);
  });

  it('says whether pushes are trusted, and fails while a request keeps failing', async () => {
    const { world, server, start, run } = await createStage();
    const lab = world.group('Lab', { ownerIsAdmin: true });
    lab.say(world.owner, '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 20:00').pin();
    await start('start', { env: { QUEUEBOT_GROUPS: lab.id } }).says(/posted/);
    expect((await run('doctor')).stdout).to.include('Reactions are polled for until');

    world.faults.refuse('INTERNAL', { method: 'editMessage', times: Infinity }, 500);
    postsIn(lab)[0].react(world.user('Ann'), '👍');
    // A skip in time before the push has been read would make the push look late.
    await until(() => world.journal.calls.some(({ method }) => method === 'messages.editMessage'));
    await until(() =>
      server.advance(5 * SECOND).then(() => world.saved.sent.some(({ file }) => !file)),
    );
    const { code, stdout } = await run('doctor');
    expect(stdout).to.match(/PROBLEM.*Editing a post has failed for five minutes/);
    expect(stdout).to.include('Pushes are trusted, for messages and for reactions.');
    expect(code).to.equal(1);
    expect(JSON.parse((await run('status --json')).stdout).requests.edit).to.be.above(5);
  });

  it('works beside a running process, and posts a live test only where chosen and agreed', async () => {
    const { world, server, start, run } = await createStage();
    const lab = world.group('Lab', { ownerIsAdmin: true });
    const family = world.group('Family');
    lab.say(world.owner, CONFIG).pin();
    const bot = start('start', { env: { QUEUEBOT_GROUPS: lab.id } });
    await bot.says(/serving Lab/);
    const tests = () => lab.sent.filter(({ text }) => text.includes('test of queuebot'));

    const [healthy, elsewhere, declined] = await Promise.all([
      run('doctor'),
      run('doctor --live Family', { input: 'y\n' }),
      run('doctor --live Lab', { input: '\n' }),
    ]);
    expect(healthy.code, healthy.output).to.equal(0);
    expect([elsewhere.code, declined.code]).to.eql([2, 1]);
    expect([...family.sent, ...tests()]).to.eql([]);

    const live = start('doctor --live Lab', { input: 'y\n' });
    const inSaved = (messages) => messages.filter(({ text }) => /A test.* of queuebot/.test(text));
    await until(() => server.advance(SECOND).then(() => /react to it/.test(live.output)));
    expect([inSaved(world.saved.sent).length, inSaved(world.rang).length]).to.eql([2, 1]);
    expect(inSaved(world.saved.sent)[0].history).to.have.length(2);
    expect(inSaved(world.saved.messages)).to.eql([]);
    tests()[0].react(world.owner, '👍');
    await live.says(/Now change/);
    expect(tests()).to.have.length(1);
    expect(world.logins.active).to.have.length(1);
  });
});
