import { expect } from 'chai';
import { SECOND } from '../../src/time.js';
import { postsIn, rows } from '../support/chat.js';
import { seeded } from '../support/seeded.js';
import { API_HASH, useStages } from './support/program.js';
import { startStory } from './support/story.js';

const CONFIG = `{
  "timezone": "Europe/Kyiv",
  "events": [{ "name": "Seminar", "initial_date": "04-01-2027 13:00:00 +0200",
    "periodicity": { "days": "2 + 3 * (n % 2)" }, "offset": { "hours": "1" } }]
}`;

describe('the main job', () => {
  const createStage = useStages();

  it('goes from no login to a list that is right after a restart', async () => {
    const env = { TELEGRAM_API_ID: '1', TELEGRAM_API_HASH: API_HASH };
    const stage = await createStage({ loggedIn: false, env });
    const { world, server } = stage;
    const [teacher, ann, bob, cat, dan] = ['Teacher', 'Ann', 'Bob', 'Cat', 'Dan'].map((name) =>
      world.user(name),
    );
    const group = world.group('Physics', { kind: 'basic', admins: [teacher] });

    const owner = await stage.terminal('start');
    await owner.answer(/Phone number/, '+1 555 555 0100');
    await owner.answer(/Code:/, world.account.code);
    await owner.answer(/Which group/, 'Physics');
    await owner.says(/waiting for an admin to pin a config/);
    group.say(teacher, CONFIG, { typed: true }).pin();
    await owner.until(() =>
      group.sent[0]?.text.includes('Monday 4 January, 13:00; Saturday 9 January, 13:00'),
    );

    await server.advance(Date.parse('2027-01-04T09:59:59Z') - world.clock.now());
    const post = await owner.until(() => postsIn(group)[0]);
    expect(post.date).to.be.at.least(Date.parse('2027-01-04T10:00:00Z'));
    const shows = (...expected) => owner.until(() => rows(post).join() === expected.join());
    for (const person of [ann, bob, cat, dan]) post.react(person, '👍');
    await shows('Ann ⬅️', 'Bob', 'Cat', 'Dan');
    post.react(ann, '😴');
    post.react(bob, '👌');
    await shows('⬇️ Ann', '🆗 Bob', 'Cat ⬅️', 'Dan');

    expect((await owner.stop('SIGTERM')).code).to.equal(0);
    post.unreact(cat);
    await (
      await startStory(stage, group, /serving Physics/)
    ).shows(post, ['⬇️ Ann', '🆗 Bob', 'Dan ⬅️']);
    expect([group.sent.length, world.journal.violations]).to.eql([2, []]);
  });

  it('posts nothing twice and keeps every place through SIGKILL at random moments', async function () {
    this.timeout(90_000);
    const stage = await createStage({ switches: { repeatIsError: true } });
    const { world, server } = stage;
    const random = seeded(4);
    const teacher = world.user('Teacher');
    const group = world.group('Physics', { admins: [teacher] });
    const events = [1, 2, 3].map((n) => `event: Lab ${n}\nwhen: every Mon 1${n}:00`);
    group.say(teacher, `#queue\ntimezone: UTC\n${events.join('\n')}`).pin();

    const names = [];
    for (let kills = 0; kills < 6; kills++) {
      const program = stage.start('start', { env: { QUEUEBOT_GROUPS: group.id } });
      // Either just as Telegram has taken a write, before its answer, or some time after one.
      const kill = () => program.stop('SIGKILL');
      world.faults.after(() => (kills % 2 ? setTimeout(kill, random.between(0, 30)) : kill()), {
        kind: 'write',
      });
      await program.until(() => program.code);
      // Each start reads the history, and six in half a minute would draw a flood wait.
      await server.advance(30 * SECOND);
      if (postsIn(group).length === 0) continue;
      names.push(`Person ${names.length}`);
      postsIn(group)[0].react(world.user(names.at(-1)), '👍');
    }
    const { shows, sees } = await startStory(stage, group, /serving Physics/);
    await shows(postsIn(group)[0], names.with(0, 'Person 0 ⬅️'));
    await sees(() => group.sent.length >= 4);
    expect(group.sent.map(({ text }) => text.slice(0, 5))).to.have.members([
      'Lab 1',
      'Lab 2',
      'Lab 3',
      '📅 Sc',
    ]);
  });
});
