import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { noticesIn, notified, postsIn, rows, said } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { game } from '../support.js';

/** Posted at once, and starts at 09:05. */
const lab = (...lines) =>
  ['#queue', 'timezone: UTC', 'event: Lab', 'when: every Mon 9:05', ...lines].join('\n');

describe('/q with', () => {
  const scene = useScenes();

  it('makes one row and one turn at the later position, once the other agrees', async () => {
    const { bot, group, post, react, say, ann, bob, cat, dan } = await scene(lab('slot: 10 min'));
    await react(post, '👍', ann, bob, cat, dan);
    const [question] = await say(ann, '/q with Cat');
    expect(notified(question)).to.eql(['Cat']);
    await react(question, '👍', ann, bob);
    expect(rows(post)).to.have.length(4);
    await react(question, '👍', cat);
    expect(rows(post)).to.eql(['Bob · 09:05 ⬅️', 'Ann & Cat · 09:15', 'Dan · 09:25']);

    await bot.until('2027-01-04T09:06');
    expect(said(noticesIn(group).at(-1))).to.include('Next: Ann, Cat');
    await react(post, '👌', bob);
    expect(notified(noticesIn(group).at(-1))).to.eql(['Ann', 'Cat', 'Dan']);
    await react(post, '👌', cat);
    expect(rows(post)).to.eql(['🆗 Bob', '🆗 Ann & Cat', 'Dan · 09:06 ⬅️']);
    expect(bot.engine.status().groups[0].lists[0]).to.include({ people: 4, brigades: 1 });
  });

  it('signs up those who are not on the list, each as they agree, across a restart', async () => {
    const { bot, world, group, post, react, say, ann, bob } = await scene(game());
    const [joe, kim] = ['Joe', 'Kim'].map((name) => world.user(name, { username: `${name}_x` }));
    await react(post, '👍', bob);
    const [question] = await say(ann, '/q with @joe_x @kim_x');
    expect(notified(question)).to.eql(['Joe', 'Kim']);
    await react(question, '👍', kim);
    expect(rows(post)).to.eql(['Bob', 'Ann ✍️ & Kim (@Kim_x) ✍️']);
    await bot.stop();
    question.replyTo.react(joe, '👍');
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Bob', 'Ann ✍️ & Kim (@Kim_x) ✍️ & Joe (@Joe_x) ✍️']);
    expect(noticesIn(group)).to.have.length(1);
  });

  it('asks everyone whom a newcomer would move back, and lets them part again', async () => {
    const { post, react, say, ann, bob, cat, dan } = await scene(game());
    await react(post, '👍', ann, bob, cat, dan);
    await react((await say(ann, '/q with Bob'))[0], '👍', bob);
    const [question] = await say(dan, '/q with 1');
    expect(notified(question)).to.eql(['Ann', 'Bob']);
    await react(question, '👍', ann);
    expect(rows(post)).to.eql(['Ann & Bob', 'Cat', 'Dan']);
    await react(question, '👍', bob);
    expect(rows(post)).to.eql(['Cat', 'Ann & Bob & Dan']);
    expect(await say(ann, '/q alone')).to.eql([]);
    expect(rows(post)).to.eql(['Cat', 'Bob & Dan', 'Ann']);
    await react(post, undefined, dan);
    expect(rows(post)).to.eql(['Cat', 'Bob', 'Ann']);
  });

  it('asks a partner who came after the request, before it moves them back', async () => {
    const { group, post, react, say, ann, bob, cat, dan } = await scene(game());
    await react(post, '👍', ann, bob, cat, dan);
    const [old] = await say(ann, '/q with Dan');
    await react((await say(ann, '/q with Bob'))[0], '👍', bob);
    await react(old, '👍', dan);
    expect(rows(post)).to.eql(['Ann & Bob', 'Cat', 'Dan']);
    const further = noticesIn(group).at(-1);
    expect(said(further)).to.include('Bob, would you go together with Ann, Dan?');
    await react(further, '👍', bob);
    expect(rows(post)).to.eql(['Cat', 'Ann & Bob & Dan']);
  });

  it('is one row to the commands', async () => {
    const { bot, post, react, say, teacher, ann, bob, cat, dan, eve } = await scene(lab());
    await react(post, '👍', ann, bob, cat, dan, eve);
    await react((await say(ann, '/q with Bob'))[0], '👍', bob);
    await react((await say(dan, '/q with Eve'))[0], '👍', eve);
    expect((await say(eve, '/q me'))[0].text).to.match(/\b3\b/);
    await bot.until('2027-01-04T09:06');
    await say(teacher, '/q next');
    expect(rows(post)).to.eql(['🆗 Ann & Bob', 'Cat ⬅️', 'Dan & Eve']);
    await say(teacher, '/q back');
    await say(teacher, '/q move Bob down');
    expect(rows(post)).to.eql(['Cat ⬅️', 'Ann & Bob', 'Dan & Eve']);
    const [swap] = await say(eve, '/q swap 1');
    expect(swap.text).to.include('from 1 to 3');
    await react(swap, '👍', cat);
    await say(teacher, '/q absent 1');
    expect(rows(post)).to.eql(['🚫 Dan & Eve', 'Ann & Bob ⬅️', 'Cat']);
    await say(teacher, '/q remove 2, Eve');
    expect(rows(post)).to.eql(['🚫 Dan', 'Cat ⬅️']);
  });

  it('keeps a brigade in one team, whatever its roles', async () => {
    const { post, react, say, teacher, ann, bob, cat, dan } = await scene(
      game('role: ⚡ Field', 'role: 🏆 Goal'),
    );
    await react(post, '⚡', ann, cat);
    await react(post, '🏆', bob, dan);
    await react((await say(ann, '/q with Bob'))[0], '👍', bob);
    expect(rows(post)).to.eql(['Ann · 👥 Bob', 'Cat', 'Bob · 👥 Ann', 'Dan']);
    for (let deals = 0; deals < 2; deals++)
      expect((await say(teacher, '/q teams'))[0].text).to.match(/\(2\)\n⚡ Ann\n🏆 Bob/);
  });

  it('leaves nothing of a partner, or of someone who was asked, who is forgotten', async () => {
    const { bot, world, post, react, say, ann, cat } = await scene(game());
    const joe = world.user('Joe', { username: 'joe_x' });
    await react(post, '👍', ann, cat);
    await react((await say(ann, '/q with @joe_x @kim_x'))[0], '👍', joe);
    await say(cat, '/q with @lee_x');
    for (const who of ['@joe_x', '@lee_x']) await bot.engine.forget(who);
    await bot.pass(MINUTE);
    expect(rows(post)).to.eql(['Cat', 'Ann']);
    const stored = JSON.stringify((await bot.store.load()).occurrences);
    expect(stored).not.to.match(new RegExp(`joe_x|lee_x|"${joe.id}"`, 'i'));
  });

  it('asks on a shared list only in the group where the other signed up', async () => {
    const options = { group: { username: 'physics' }, started: false };
    const set = await scene(game('also in: @chemie'), options);
    const { bot, world, group, react, say, teacher, ann, bob } = set;
    const chat = world.group('Chemie', { username: 'chemie', admins: [teacher] });
    chat.say(teacher, '#queue\nlanguage: de\ntimezone: UTC\naccepts: @physics').pin();
    bot.groups.push(chat.id);
    await bot.start(MINUTE);
    await react(postsIn(group)[0], '👍', ann);
    await react(postsIn(chat)[0], '👍', bob);
    expect((await say(ann, '/q with Bob'))[0].text).to.include('another group');
    const [question] = await say(ann, '/q mit Bob', { chat });
    expect(said(question)).to.include('Bob: zusammen mit Ann?');
    await react(question, '👍', bob);
    await bot.pass(10 * SECOND);
    expect(rows(postsIn(group)[0], postsIn(chat)[0])).to.eql(['Ann & Bob', 'Ann & Bob']);
  });

  it('says why it cannot be', async () => {
    const { post, react, say, edit, teacher, ann, bob, cat, dan } = await scene(
      game('capacity: 2'),
    );
    await react(post, '👍', ann, bob, cat);
    const answer = async (who, text) => (await say(who, text))[0].text;
    expect(await answer(ann, '/q with Bob, Cat')).to.include('at most 2');
    expect(await answer(dan, '/q with Zed')).to.include('I cannot ask Zed');
    expect(await answer(bob, '/q with nobody')).to.include('Bob shares a row with nobody');
    expect(await answer(cat, '/q alone Ann')).to.include('Only organizers');
    expect(await answer(teacher, '/q with Ann')).to.include('not on that list');
    expect(rows(post)).to.eql(['Ann', 'Bob', 'Cat']);
    await edit(game('slot: 10 min').replace('attendance', 'slots'));
    expect(await answer(bob, '/q with Ann')).to.include('books a time of their own');
  });

  it('takes a yes in words, or the same request from the other side', async () => {
    const { post, react, say, crowd, ann, bob, cat, dan, eve } = await scene(game());
    const [fay] = crowd(1, () => 'Fay');
    await react(post, '👍', ann, bob, cat, dan, eve, fay);
    const [question] = await say(ann, '/q with Bob, Cat');
    await say(dan, 'ok', { replyTo: question });
    await say(bob, 'no', { replyTo: question });
    await say(cat, 'ok', { replyTo: question });
    expect(rows(post)).to.eql(['Bob', 'Ann & Cat', 'Dan', 'Eve', 'Fay']);
    await say(bob, '+', { replyTo: question });
    await say(eve, '/q with Fay');
    expect(await say(fay, '/q with Eve')).to.eql([]);
    expect(rows(post)).to.eql(['Bob & Ann & Cat', 'Dan', 'Eve & Fay']);
  });

  it('lets only an organizer put others together, with no question', async () => {
    const { post, react, say, teacher, ann, bob, cat, dan } = await scene(game());
    await react(post, '👍', ann, bob, cat, dan);
    await say(teacher, '/q add Sam');
    expect((await say(ann, '/q pair Bob with Cat'))[0].text).to.include('Only organizers');
    expect((await say(teacher, '/q pair Ann, Zed'))[0].text).to.include('Zed is not on the list');
    expect(await say(teacher, '/q pair Ann and Sam')).to.eql([]);
    await react(post, '👍', teacher);
    expect(await say(teacher, '/q пара Bob з Dan')).to.eql([]);
    expect(rows(post)).to.eql(['Cat', 'Bob & Dan', 'Ann & Sam ✍️', 'Teacher (@teacher)']);
  });
});
