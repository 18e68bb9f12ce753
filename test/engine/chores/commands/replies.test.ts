import { expect } from 'chai';
import { HOUR, MINUTE, SECOND } from '../../../../src/time.js';
import { postsIn, rows, under } from '../../../support/chat.js';
import { callsOf, LAB, useScenes } from '../../../support/scene.js';

const GAME = `${LAB}\nkind: attendance\nguests: 2`;

describe('a reply in words', () => {
  const scene = useScenes();

  it('is done if clear, and leaves no trace if it is chatter', async () => {
    const { world, post, say, react, ann, bob, cat } = await scene(`${GAME}\ncapacity: 3`);
    const reply = (who, text) => say(who, text, { replyTo: post });
    await react(post, '👍', cat);
    const sent = [...(await reply(ann, "I'm in")), ...(await reply(ann, '+ Sam'))];
    sent.push(...(await reply(bob, '+ (10 min late)')), ...(await reply(cat, '- sorry, ill')));
    expect([sent, rows(post)]).to.eql([[], ['Ann +1 (Sam) ✍️', 'Bob ✍️']]);
    await reply(world.owner, 'vielleicht');
    expect(under(post, 'Maybe')).to.have.length(1);
    world.journal.calls.length = 0;
    expect(await reply(ann, "can't wait!")).to.eql([]);
    expect(
      callsOf(world).filter(({ method }) => /History|\.[gG]etMessages$|edit/i.test(method)),
    ).to.eql([]);
  });

  it('is asked about once if likely, and only its writer’s tap or word answers', async () => {
    const { post, say, react, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', ann, bob, cat);
    const [question] = await say(ann, "I'm sick", { replyTo: post });
    expect(question.text).to.match(
      /^❔ Lab, .*: shall I take you off the list\? If so, tap 👍 here\.$/,
    );
    expect(await say(ann, 'might not make it', { replyTo: post })).to.eql([]);
    await react(question, '👍', bob);
    await say(bob, 'yes', { replyTo: question });
    expect(rows(post)).to.eql(['Ann', 'Bob', 'Cat']);
    await react(question, '👍', ann);
    for (const [who, word] of [
      [bob, 'no'],
      [cat, 'yes'],
    ]) {
      const [own] = await say(who, 'probably can’t come', { replyTo: post });
      await say(who, word, { replyTo: own });
    }
    expect(rows(post)).to.eql(['Bob']);
  });

  it('is asked about when it is edited into another answer', async () => {
    const { bot, group, post, react, ann } = await scene(GAME);
    const reply = group.say(ann, '+', { replyTo: post });
    await bot.pass(8 * SECOND);
    reply.edit('+ sorry, a bit late');
    await bot.pass(8 * SECOND);
    expect(group.sent.filter(({ text }) => text.startsWith('❔')).length).to.equal(0);
    reply.edit('-');
    await bot.pass(8 * SECOND);
    expect(rows(post)).to.eql(['Ann ✍️']);
    await react(group.sent.at(-1), '👍', ann);
    expect(rows(post)).to.eql([]);
  });

  it('books a time, at once or after a tap', async () => {
    const { post, say, react, ann, bob, cat } = await scene(
      `${LAB}-13:00\nkind: slots\nslot: 15 min`,
    );
    await say(ann, '12:30-12:45 please', { replyTo: post });
    const [question] = await say(bob, 'can I have 12:15?', { replyTo: post });
    await react(question, '👍', bob);
    expect(post.text)
      .to.match(/12:15.*Bob/)
      .and.match(/12:30.*Ann/);
    const [refusal] = await say(cat, 'can I have 12:15?', { replyTo: post });
    expect(refusal.text).to.include('12:00');
  });

  it('takes an offered place', async () => {
    const { bot, group, post, say, react, ann, bob } = await scene(
      `${GAME}\ncapacity: 1\nconfirm: 30 min`,
    );
    await react(post, '👍', ann, bob);
    await say(ann, 'I’m out', { replyTo: post });
    await bot.pass(70 * SECOND);
    expect(post.text).to.include('📩');
    await say(bob, 'ok, thanks', { replyTo: group.sent.at(-1) });
    expect([rows(post), post.text.includes('📩')]).to.eql([['Bob'], false]);
  });

  it('pays a bill, unless it names another amount', async () => {
    const config =
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:05-9:10\nkind: attendance\ncost: 15 EUR';
    const { bot, group, post, say, react, ann, bob, cat } = await scene(config);
    await react(post, '👍', ann, bob, cat);
    await bot.pass(12 * MINUTE);
    const bill = group.sent.findLast(({ text }) => text.includes('💯'));
    await say(ann, 'перевела 5', { replyTo: bill });
    await say(bob, 'will pay tomorrow', { replyTo: bill });
    const [question] = await say(cat, 'paid 3', { replyTo: bill });
    expect(question.text).to.include('❔ Have you paid all of your €5.00? If so, tap 💯');
    expect(
      bill.text
        .split('\n')
        .filter((line) => line.includes('✅'))
        .join(),
    )
      .to.include('Ann')
      .and.not.match(/Bob|Cat/);
  });

  it('pays for those whom an organizer names, and for nobody whom a member names', async () => {
    const config =
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:05-9:10\nkind: attendance\ncost: 15 EUR';
    const { bot, world, group, post, say, react, ann, bob, cat } = await scene(config);
    await react(post, '👍', ann, bob, cat);
    await bot.pass(12 * MINUTE);
    const bill = group.sent.findLast(({ text }) => text.includes('💯'));
    const reply = (who, text) => say(who, text, { replyTo: bill });
    expect(await reply(bob, 'Cat paid')).to.eql([]);
    expect(await reply(world.owner, 'Nobody paid')).to.eql([]);
    const [question] = await reply(world.owner, 'paid Cat');
    expect(question.text).to.match(/^❔ .* \/q paid Cat$/);
    expect(await reply(world.owner, 'Ann and bob paid me cash')).to.eql([]);
    expect(bill.text.match(/(?<=✅ )\w+/g)).to.eql(['Ann', 'Bob']);
  });

  it('is no reply if it only stands under the post, which then says so', async () => {
    const { post, say, react, ann, bob } = await scene(GAME);
    await say(ann, '+');
    expect([rows(post), post.text.includes('⚠️ A + in the chat')]).to.eql([[], true]);
    await react(post, '👍', ann);
    await say(ann, 'Pizza afterwards?');
    await say(bob, '+');
    expect([rows(post), post.text.includes('⚠️')]).to.eql([['Ann'], false]);
  });

  for (const kind of ['basic', 'supergroup']) {
    it(`shows within seconds in a burst, with no reading of a ${kind} group’s history`, async () => {
      const { bot, world, group, post, say, crowd, ann } = await scene(GAME, { group: { kind } });
      await say(ann, '+', { replyTo: post });
      world.journal.calls.length = 0;
      for (const [index, person] of crowd(14).entries()) {
        group.say(ann, 'Who has the ball?');
        group.say(person, 'in', { replyTo: post });
        await bot.pass(2 * SECOND);
        expect(rows(post).length).to.be.at.least(index + 1);
      }
      await bot.pass(3 * SECOND);
      expect(rows(post)).to.have.length(15);
      // Saved Messages are read once meanwhile.
      expect(callsOf(world, 'etHistory').length).to.be.at.most(1);
    });

    it(`is not passed over in a ${kind} group when its push is lost and the next one comes`, async () => {
      const { world, post, say, ann, bob, cat } = await scene(GAME, { group: { kind } });
      await say(ann, '+', { replyTo: post });
      world.faults.stoppedPushes = 'all';
      await say(bob, 'me too', { replyTo: post });
      world.faults.stoppedPushes = undefined;
      await say(cat, 'me too', { replyTo: post });
      expect(rows(post)).to.eql(['Ann ✍️', 'Bob ✍️', 'Cat ✍️']);
    });
  }

  it('is no reply just for being in the list’s topic', async () => {
    const { bot, group, teacher, say, ann, bob } = await scene(null, { group: { forum: true } });
    const topic = group.createTopic('Sport');
    group.say(teacher, GAME, { topic }).pin();
    await bot.pass(MINUTE);
    const [post] = postsIn(group);
    await say(ann, "I'm in", { topic });
    await say(bob, "I'm in", { topic, replyTo: post });
    expect(rows(post)).to.eql(['Bob ✍️']);
  });

  it('is found behind any amount of chatter, but yields to a later tap', async () => {
    const { bot, group, post, react, ann, bob, cat } = await scene(GAME);
    await react(post, '👍', cat);
    await bot.kill();
    group.say(ann, 'count me in', { replyTo: post });
    group.say(bob, "can't make it", { replyTo: post });
    group.say(cat, '-', { replyTo: post });
    await bot.pass(MINUTE);
    post.react(bob, '👍');
    for (let count = 0; count < 2600; count++) group.say(bob, `Chatter ${count}`);
    await bot.pass(HOUR);
    await bot.start(4 * MINUTE);
    expect(rows(post)).to.eql(['Ann ✍️', 'Bob']);
  });

  it('counts for an event that has ended during the downtime', async () => {
    const config =
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 9:30-10:00\nkind: attendance\ncost: 10 EUR';
    const { bot, group, post, react, ann, bob, cat } = await scene(config);
    await react(post, '👍', bob, cat);
    await bot.kill();
    group.say(ann, '+', { replyTo: post });
    group.say(cat, '- sorry, ill', { replyTo: post });
    await bot.pass(2 * HOUR);
    await bot.start(3 * MINUTE);
    const bill = group.sent.findLast(({ text }) => text.includes('💯'));
    expect(bill.text).to.include('Ann').and.not.include('Cat');
  });
});
