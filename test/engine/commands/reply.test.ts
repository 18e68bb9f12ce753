import { expect } from 'chai';
import { DAY, MINUTE, SECOND } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { answersIn, noticesIn, notified, postsIn, rows } from '../../support/chat.js';
import { notesOf, useScenes, WEEK } from '../../support/scene.js';
import { seeded } from '../../support/seeded.js';
import { joinedBy } from '../../support/set-ups.js';

/** The most of these messages that fall within one `span`. */
const mostIn = (messages, span) =>
  Math.max(
    0,
    ...messages.map(
      ({ date }) => messages.filter((one) => one.date >= date && one.date < date + span).length,
    ),
  );

describe('what members can draw', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
  const answersTo = (group, who) => group.sent.filter(({ replyTo }) => replyTo?.from === who);
  /** Each command fails in words of its own. */
  const askMany = (group, who, count) => {
    for (let n = 0; n < count; n++) group.say(who, `/q swap Nobody${n}`);
  };

  it('answers every command in its turn: a member 3 times a minute, and all members 5 times', async () => {
    const { bot, group, ann, bob, cat } = await signedUp();
    for (const who of [ann, bob, cat]) askMany(group, who, 10);
    await bot.pass(20 * SECOND);
    expect(answersTo(group, bob)).to.have.length(2);
    await bot.start(10 * MINUTE);
    for (const who of [ann, bob, cat]) {
      expect(answersTo(group, who)).to.have.length(10);
      expect(mostIn(answersTo(group, who), MINUTE)).to.be.at.most(3);
    }
    expect(mostIn(answersIn(group).slice(1), MINUTE)).to.equal(5);
  });

  it('answers an organizer 10 times a minute, with no limit for the day', async () => {
    const { bot, group, teacher } = await signedUp();
    for (let count = 0; count < 40; count++) group.say(teacher, '/q me');
    await bot.pass(6 * MINUTE);
    const answers = answersTo(group, teacher).slice(1);
    expect([answers.length, mostIn(answers, MINUTE)]).to.eql([40, 10]);
  });

  it('gives a member the same answer once in 10 minutes, and others too', async () => {
    const { bot, say, ann, bob } = await signedUp();
    expect(await say(ann, '/q help')).to.have.length(1);
    await bot.pass(9 * MINUTE);
    expect(await say(ann, '/q help')).to.eql([]);
    expect(await say(bob, '/q help')).to.have.length(1);
    await bot.pass(MINUTE);
    expect(await say(ann, '/q help')).to.have.length(1);
  });

  it('stops at 30 for a day, across a restart, and tells the member and the owner once', async () => {
    const { bot, world, group, say, ann, bob } = await signedUp(WEEK);
    askMany(group, ann, 40);
    await bot.pass(15 * MINUTE);
    await bot.start();
    expect(await say(ann, '/q me')).to.eql([]);
    expect(await say(bob, '/q me')).to.have.length(1);
    const answers = answersTo(group, ann);
    expect(answers).to.have.length(30);
    expect(answers.filter(({ text }) => text.includes('last answer'))).to.eql([answers[29]]);

    await bot.kill();
    await bot.pass(DAY);
    await bot.start();
    askMany(group, ann, 40);
    await bot.pass(15 * MINUTE);
    expect(answersTo(group, ann)).to.have.length(60);
    expect(notesOf(world)).to.have.length(1);
    expect(notesOf(world)[0]).to.include('Ann has made queuebot send 30 messages');
  });

  it("stops at 200 for a group's members, and still answers its organizers", async () => {
    const { bot, world, group, say, crowd, teacher } = await scene(WEEK);
    const members = crowd(210);
    for (const member of members) group.say(member, '/q me');
    await bot.pass(80 * MINUTE);
    expect(members.flatMap((member) => answersTo(group, member))).to.have.length(200);
    expect(await say(teacher, '/q me')).to.have.length(1);
    expect(notesOf(world)).to.have.length(1);
  });

  it('takes a 👍 on the first request to swap when the request was repeated', async () => {
    const { say, react, post, ann, cat } = await signedUp();
    const [request] = await say(cat, '/q swap Ann');
    expect(await say(cat, '/q swap Ann')).to.eql([]);
    await react(request, '👍', ann);
    expect(rows(post)).to.eql(['Cat ⬅️', 'Bob', 'Ann']);
  });

  it('says little when a member unpins and pins the config again and again', async () => {
    const { bot, group, config, eve } = await scene(WEEK, { group: { membersCanPin: true } });
    const before = group.sent.length;
    for (let round = 0; round < 10; round++) {
      config.unpin(eve);
      await bot.pass(20 * SECOND);
      config.pin(eve);
      await bot.pass(20 * SECOND);
    }
    expect(group.sent.slice(before)).to.have.length(6);
  });

  it('tells someone of their place even if whoever freed it has nothing left to draw', async () => {
    const { bot, group, post, ann } = await signedUp(`${WEEK}\ncapacity: 2`);
    askMany(group, ann, 30);
    await bot.pass(15 * MINUTE);
    post.unreact(ann);
    await bot.pass(2 * MINUTE);
    expect(notified(...noticesIn(group))).to.eql(['Cat']);
  });

  it('shows a new sign-up at once while weeks of bills are being ticked', async () => {
    const config = '#queue\ntimezone: UTC\nevent: Game\nwhen: every day 10:00\nopens: 2 h';
    const { bot, group, react, ann, bob } = await scene(`${config}\ncost: 10 EUR`, {
      group: { ownerIsAdmin: true },
    });
    for (let day = 0; day < 24; day++) {
      postsIn(group).at(-1).react(ann, '👍');
      await bot.pass(5 * SECOND);
      await bot.kill();
      await bot.pass(DAY - 15 * SECOND);
      await bot.start(10 * SECOND);
    }
    group.say(ann, '/q paid');
    await bot.pass(30 * SECOND);
    const post = postsIn(group).at(-1);
    await react(post, '👍', bob);
    expect(rows(post)).to.eql(['Bob ⬅️']);
    await bot.pass(5 * MINUTE);
    expect(billRows(...billsIn(group)).filter((row) => row.startsWith('✅'))).to.have.length(24);
  });

  const CONFIGS = [
    `${WEEK}\ncapacity: 3\nguests: 2`,
    `${WEEK}\nkind: attendance\ncapacity: 4\nguests: 2\nconfirm: 5 min`,
    '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 09:02\nlasts: 12 h',
    `${WEEK}\nkind: slots\nslot: 20 min\nlasts: 1 h`,
  ];
  const SAYINGS = [
    ...['help', 'help all', 'me', 'list', 'calendar', 'stats', 'owed', 'paid', 'next', 'nonsense'],
    ...['swap Ann', 'swap @bob_b', 'swap @outsider', 'if 2', 'guests 2', 'guests 0', 'at 12:40'],
    ...['note @bob_b', 'name @bob_b', 'name Eve', '@bob_b', 'stats @bob_b'],
  ].map((command) => `/q ${command}`);

  for (let seed = 1; seed <= 4; seed++) {
    it(`keeps one member within 30 messages and 3 mentions of anyone, seed ${seed}`, async () => {
      const random = seeded(seed);
      const { bot, world, group, post, react, ann, eve } = await scene(CONFIGS[seed % 4]);
      // Bob can be mentioned only by his username.
      const bob = world.user('Bobby', { username: 'bob_b', min: true });
      await react(post, '👍', ann, bob);
      await react(post, seed % 4 === 2 ? '😴' : '👍', ann, bob);
      await bot.pass(3 * MINUTE);
      const before = group.sent.length;
      const actions = [
        () => group.say(eve, '/q if 2') && group.say(eve, '-', { replyTo: post }),
        () => group.say(eve, `/q swap Nobody${random.between(1, 99)}`),
        ...SAYINGS.map((words) => () => group.say(eve, words)),
        ...['+', '+1', '-'].map((words) => () => group.say(eve, words, { replyTo: post })),
        ...['👍', '👍', '👍', '😴', '👌', '👎'].map((emoji) => () => post.react(eve, emoji)),
        () => post.unreact(eve),
      ];
      // A few favourites, so that loops come up which an even draw would not find.
      const favourites = Array.from({ length: 4 }, () => random.pick(actions));
      for (let step = 0; step < 200; step++) {
        random.pick(random.chance(0.5) ? favourites : actions)();
        await bot.pass(random.pick([SECOND, 20 * SECOND, 70 * SECOND, 2 * MINUTE]));
      }
      const drawn = group.sent.slice(before);
      expect(drawn.length).to.be.within(10, 30);
      for (const name of ['Ann', 'Bobby', 'Eve'])
        expect(notified(...drawn).filter((one) => one === name).length, name).to.be.at.most(3);
      const texts = answersTo(group, eve).map(({ text }) => text);
      for (const text of texts) {
        const same = answersTo(group, eve).filter((one) => one.text === text);
        expect(mostIn(same, 10 * MINUTE), text).to.equal(1);
      }
    });
  }
});
