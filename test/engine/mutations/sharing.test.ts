import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { answersIn, noticesIn, notified, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

const GUEST = '#queue\nlanguage: de\ntimezone: Europe/Berlin\naccepts: @physics';
const ALONE = '#queue\ntimezone: UTC\nevent: Far\nwhen: 2030-01-01 10:00';

describe('a shared list', () => {
  const scene = useScenes();

  async function shared(guestText = GUEST) {
    const set = await scene(`${LAB}\ncapacity: 2\nalso in: @chemie`, {
      group: { username: 'physics' },
      started: false,
    });
    const admin = set.world.user('Lehrer');
    const guest = set.world.group('Chemie', {
      username: 'chemie',
      admins: [admin],
      kind: 'supergroup',
    });
    const guestConfig = guest.say(admin, guestText).pin();
    set.bot.groups.push(guest.id);
    await set.bot.start(10 * SECOND);
    return {
      ...set,
      admin,
      guest,
      guestConfig,
      post: postsIn(set.group)[0],
      copy: postsIn(guest)[0],
    };
  }

  it('shows notes, names and conditions in both groups, and tells each person in their own', async () => {
    const { bot, guest, post, copy, react, say, teacher, ann, bob } = await shared();
    const there = { chat: guest };
    await say(ann, '/q name Anna Berg', there);
    await say(ann, '/q if 2', there);
    expect(copy.text).to.match(/• Anna Berg ‹Ann› · ❔ \D+2/u);
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    await react(post, '👍', bob);
    expect(noticesIn(guest).at(-1).text).to.include('auf der Liste: Anna Berg');
    await say(ann, '/q note work 3', there);
    for (const one of [post, copy])
      expect(rows(one)).to.eql(['Bob ⬅️', 'Anna Berg ‹Ann› ✍️ · 💬 work 3']);
    expect(notified(...(await say(teacher, '/q tell Room 5')))).to.eql(['Bob']);
    expect(notified(guest.sent.at(-1))).to.eql(['Ann']);
  });

  it('takes names in commands from either group, also to fix the record', async () => {
    const { bot, guest, post, copy, react, say, teacher, admin, ann, bob, cat } = await shared();
    await react(copy, '👍', ann, bob, cat);
    const there = { chat: guest };
    expect((await say(admin, '/q remove Lab Ann', there))[0].text).to.include('nur das Orga-Team');
    await say(teacher, '/q remove ann Montag 13:00', there);
    await bot.kill();
    await bot.until('2027-01-05T03:00');
    await bot.start(MINUTE);
    await say(teacher, '/q absent Bob', { ...there, replyTo: copy });
    expect([rows(post), rows(copy)]).to.eql([
      ['🚫 Bob', 'Cat'],
      ['🚫 Bob', 'Cat'],
    ]);
  });

  it('has one order and one capacity, in each language and zone, with notices where people reacted', async () => {
    const { bot, group, guest, post, copy, react, ann, bob, cat } = await shared();
    await react(post, '👍', ann);
    await react(copy, '👍', bob, ann, cat);
    expect([rows(post), rows(copy)]).to.eql([
      ['Ann ⬅️', 'Bob', 'Cat'],
      ['Ann ⬅️', 'Bob', 'Cat'],
    ]);
    expect(copy.text).to.include('Montag, 4. Januar, 13:00');
    await react(copy, undefined, bob);
    await bot.pass(MINUTE);
    expect([noticesIn(group), notified(...noticesIn(guest))]).to.eql([[], ['Cat']]);
    expect(
      answersIn(group)
        .map(({ text }) => text)
        .join(),
    ).not.to.include('not shared');
  });

  it('orders sign-ups from downtime by their dates, whichever group they came from', async () => {
    const { bot, post, copy, react, ann, bob, cat } = await shared();
    await bot.kill();
    await react(copy, '👍', ann);
    await react(post, '👍', bob);
    await react(copy, '👍', cat);
    await bot.start(10 * SECOND);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
  });

  it('lets nothing cross until both agree, or after one withdraws', async () => {
    const { bot, group, guest, guestConfig, post, react, ann, bob, cat } = await shared(ALONE);
    await react(post, '👍', ann);
    expect(postsIn(guest)).to.eql([]);
    expect(answersIn(group).filter(({ text }) => text.includes('accepts'))).to.have.length(1);
    guestConfig.edit(GUEST);
    await bot.pass(10 * SECOND);
    const [copy] = postsIn(guest);
    expect(rows(copy)).to.eql(['Ann ⬅️']);
    guestConfig.edit(ALONE);
    await bot.pass(10 * SECOND);
    await react(copy, '👍', bob);
    await react(post, '👍', cat);
    expect([rows(post), rows(copy)]).to.eql([['Ann ⬅️', 'Cat'], []]);
  });

  it("is cancelled everywhere by its own group's organizers, and by no others", async () => {
    const { guest, post, copy, say, teacher, admin } = await shared();
    expect(await say(admin, '/q cancel', { chat: guest })).to.have.length(1);
    expect(post.text).not.to.include('❌');
    await say(teacher, '/q cancel');
    expect([post.text, copy.text].map((text) => text.includes('❌'))).to.eql([true, true]);
  });

  for (const side of ['group', 'guest']) {
    it(`goes on while the ${side === 'group' ? 'host' : 'guest'} is out of reach`, async () => {
      const set = await shared();
      const { bot, post, copy, react, ann, bob } = set;
      const [lost, kept] = side === 'group' ? [post, copy] : [copy, post];
      await react(lost, '👍', ann);
      set[side].kick();
      await react(kept, '👍', bob);
      expect(rows(kept)).to.eql(['Ann ⬅️', 'Bob']);
      set[side].readmit();
      await bot.pass(10 * SECOND);
      expect(rows(lost)).to.eql(['Ann ⬅️', 'Bob']);
    });
  }

  for (const [how, join] of Object.entries({
    'tapped 👌': ({ react, copy }, who) => react(copy, '👌', who),
    'tapped 👍 and then ❤': async ({ react, copy }, who) => {
      await react(copy, '👍', who);
      await react(copy, '❤', who);
    },
    'typed +': ({ say, guest, copy }, who) => say(who, '+', { chat: guest, replyTo: copy }),
  })) {
    it(`keeps, after a lost database, a member of the other group alone who ${how}`, async () => {
      const set = await shared();
      const { bot, post, react, ann, bob } = set;
      await react(post, '👍', ann);
      await join(set, bob);
      await bot.loseDiskLater();
      await bot.start(MINUTE);
      await bot.start(MINUTE);
      expect(rows(post).map((row) => row.slice(0, 3))).to.eql(['Ann', 'Bob']);
    });
  }

  for (const where of ['post', 'copy']) {
    it(`drops someone who left its ${where} while the database was lost`, async () => {
      const set = await shared();
      const { bot, post, copy, react, ann, bob } = set;
      await react(set[where], '👍', ann, bob);
      await bot.loseDiskLater();
      set[where].unreact(ann);
      await bot.start(MINUTE);
      expect([rows(post), rows(copy)]).to.eql([['Bob ⬅️'], ['Bob ⬅️']]);
    });
  }

  it('is found again in both groups with a lost database', async () => {
    const { bot, group, guest, post, copy, react, ann, bob } = await shared();
    await react(copy, '👍', bob);
    await react(post, '👍', ann);
    const sent = () => [group.sent.length, guest.sent.length];
    const before = sent();
    await bot.loseDiskLater();
    await bot.pass(2 * SECOND);
    await bot.start(MINUTE);
    await react(copy, '😴', bob);
    expect([rows(post), sent()]).to.eql([['⬇️ Bob', 'Ann ⬅️'], before]);
  });
});
