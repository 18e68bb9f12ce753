import { expect } from 'chai';
import { statsOf } from '../../../src/history/stats.js';
import { DAY, MINUTE } from '../../../src/time.js';
import { noticesIn, postsIn, rows, said, under } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';

const game = (...lines) =>
  ['#queue', 'timezone: UTC', 'event: Game', 'when: every Mon 18:00', ...lines].join('\n');
const TWO = ['role: ⚡ Field, 2', 'role: 🏆 Goalkeeper, 1'];
const inRole = ({ text }, name) =>
  under(
    { text },
    text.split('\n').find((line) => line.includes(` ${name} · `) && !line.startsWith('✏️')),
  );

describe('a list with roles', () => {
  const scene = useScenes();

  it('has a heading for each role, one waiting part, and rows numbered straight through', async () => {
    const { post, react, ann, bob, cat, dan, eve } = await scene(game(...TWO));
    expect(inRole(post, 'Field')).to.eql(['Nobody yet']);
    await react(post, '🏆', ann, bob);
    await react(post, '👍', cat, dan, eve);
    expect(post.text).to.equal(`Game
Monday 4 January, 18:00 · 3 of 3 places

⚡ Field · 2 of 2 places
1. Cat
2. Dan

🏆 Goalkeeper · 1 of 1 place
3. Ann

Waiting
4. Bob · ⏳ 🏆 Goalkeeper
5. Eve · ⏳ any role

⚡ Field · 🏆 Goalkeeper · 👍 any role · 🤔 maybe · 👎 not coming · remove your reaction to leave`);
  });

  it('gives a freed place to the first who waits for that role or for any', async () => {
    const { bot, group, post, react, ann, bob, cat, dan, eve } = await scene(game(...TWO));
    await react(post, '🏆', ann, bob);
    await react(post, '👍', cat, dan, eve);
    await react(post, undefined, cat);
    await bot.pass(2 * MINUTE);
    expect(rows(post)).to.eql(['Dan', 'Eve', 'Ann', 'Bob · ⏳ 🏆 Goalkeeper']);
    expect(noticesIn(group).map(said)).to.eql(['You got a place (⚡ Field): Eve']);
  });

  it('keeps the old place of someone who switches to a full role, until their turn comes', async () => {
    const { bot, group, post, react, ann, bob, cat, dan, eve } = await scene(game(...TWO));
    await react(post, '🏆', ann);
    await react(post, '⚡', bob, cat, dan);
    await react(post, '🏆', bob, eve);
    expect(inRole(post, 'Field')).to.eql(['Bob · ⏳ 🏆 Goalkeeper', 'Cat']);
    await react(post, '👎', ann);
    await bot.pass(2 * MINUTE);
    expect(rows(post)).to.eql(['Cat', 'Dan', 'Bob', 'Eve · ⏳ 🏆 Goalkeeper']);
    expect(noticesIn(group).map(said).join()).to.include('Your role is now 🏆 Goalkeeper: Bob');
  });

  it('switches at once and in silence where there is room, or two want each other’s role', async () => {
    const { group, post, react, ann, bob, cat } = await scene(game(...TWO));
    await react(post, '👍', ann, bob);
    await react(post, '🏆', ann);
    await react(post, '👍', cat);
    expect(rows(post)).to.eql(['Bob', 'Cat', 'Ann']);
    expect(noticesIn(group)).to.eql([]);
    await react(post, '🏆', bob);
    await react(post, '⚡', ann);
    expect(rows(post)).to.eql(['Cat', 'Ann', 'Bob']);
  });

  it('caps the total by `capacity`, and keeps a guest in the host’s role', async () => {
    const { post, react, ann, bob, cat } = await scene(
      game('role: ⚡ Field', 'role: 🏆 Goalkeeper, 2', 'capacity: 3', 'guests: 1'),
    );
    await react(post, '🏆', ann);
    await react(post, '🤝', ann);
    await react(post, '⚡', bob, cat);
    expect(post.text).to.include(
      '⚡ Field · 1\n1. Bob\n\n🏆 Goalkeeper · 2 of 2 places\n2. Ann +1',
    );
    expect(under(post, 'Waiting')).to.eql(['Cat · ⏳ ⚡ Field']);
  });

  it('picks an emoji that the group allows, and keeps it across a restart', async () => {
    const allowed = ['👍', '🤔', '👎', '🍌', '🌭'];
    const { bot, post, react, ann } = await scene(game('role: Early', 'role: Late'), {
      group: { reactions: allowed },
    });
    await bot.kill();
    await bot.start();
    await react(post, '🌭', ann);
    expect(post.text).to.include('🍌 Early · 0\nNobody yet\n\n🌭 Late · 1\n1. Ann');
  });

  it('follows a role that an edit renames, shrinks or removes', async () => {
    const { group, post, react, edit, ann, bob, cat } = await scene(game(...TWO));
    await react(post, '⚡', ann, bob);
    await react(post, '🏆', cat);
    await edit(game('role: 🏆 Keeper, 1', 'role: ⚡ Outfield, 2'));
    expect([inRole(post, 'Keeper'), inRole(post, 'Outfield'), noticesIn(group)]).to.eql([
      ['Cat'],
      ['Ann', 'Bob'],
      [],
    ]);
    await edit(game('role: 🏆 Keeper, 1', 'role: ⚡ Outfield, 1'));
    expect(under(post, 'Waiting')).to.eql(['Bob · ⏳ ⚡ Outfield']);
    await edit(game('role: ⚡ Outfield, 2'));
    expect(rows(post)).to.eql(['Ann', 'Cat', 'Bob · ⏳ ⚡ Outfield']);
  });

  it('remembers the role of someone who came after the close', async () => {
    const { post, react, say, teacher, ann } = await scene(game(...TWO));
    await say(teacher, '/q close');
    await react(post, '🏆', ann);
    await say(teacher, '/q reopen');
    expect(inRole(post, 'Goalkeeper')).to.eql(['Ann']);
  });

  it('lets an organizer move someone to a role or a row', async () => {
    const { post, react, say, teacher, ann, bob, cat } = await scene(game(...TWO));
    await react(post, '⚡', ann, bob, cat);
    await say(teacher, '/q move Ann to goalkeeper');
    expect(rows(post)).to.eql(['Bob', 'Cat', 'Ann']);
    expect((await say(teacher, '/q move Bob 🏆'))[0].text).to.include('🏆 Goalkeeper has no room');
    await say(teacher, '/q move Bob 3');
    expect(rows(post)).to.eql(['Cat', 'Bob', 'Ann · ⏳ 🏆 Goalkeeper']);
  });

  it('rebuilds roles and their lines after a lost database', async () => {
    const { bot, post, react, ann, bob, cat, dan, eve } = await scene(game(...TWO));
    await react(post, '🏆', ann, bob);
    await react(post, '👍', cat, dan, eve);
    await react(post, '🏆', cat);
    const before = post.text;
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(post.text).to.equal(before);
    await react(post, undefined, ann);
    expect(inRole(post, 'Goalkeeper')).to.eql(['Bob']);
  });

  it('rebuilds the roles that `/q change` gave one date', async () => {
    const { bot, post, react, say, teacher, ann, bob } = await scene(game());
    await react(post, '👍', ann);
    await say(teacher, `/q change ${TWO.join('\n')}`);
    await react(post, '🏆', bob);
    const before = post.text;
    expect([inRole(post, 'Field'), inRole(post, 'Goalkeeper')]).to.eql([['Ann'], ['Bob']]);
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    expect(post.text).to.equal(before);
  });

  it('carries roles over to the post that follows after 48 hours', async () => {
    const config = game(...TWO, 'opens: 6 days').replace('Mon', 'Fri');
    const { bot, group, post, react, ann, bob } = await scene(config, { group: { kind: 'basic' } });
    await react(post, '🏆', ann, bob);
    await bot.pass(2 * DAY);
    const next = postsIn(group)[1];
    await react(next, '👍', bob);
    expect(rows(next)).to.eql(['Ann', 'Bob · ⏳ 🏆 Goalkeeper']);
    await react(next, '⚡', ann);
    expect([inRole(next, 'Field'), inRole(next, 'Goalkeeper')]).to.eql([['Ann'], ['Bob']]);
  });

  it('numbers a newcomer after the start by their role, and counts roles in the statistics', async () => {
    const { bot, post, react, ann, bob } = await scene(game(...TWO));
    await react(post, '🏆', ann);
    await bot.until('2027-01-04T18:05:00');
    await react(post, '⚡', bob, ann);
    expect(post.text).to.include('1. Bob\n\n🏆 Goalkeeper · 1 of 1 place\n2. Ann\n');
    const lists = Object.values((await bot.store.load()).occurrences);
    expect(statsOf(lists, bot.clock.now()).map(({ roles }) => roles)).to.eql([
      { Goalkeeper: 1 },
      { Field: 1 },
    ]);
  });
});
