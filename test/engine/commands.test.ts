import { expect } from 'chai';
import { COMMANDS } from '../../src/engine/commands/table.js';
import { MINUTE, SECOND } from '../../src/time.js';
import { answersIn, noticesIn, notified, postsIn, rows, said } from '../support/chat.js';
import { LAB, useScenes } from '../support/scene.js';

describe('commands', () => {
  const scene = useScenes();

  async function signedUp(text = LAB, options = {}) {
    const set = await scene(text, options);
    await set.react(set.post, '👍', set.ann, set.bob, set.cat);
    return set;
  }
  const only = (sent) => {
    expect(sent).to.have.length(1);
    return sent[0].text;
  };

  const EFFECTS = {
    '/q next': ['🆗 Ann', 'Bob ⬅️', 'Cat'],
    '/Q Remove #2': ['Ann ⬅️', 'Cat'],
    '/q move 3 to 1': ['Cat ⬅️', 'Ann', 'Bob'],
    '/q move 1 3': ['Bob ⬅️', 'Cat', 'Ann'],
    '/q absent 1': ['🚫 Ann', 'Bob ⬅️', 'Cat'],
    '/q add Uncle Joe': ['Ann ⬅️', 'Bob', 'Cat', 'Uncle Joe ✍️'],
    '/q add see t.me/spam': ['Ann ⬅️', 'Bob', 'Cat', 'see t․me∕spam ✍️'],
  };
  for (const [command, expected] of Object.entries(EFFECTS)) {
    it(`${command} is answered by the list alone, and is on record`, async () => {
      const { bot, post, say, teacher } = await signedUp();
      expect(await say(teacher, command)).to.eql([]);
      await bot.start(MINUTE);
      expect(rows(post)).to.eql(expected);
      const [{ decisions }] = await bot.store.occurrences({});
      expect(decisions.map(({ by, at }) => [by.id, at > post.date])).to.eql([[teacher.id, true]]);
    });
  }

  it("refuses each organizers' command to a member, and lists them all in help", async () => {
    const { bot, post, say, ann } = await signedUp();
    const { text } = post;
    const help = only(await say(ann, '/q'));
    for (const [name, { who }] of Object.entries(COMMANDS)) {
      expect(help).to.include(`/q ${name}`);
      if (who === 'anyone') continue;
      await bot.pass(20 * SECOND);
      expect(only(await say(ann, `/q ${name} 1`)), name).to.include('Only organizers');
    }
    expect(post.text).to.equal(text);
  });

  it('takes named organizers, anonymous admins and the owner, but no channel', async () => {
    const { world, post, say, teacher } = await signedUp(`${LAB}\norganizers: @Helper`);
    await say(world.user('Helper', { username: 'helper' }), '/q add A');
    await say(teacher, '/q add B', { anonymous: true });
    await say(world.owner, '/q add C');
    await say(world.channel('News'), '/q add D');
    expect(rows(post).slice(3)).to.eql(['A ✍️', 'B ✍️', 'C ✍️']);
  });

  it('answers a mistake with one helpful line', async () => {
    const { say, teacher } = await signedUp();
    const mistakes = {
      '/q nxet': 'Did you mean /q next',
      '/q frobnicate': '/q help',
      '/q constructor': '/q help',
      '/q move 1': '/q move N M',
      '/q remove 9': 'no row 9',
      '/q guests 1': 'React 👍',
      '/q resume': 'Nothing is cancelled',
      '/q pick': 'No poll',
      '/q open Nothing': 'Lab',
      '/q new Party\nwhen: someday': 'someday',
      '/q poll Trip\n2027-02-01 10:00': '2 to 8',
      '/q off': 'Only the owner',
    };
    for (const [command, hint] of Object.entries(mistakes)) {
      expect(only(await say(teacher, command)), command)
        .to.include(hint)
        .and.not.include('\n');
    }
  });

  it('keeps someone removed off until they react anew', async () => {
    const { bot, post, react, say, teacher, ann } = await signedUp();
    await say(teacher, '/q remove 1');
    await bot.start(6 * MINUTE);
    expect(rows(post)).to.eql(['Bob ⬅️', 'Cat']);
    await react(post, undefined, ann);
    await react(post, '👍', ann);
    expect(rows(post)).to.eql(['Bob ⬅️', 'Cat', 'Ann']);
  });

  it('takes a row number as it was shown, also during downtime, and counts it once', async () => {
    const { bot, group, post, teacher, ann } = await signedUp();
    await bot.kill();
    post.unreact(ann);
    group.say(teacher, '/q remove 2');
    await bot.pass(9 * MINUTE);
    await bot.start();
    await bot.start();
    expect(rows(post)).to.eql(['Cat ⬅️']);
  });

  it('refuses a row number when it cannot know what was shown', async () => {
    const { bot, world, group, post, teacher, ann } = await signedUp();
    world.faults.pushes = () => [];
    world.faults.after(() => group.say(teacher, '/q remove 1'), { method: 'editMessage' });
    post.unreact(ann);
    await bot.pass(30 * SECOND);
    expect(answersIn(group).at(-1).text).to.include('Check the number');
    expect(rows(post)).to.eql(['Bob ⬅️', 'Cat']);
  });

  it('ignores a command from long downtime, and a forwarded one', async () => {
    const { bot, group, post, say, teacher, ann } = await signedUp();
    await say(teacher, '/q next', { forwardedFrom: ann });
    await bot.kill();
    group.say(teacher, '/q next');
    await bot.pass(20 * MINUTE);
    await bot.start();
    expect(rows(post)[0]).to.equal('Ann ⬅️');
  });

  it('does not end two turns when 👌 and /q next cross', async () => {
    const { bot, group, post, teacher, ann } = await signedUp(LAB, {
      switches: { noReactionPushes: true },
    });
    post.react(ann, '👌');
    group.say(teacher, '/q next');
    await bot.pass(10 * SECOND);
    expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️', 'Cat']);
  });

  for (const method of ['getMessagesReactions', 'getMessageReactionsList']) {
    it(`waits for the reactions before it when ${method} fails`, async () => {
      const { bot, world, group, post, teacher, dan } = await signedUp(LAB, {
        switches: { noReactionPushes: true },
      });
      world.faults.failAfter({ method, times: 2 });
      post.react(dan, '👍');
      group.say(teacher, '/q add Uncle Joe');
      await bot.pass(30 * SECOND);
      expect(rows(post).slice(3)).to.eql(['Dan', 'Uncle Joe ✍️']);
    });
  }

  it('asks which list, unless it is a reply to one', async () => {
    const { group, say, teacher } = await signedUp(`${LAB}\nevent: Talk\nwhen: every Mon 15:00`);
    expect(only(await say(teacher, '/q add X'))).to.match(/Which one.*Lab.*Talk/);
    await say(teacher, '/q add X', { replyTo: postsIn(group)[1] });
    expect(rows(postsIn(group)[1])).to.eql(['X ✍️ ⬅️']);
  });

  it('answers a member 3 times a minute, and all members 5 times', async () => {
    const { bot, group, ann, bob, cat } = await signedUp();
    for (const who of [ann, bob, cat])
      for (let count = 0; count < 10; count++) group.say(who, '/q me');
    await bot.pass(3 * MINUTE);
    expect(
      answersIn(group)
        .slice(1)
        .map(({ replyTo }) => replyTo.from.name),
    ).to.eql(['Ann', 'Ann', 'Ann', 'Bob', 'Bob']);
  });

  for (const seconds of [50, -50, 1800, -1800]) {
    it(`keeps that minute as long as ever when the clock jumps by ${seconds} s`, async () => {
      const { bot, say, ann } = await signedUp();
      for (let count = 0; count < 3; count++) only(await say(ann, '/q me'));
      bot.machineClock.jump(seconds * SECOND);
      await bot.pass(5 * SECOND);
      expect(await say(ann, '/q me')).to.eql([]);
      await bot.pass(MINUTE);
      only(await say(ann, '/q me'));
    });
  }

  it('swaps two people only when the other agrees', async () => {
    const { world, post, react, say, ann, bob } = await signedUp();
    const zoe = world.user('Zoe', { username: 'zoe_z' });
    await react(post, '👍', zoe);
    const [offer] = await say(ann, '/q swap @zoe_z');
    expect(notified(offer)).to.eql(['Zoe']);
    await react(offer, '👍', bob, ann);
    expect(rows(post)[0]).to.equal('Ann ⬅️');
    await react(offer, '👍', zoe);
    await react(offer, undefined, zoe);
    await react(offer, '👍', zoe);
    expect(rows(post)).to.eql(['Zoe (@zoe_z) ⬅️', 'Bob', 'Cat', 'Ann']);
  });

  it('sets guests within the limit', async () => {
    const { post, say, ann } = await signedUp(`${LAB}\nguests: 2`);
    expect(only(await say(ann, '/q guests 3'))).to.include('At most 2');
    await say(ann, '/q guests 2');
    expect(rows(post)[0]).to.equal('Ann +2 ⬅️');
  });

  it('joins someone added by @name with their own reaction', async () => {
    const { world, post, react, say, teacher, dan } = await signedUp();
    await say(teacher, '/q add @zoe_z');
    await react(post, '👍', dan, world.user('Zoe', { username: 'zoe_z' }));
    expect(rows(post).slice(3)).to.eql(['Zoe (@zoe_z)', 'Dan']);
  });

  it('closes, draws at that moment, reopens, and shuffles', async () => {
    const { post, react, say, teacher, dan, crowd } = await signedUp(`${LAB}\norder: random`);
    await react(post, '👍', ...crowd(7));
    await say(teacher, '/q close');
    await react(post, '👍', dan);
    expect(post.text).to.include('drawn by lot').and.not.include('Dan');
    await say(teacher, '/q reopen');
    const before = rows(post).map((row) => row.replace(' ⬅️', ''));
    expect(before.at(-1)).to.equal('Dan');
    await say(teacher, '/q shuffle');
    expect(rows(post).map((row) => row.replace(' ⬅️', '')))
      .to.have.members(before)
      .and.not.eql(before);
  });

  it('cancels with a reason and resumes, telling the people each time', async () => {
    const { group, post, say, teacher } = await signedUp();
    await say(teacher, '/q cancel no power');
    expect(post.text).to.include('Cancelled: no power');
    await say(teacher, '/q resume');
    expect(noticesIn(group).map(said)).to.eql([
      'Cancelled (no power). Ann, Bob, Cat',
      'It is on again. Everyone keeps their place. Ann, Bob, Cat',
    ]);
  });

  it('opens an event early, once, and a one-off that config edits leave alone', async () => {
    const text = '#queue\nevent: Lab\nwhen: every Mon 10:00\nopens: 58 min';
    const { bot, group, say, edit, teacher } = await scene(text);
    await say(teacher, '/q open lab');
    const [party] = await say(
      teacher,
      '/q new\nevent: Party\nwhen: 9 January 2027 19:00\ncapacity: 5',
    );
    await edit(`${text}\nwhere: Hall`);
    await bot.pass(3 * MINUTE);
    expect(postsIn(group)).to.have.length(2);
    expect(party.text)
      .to.include('Saturday 9 January, 19:00 · 0 of 5 places')
      .and.not.include('Cancelled');
  });

  it('tells lists, places and stats, and sends files', async () => {
    const { group, say, teacher, ann, bob } = await signedUp(`${LAB}\nslot: 10 min`);
    expect(only(await say(ann, '/q list'))).to.match(
      /Lab, Monday 4 January, 12:00 · 3 signed up[^]*11 January/,
    );
    expect(only(await say(bob, '/q me'))).to.include('you are number 2 · 12:10');
    expect(only(await say(ann, '/q stats lab 2027-01-01..2027-01-31'))).to.include(
      'Bob: 1 · 0 · 0 · 2',
    );
    const [calendar] = await say(bob, '/q calendar');
    expect(String(calendar.file.bytes)).to.include('DTSTART:20270111T120000Z');
    expect(String((await say(teacher, '/q export'))[0].file.bytes)).to.include('Cat');
    group.set({ membersCanSendFiles: false });
    expect(only(await say(teacher, '/q calendar'))).to.include('may not send files');
  });

  it('lets the owner choose a group, let it go, and ask how things are', async () => {
    const { bot, world, teacher, say, ann } = await scene();
    const club = world.group('Club', { admins: [teacher] });
    club.say(teacher, LAB).pin();
    expect(await say(teacher, '/q on', { chat: club })).to.eql([]);
    world.faults.pushes = () => [0, 20 * SECOND];
    const [post] = await say(world.owner, '/q on', { chat: club });
    expect(only(await say(world.owner, '/q status', { chat: world.saved }))).to.include('Club');
    await say(world.owner, '/q off', { chat: club });
    post.react(ann, '👍');
    await bot.pass(MINUTE);
    await bot.start(MINUTE);
    expect([rows(post), world.saved.sent.length]).to.eql([[], 3]);
  });

  it('forgets a person everywhere in the database', async () => {
    const { bot, world, post, react } = await signedUp(LAB.replace('12:00', '9:02\nlasts: 1 min'));
    const zoe = world.user('Zoe Secret', { username: 'zoe_z' });
    await react(post, '👍', zoe);
    await bot.pass(4 * MINUTE);
    expect(await bot.engine.forget('@zoe_z')).to.eql({ lists: 1, open: 0 });
    const { readFileSync } = await import('node:fs');
    const bytes = Buffer.concat(['', '-wal'].map((suffix) => readFileSync(bot.path + suffix)));
    for (const trace of ['Zoe', 'zoe_z', `"${zoe.id}"`])
      expect(bytes.includes(trace), trace).to.equal(false);
    expect(bytes.includes('Bob')).to.equal(true);
  });
});
