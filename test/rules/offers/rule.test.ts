import { expect } from 'chai';
import { HOUR, MINUTE } from '../../../src/time.js';
import { noticesIn, notified, postsIn, said, under } from '../../support/chat.js';
import { callsOf, useScenes } from '../../support/scene.js';
import { game, leave, offersIn, placed, waiting } from '../support.js';

describe('confirm', () => {
  const scene = useScenes();
  const CONFIG = game('capacity: 1', 'confirm: 2 hours');

  /** Ann has left at `time`, and Bob and Cat wait. */
  async function freed(time = '10:00', config = CONFIG) {
    const set = await scene(config);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    await set.bot.until(`2027-01-04T${time}`);
    await leave(set, set.post, set.ann);
    return { ...set, offer: offersIn(set.group)[0] };
  }

  it('offers a freed place, holds it against newcomers, and gives it for a 👍', async () => {
    const { group, post, offer, react, say, bob, cat, dan } = await freed();
    expect(said(offer)).to.match(/^A place is free for you: Bob React 👍 here .* 12:0\d,/);
    await react(post, '👍', dan);
    await react(offer, '👍', cat);
    expect([placed(post), waiting(post)]).to.eql([[], ['Bob 📩', 'Cat', 'Dan']]);
    expect((await say(bob, '/q me'))[0].text).to.include('A place is offered to you');
    await react(offer, '👍', bob);
    await react(offer, undefined, bob);
    expect([placed(post), waiting(post)]).to.eql([['Bob'], ['Cat', 'Dan']]);
    expect(noticesIn(group)).to.eql([offer]);
  });

  for (const loss of ['nothing', 'the database']) {
    it(`reads an open offer however many notices follow it (lost: ${loss})`, async () => {
      const { bot, group, post, offer, react, say, teacher, bob } = await freed();
      for (let minute = 10; noticesIn(group).length < 25 && minute < 60; minute++) {
        await say(teacher, `/q change where: Court ${minute}`, { replyTo: post });
        await bot.pass(MINUTE);
      }
      expect(noticesIn(group)).to.have.length(25);
      if (loss !== 'nothing') {
        await bot.loseDiskLater();
        await bot.start(MINUTE);
      }
      await react(offer, '👍', bob);
      await bot.pass(MINUTE);
      expect(placed(post)).to.eql(['Bob']);
    });
  }

  it('reads every offer when a higher capacity frees many places at once', async () => {
    const { bot, group, post, react, say, teacher, crowd } = await scene(CONFIG);
    const people = crowd(112);
    for (const person of people) post.react(person, '👍');
    await bot.pass(2 * MINUTE);
    await say(teacher, '/q change capacity: 112', { replyTo: post });
    await bot.pass(5 * MINUTE);
    expect(offersIn(group)).to.have.length.above(20);
    await react(offersIn(group)[0], '👍', people[1]);
    await bot.pass(MINUTE);
    expect(under(post, 'Waiting')[0]).to.equal('Person 3 📩');
  });

  const SEND = { method: 'sendMessage' };
  const HOLD_UPS = {
    'a flood wait': ({ world }) => world.faults.flood(3 * HOUR, SEND),
    'a mute': ({ world, group }) => world.faults.before(() => group.mute(), SEND),
    'a request that never arrives': ({ world }) =>
      world.faults.ignore({ ...SEND, times: Infinity }),
  };
  /** Ann has left at 10:00, and the offer to Bob cannot be sent. */
  async function heldUp(holdUp) {
    const set = await scene(CONFIG);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    await set.bot.until('2027-01-04T10:00');
    holdUp(set);
    await leave(set, set.post, set.ann);
    const release = async () => {
      await set.bot.until('2027-01-04T13:00');
      expect(offersIn(set.group)).to.eql([]);
      set.world.faults.clear();
      set.group.unmute();
      await set.bot.until('2027-01-04T14:10');
    };
    return { ...set, release };
  }

  for (const [name, holdUp] of Object.entries(HOLD_UPS)) {
    it(`counts the time from when the offer is sent, after ${name}`, async () => {
      const { bot, group, post, release } = await heldUp(holdUp);
      await release();
      const [offer] = offersIn(group);
      expect([waiting(post), notified(...offersIn(group))]).to.eql([['Bob 📩', 'Cat'], ['Bob']]);
      const [, time] = /After .*, (\d\d:\d\d),/.exec(offer.text);
      const stated = Date.parse(`2027-01-04T${time}Z`);
      expect(stated - offer.date).to.be.within(2 * HOUR, 2 * HOUR + MINUTE);
      await bot.pass(stated - bot.clock.now() - MINUTE);
      expect(waiting(post)).to.eql(['Bob 📩', 'Cat']);
      await bot.pass(5 * MINUTE);
      expect(waiting(post)).to.eql(['Cat 📩', 'Bob']);
    });
  }

  const MEANWHILE = {
    'its person leaves': [({ react, post, bob }) => react(post, undefined, bob), 'Cat'],
    'the date is moved': [({ say, teacher }) => say(teacher, '/q change when: 22:00'), 'Bob'],
    'the date is cancelled and resumed': [
      async ({ say, teacher }) => [
        await say(teacher, '/q cancel'),
        await say(teacher, '/q resume'),
      ],
      'Bob',
    ],
  };
  for (const [name, [act, asked]] of Object.entries(MEANWHILE)) {
    it(`sends one offer, to ${asked}, if ${name} while it is held up`, async () => {
      const set = await heldUp(HOLD_UPS['a flood wait']);
      await act(set);
      await set.release();
      expect(offersIn(set.group).map((offer) => notified(offer))).to.eql([[asked]]);
      expect(waiting(set.post)[0]).to.equal(`${asked} 📩`);
    });
  }

  it('sends an offer without a mention if Telegram refuses that', async () => {
    const when = ({ request }) => request.entities?.length > 0;
    const { group } = await heldUp(({ world }) =>
      world.faults.refuse('ENTITY_MENTION_USER_INVALID', { ...SEND, when, times: Infinity }),
    );
    expect(offersIn(group).map(said).join()).to.match(
      /^A place is free for you: Bob React[^:]*:\d\d,[^:]*$/,
    );
  });

  it('passes an offer on with one edit and one message', async () => {
    const { bot, world } = await freed();
    const before = world.journal.writes.length;
    await bot.until('2027-01-04T12:10');
    const inGroup = world.journal.writes
      .slice(before)
      .filter(({ chat }) => chat !== world.saved.id);
    const methods = inGroup.map(({ method }) => method);
    expect(methods).to.eql(['messages.editMessage', 'messages.sendMessage']);
  });

  it('passes it on once to each, and leaves it with the last', async () => {
    const { bot, group, post, offer, react, bob, cat } = await freed();
    await bot.until('2027-01-04T12:05');
    await react(offer, '👍', bob);
    expect(waiting(post)).to.eql(['Cat 📩', 'Bob']);
    await bot.until('2027-01-04T20:00');
    expect(notified(...offersIn(group))).to.eql(['Bob', 'Cat']);
    await react(offersIn(group)[1], '👍', cat);
    expect(placed(post)).to.eql(['Cat']);
  });

  it('gives a place whose time has run out to a newcomer', async () => {
    const { bot, post, react, dan } = await freed();
    await bot.until('2027-01-04T15:00');
    await react(post, '👍', dan);
    expect([placed(post), waiting(post)]).to.eql([['Dan'], ['Bob', 'Cat']]);
  });

  it('passes it on soon after a 👎', async () => {
    const { bot, post, offer, react, bob } = await freed();
    await react(offer, '👎', bob);
    await bot.pass(2 * MINUTE);
    expect(waiting(post)).to.eql(['Cat 📩']);
  });

  it('shortens the time near the start, when the offer lapses', async () => {
    const { bot, post, offer } = await freed('20:00');
    expect(said(offer)).to.match(/20:3\d,/);
    await bot.until('2027-01-04T21:01');
    expect([placed(post), waiting(post)]).to.eql([[], ['Cat', 'Bob']]);
  });

  it('offers nothing to someone who has had their turn', async () => {
    const set = await scene(CONFIG.replace('attendance', 'queue'));
    await set.react(set.post, '👍', set.ann, set.bob);
    await set.react(set.post, '👌', set.bob);
    await leave(set, set.post, set.ann);
    expect([placed(set.post), offersIn(set.group)]).to.eql([['🆗 Bob'], []]);
  });

  it('gives the place away when a queue starts', async () => {
    const { bot, post } = await freed('20:57', CONFIG.replace('attendance', 'queue'));
    await bot.until('2027-01-04T21:01');
    expect(placed(post)).to.eql(['Bob ⬅️']);
  });

  it('offers nothing while the leaver can still come back', async () => {
    const { bot, group, post, react, ann, bob } = await scene(CONFIG);
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    await react(post, '👍', ann);
    await bot.pass(2 * MINUTE);
    expect([placed(post), noticesIn(group)]).to.eql([['Ann'], []]);
  });

  it('counts a 👍 that was given while queuebot was down', async () => {
    const { bot, post, offer, react, bob } = await freed();
    await bot.kill();
    await react(offer, '👍', bob);
    await bot.pass(5 * HOUR);
    await bot.start(MINUTE);
    expect(placed(post)).to.eql(['Bob']);
  });

  for (const answers of [true, false]) {
    it(`is rebuilt from the post, and then ${answers ? 'taken' : 'passed on'}`, async () => {
      const { bot, group, post, offer, react, bob } = await freed();
      await bot.loseDiskLater();
      await bot.start(MINUTE);
      expect([waiting(post), offersIn(group)]).to.eql([['Bob 📩', 'Cat'], [offer]]);
      if (answers) await react(offer, '👍', bob);
      await bot.pass(3 * HOUR);
      expect(waiting(post)).to.eql(answers ? ['Cat'] : ['Cat 📩', 'Bob']);
    });
  }

  it('takes a typed +, or the word of an organizer', async () => {
    const set = await freed();
    const { bot, post, say, teacher, bob } = set;
    await say(bob, '+', { replyTo: set.offer });
    expect(placed(post)).to.eql(['Bob']);
    await say(teacher, '/q remove Bob');
    await bot.pass(MINUTE);
    await say(teacher, '/q add Cat');
    expect(placed(post)).to.eql(['Cat']);
  });

  it('gives the place once the key is removed', async () => {
    const { post, edit } = await freed();
    await edit(game('capacity: 1'));
    expect([placed(post), waiting(post)]).to.eql([['Bob'], ['Cat']]);
  });

  it('lets no time run while the list is cancelled', async () => {
    const { bot, group, post, say, teacher } = await freed();
    await say(teacher, '/q cancel');
    await bot.pass(3 * HOUR);
    await say(teacher, '/q resume');
    expect(waiting(post)).to.eql(['Bob 📩', 'Cat']);
    expect(offersIn(group)).to.have.length(2);
  });

  it('asks in the group where the person signed up', async () => {
    const options = { group: { username: 'physics' }, started: false };
    const set = await scene(`${CONFIG}\nalso in: @chemie`, options);
    const { bot, world, group, react, teacher, ann, bob } = set;
    const guest = world.group('Chemie', { username: 'chemie', admins: [teacher] });
    guest.say(teacher, '#queue\nlanguage: de\ntimezone: UTC\naccepts: @physics').pin();
    bot.groups.push(guest.id);
    await bot.start(MINUTE);
    const [post] = postsIn(group);
    await react(post, '👍', ann);
    await react(postsIn(guest)[0], '👍', bob);
    await leave(set, post, ann);
    expect(noticesIn(group)).to.eql([]);
    await react(noticesIn(guest)[0], '👍', bob);
    expect(placed(post)).to.eql(['Bob']);
  });

  it('costs hardly more requests than a place that is given', async () => {
    const counts = [];
    for (const config of [game('capacity: 1'), CONFIG]) {
      const { bot, world } = await freed('10:00', config);
      await bot.until('2027-01-04T20:00');
      counts.push(callsOf(world).length);
    }
    expect(counts[1]).to.be.below(counts[0] + 50);
  });
});
