import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { MINUTE } from '../../src/time.js';
import { billsIn } from '../support/bills.js';
import { answersIn, postsIn, rows } from '../support/chat.js';
import { useStages } from './support/program.js';
import { startStory } from './support/story.js';

const CONFIG = `#queue
timezone: UTC
event: Football
when: every day 10:00-11:00
kind: attendance
opens: 2 hours
cost: 30 EUR`;

describe('a season whose home is lost', () => {
  const createStage = useStages();

  /** Monday's game is played and half paid. Tuesday's list is open, in an order of the captain's. */
  async function midSeason() {
    const stage = await createStage();
    const { world, server } = stage;
    const [captain, ann, bob] = ['Captain', 'Ann', 'Bob'].map((name) => world.user(name));
    const group = world.group('Football club', { admins: [captain] });
    group.say(captain, CONFIG).pin();
    const story = await startStory(stage, group);
    const { sees, skipTo, nextPost, shows } = story;
    const monday = await nextPost(0);
    for (const person of [ann, bob]) monday.react(person, '👍');
    await shows(monday, ['Ann', 'Bob']);
    await skipTo('2027-01-04T11:01');
    const bill = await sees(() => billsIn(group)[0]);
    group.say(ann, '/q paid', { replyTo: bill });
    await sees(() => bill.text.includes('✅ Ann'));
    await skipTo('2027-01-05T08:00');
    const open = await nextPost(1);
    for (const person of [ann, bob]) open.react(person, '👍');
    await shows(open, ['Ann', 'Bob']);
    group.say(captain, '/q move Bob 1');
    await shows(open, ['Bob', 'Ann']);
    await server.advance(MINUTE);
    const history = async () => JSON.parse((await stage.run('export --format json')).stdout).lists;
    const loseHome = () => rmSync(join(stage.home, 'data'), { recursive: true });
    return { ...stage, ...story, group, captain, open, history, loseHome };
  }

  it('comes back with every debt, order and past list, from nothing but a login', async function () {
    this.timeout(120_000);
    const { world, group, captain, open, program, start, run, sees, history, loseHome } =
      await midSeason();
    const before = await history();
    expect(before).to.have.length(2);
    expect((await program.stop()).code).to.equal(0);
    loseHome();

    const sent = group.sent.length;
    await start().says(/Restored “Football club” from the copy in Saved Messages/);
    expect(await history()).to.eql(before);
    open.react(world.user('Cat'), '👍');
    await sees(() => rows(open).join() === 'Bob,Ann,Cat');
    group.say(captain, '/q owed');
    await sees(() => group.sent.length > sent);
    expect(answersIn(group).at(-1).text).to.include('Bob: €15.00').and.not.include('Ann');
    expect([group.sent.length, postsIn(group).length]).to.eql([sent + 1, 2]);
    for (const command of ['status', 'doctor'])
      expect((await run(command)).stdout)
        .to.include('The copy in Saved Messages is')
        .and.include('copy on disk is');
    expect(world.saved.files[0].file.bytes.length).to.be.below(10_000);
    expect(world.journal.violations).to.eql([]);
  });

  it('asks at a terminal, and `restore` takes the file from Saved Messages', async function () {
    this.timeout(120_000);
    const { world, home, program, terminal, run, history, loseHome } = await midSeason();
    const before = await history();
    writeFileSync(join(home, 'junk'), 'no copy');
    expect((await run('restore junk')).stderr).to.include('Stop it first');
    await program.stop();
    loseHome();
    expect((await run('doctor')).stdout).to.include('Saved Messages has a copy');
    const asking = await terminal('start');
    await asking.answer(/Go on from it here\?/, 'y');
    await asking.says(/serving Football club/);
    await asking.stop();

    writeFileSync(join(home, 'data', 'queuebot.sqlite'), 'no database'.repeat(99));
    for (const command of ['doctor', 'status', 'export', 'backup other.sqlite']) {
      const { code, output } = await run(command);
      expect([code, /damaged.*restores the newest copy/.test(output)], command).to.eql([1, true]);
    }

    writeFileSync(join(home, 'copy.gz'), world.saved.files[0].file.bytes);
    const refused = await run('restore junk');
    expect([refused.code, refused.stderr.includes('Nothing was changed')]).to.eql([1, true]);
    expect((await run('restore copy.gz')).stdout).to.include('is kept as');
    expect(await history()).to.eql(before);
  });

  for (const name of ['1.sqlite', '2.sqlite']) {
    it(`a home of a released format is read as it is, and copied before its upgrade (${name})`, async function () {
      this.timeout(120_000);
      const { home, run } = await createStage({ loggedIn: false });
      mkdirSync(join(home, 'data'));
      copyFileSync(
        new URL(`../fixtures/formats/${name}`, import.meta.url),
        join(home, 'data', 'queuebot.sqlite'),
      );
      const before = (await run('export --format csv')).stdout;
      expect(before).to.include('Ann');
      expect((await run('resume')).code).to.equal(0);
      const copies = readdirSync(join(home, 'data', 'copies'));
      expect(copies.map((copy) => copy.replace(/^.*Z-/, ''))).to.eql(['before-upgrade.sqlite']);
      expect((await run('export --format csv')).stdout).to.equal(before);
      expect((await run(['restore', join('data', 'copies', copies[0])])).code).to.equal(0);
      expect((await run('export --format csv')).stdout).to.equal(before);
    });
  }
});
