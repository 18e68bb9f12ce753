import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { noticesIn, notified, rows } from '../../support/chat.js';
import { callsOf, notesOf, useScenes } from '../../support/scene.js';
import { cellsIn, EDITABLE, jump, postOf, weekly } from '../weeks.js';

const unanswered = ({ text }) => /^No answer \(\d+\): (.*)$/m.exec(text)?.[1];

describe('members', () => {
  const scene = useScenes();

  /** The people whom `cast` returns are in the group before queuebot starts. */
  async function staged(lines, cast, options = EDITABLE) {
    const set = await scene(weekly(...lines), { ...options, started: false });
    const people = cast(set);
    for (const one of people) set.group.join(one);
    await set.bot.start(20_000);
    return { ...set, people, post: postOf(set.group, 0) };
  }

  it('shows who has not answered, reminds them, and counts them', async () => {
    const { bot, group, post, react, say, teacher, people, ann, bob } = await staged(
      [
        'kind: attendance',
        'cost: 10 EUR',
        'remind: 5 min',
        'members: Ann, Bob, @cat_l, Li Dan, Out Sider',
      ],
      ({ world, ann, bob }) => [
        ann,
        bob,
        world.user('Cat', { username: 'cat_l' }),
        world.user('Dan Li'),
      ],
    );
    expect(post.history[0].text).to.not.match(/Ann|Cat/);
    expect(unanswered(post)).to.equal('Ann, Bob, Cat, Dan Li, Out Sider');
    await react(post, '👍', ann);
    await react(post, '👎', bob);
    expect(bot.engine.status().groups[0].lists[0]).to.include({ noAnswer: 3 });
    await bot.until('2027-01-04T09:06');
    expect(notified(...noticesIn(group))).to.eql(['Ann', 'Cat', 'Dan Li']);

    await say(teacher, '/q absent Dan, Cat');
    await say(teacher, '/q absent @cat_l');
    expect(unanswered(post)).to.equal('Cat, 🚫 Dan Li, Out Sider');
    await jump(bot, 0, 6);
    expect(rows(post)).to.eql(['Ann']);
    expect((await bot.store.bills())[0].payers).to.have.length(1);
    const [stats] = await say(teacher, '/q stats');
    expect(stats.text.split('\n').slice(1)).to.eql([
      'Ann: came 1 of 1 · average place 1',
      'Bob: came 0 of 1',
      'Cat: came 0 of 1 · no answer 1',
      'Dan Li: came 0 of 1 · absent 1',
      'Out Sider: came 0 of 1 · no answer 1',
    ]);

    await bot.engine.forget(people[3].id);
    expect(JSON.stringify(await bot.store.occurrences({}))).to.not.include(people[3].id);
    const [table] = await say(teacher, '/q export table');
    expect(cellsIn(table).map((cells) => cells.slice(0, 3).join())).to.eql([
      'name,username,2027-01-04',
      'Ann,,came',
      'Bob,,excused',
      'Cat,cat_l,no answer',
      'Out Sider,,no answer',
    ]);
  });

  it('takes everyone but bots from one request, and folds a crowd into one post', async () => {
    const { bot, world, group, post, people } = await staged(
      ['members: everyone except @teacher', 'remind: 5 min'],
      ({ world, crowd }) => [
        world.user('Robot', { bot: true }),
        ...crowd(190, (at) => `Person ${at} ${'long'.repeat(7)}`),
      ],
    );
    expect(post.text)
      .to.include('No answer (191)')
      .and.match(/and \d+ more\n/)
      .and.not.match(/Robot|Teacher/);
    expect(post.entities.map(({ type }) => type)).to.include('quote');
    group.leave(people[1]);
    world.journal.calls.length = 0;
    await bot.until('2027-01-04T09:07');
    expect(post.text).to.include('No answer (190)');
    expect(callsOf(world, 'etParticipants')).to.have.length.below(2);
    expect(noticesIn(group)).to.have.length(1);
    expect(notified(...noticesIn(group))).to.eql([]);
  });

  for (const [why, hiddenMembers, size] of [
    ['hides its members', true, 3],
    ['has over 200 members', false, 200],
  ]) {
    it(`says so if the group ${why}`, async () => {
      const options = { group: { kind: 'supergroup', hiddenMembers } };
      const { bot, world, post } = await staged(
        ['members: everyone'],
        ({ crowd }) => crowd(size),
        options,
      );
      await bot.pass(MINUTE);
      expect(post.text).to.include(why).and.not.include('No answer');
      expect(notesOf(world).filter((text) => text.includes(why))).to.have.length(1);
    });
  }

  it('does not take a group that was upgraded unseen for one that hides its members', async () => {
    const { bot, world, group } = await staged(['members: everyone'], ({ ann }) => [ann], {
      group: { kind: 'basic' },
    });
    await bot.kill();
    group.upgrade();
    await bot.start(MINUTE);
    expect(postOf(group.current, 0).text).to.include('No answer (3)');
    expect(notesOf(world).join()).to.not.include('hides');
  });

  it('knows named people by their answers where members are hidden', async () => {
    const { post, react, people } = await staged(
      ['members: @cat_l, Dan, Eve'],
      ({ world }) => [world.user('Cat', { username: 'cat_l' }), world.user('Dan Li')],
      { group: { kind: 'supergroup', hiddenMembers: true } },
    );
    await react(post, '👍', ...people);
    expect(unanswered(post)).to.equal('Eve');
  });

  it('reminds those with no answer on a list with slots', async () => {
    const { bot, group } = await staged(
      ['kind: slots', 'slot: 1 min', 'remind: 5 min', 'members: Ann'],
      ({ ann }) => [ann],
    );
    await bot.until('2027-01-04T09:09');
    expect(notified(...noticesIn(group))).to.eql(['Ann']);
  });

  it('takes any way of leaving as an answer, and a chosen name at once', async () => {
    const { post, react, say, ann, bob, cat, dan, eve } = await staged(
      ['members: Ann, Bob, Cat, Dan, Eva Stone'],
      ({ ann, bob, cat, dan, eve }) => [ann, bob, cat, dan, eve],
    );
    await react(post, '👍', cat, eve);
    await say(ann, '- ill', { replyTo: post });
    for (const who of [bob, cat]) expect(await say(who, '/q leave')).to.eql([]);
    await say(eve, '/q name Eva Stone');
    expect(unanswered(post)).to.equal(dan.name);
  });

  it('keeps one line for someone who leaves the group, in the order of the config', async () => {
    const { bot, group, post, react, say, teacher, people, ann } = await staged(
      ['kind: attendance', 'members: Wu Dan, Ann'],
      ({ world, ann }) => [world.user('Dan Wu'), ann],
    );
    await react(post, '👍', ...people);
    await jump(bot, 0, 1);
    await say(teacher, '/q absent Wu Dan');
    group.leave(people[0]);
    await jump(bot, 1, -30);
    await react(postOf(group, 1), '👍', ann);
    expect((await say(ann, '/q stats me'))[0].text).to.match(/^.*\nAnn: came 1 of 1 .*$/);
    await jump(bot, 1, 1);
    const [table] = await say(teacher, '/q export table');
    expect(
      cellsIn(table)
        .slice(1)
        .map((cells) => cells.slice(0, 4).join()),
    ).to.eql(['Dan Wu,,absent,no answer', 'Ann,,came,came']);
  });

  it('lets someone who stayed a maybe be marked absent', async () => {
    const { bot, post, react, say, teacher, ann, bob, cat } = await staged(
      ['kind: attendance', 'members: Ann, Bob, Cat'],
      ({ ann, bob, cat }) => [ann, bob, cat],
    );
    await react(post, '🤔', ann, bob);
    await react(post, '👍', cat);
    await jump(bot, 0, 1);
    expect(await say(teacher, '/q absent Ann')).to.eql([]);
    await jump(bot, 0, 6);
    const [, ...table] = cellsIn((await say(teacher, '/q export Lab table'))[0]);
    expect(table.map((cells) => cells[2])).to.eql(['absent', 'no answer', 'came']);
  });

  it('tells the owner of an exception that fits nobody', async () => {
    const { world } = await staged(['members: everyone except the tutor'], ({ ann }) => [ann]);
    expect(notesOf(world).join()).to.include('“the tutor” fits nobody');
  });
});
