import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { withConnection } from '../../../src/store/database.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';
import { notesOf } from '../../support/scene.js';
import { CLUB, logged, ORDER, useClub } from './support.js';

const replaced = ({ path }) =>
  readdirSync(join(dirname(path), 'copies')).filter((name) => name.endsWith('replaced.sqlite'));
const change = (path, data) => withConnection(path, (db) => db('occurrences').update({ data }));

describe('restoring by itself', () => {
  const club = useClub();

  const LOSSES = {
    'a lost disk': [(bot) => bot.loseDisk(), 'Restored “Physics”'],
    'a file that is no database': [({ path }) => writeFileSync(path, 'x'.repeat(999)), 'damaged'],
    'a record that is cut off': [({ path }) => change(path, '{"id":"x","li'), 'is cut off'],
    'a record of the wrong shape': [
      ({ path }) => change(path, '{"id":"x","list":42}'),
      '"occurrences" has no valid',
    ],
  };
  for (const [loss, [strike, said]] of Object.entries(LOSSES)) {
    it(`brings back debts, order and history after ${loss}, and sends nothing twice`, async () => {
      const { bot, world, group, open, owed, react, dan } = await club();
      await bot.pass(5 * MINUTE);
      const [history, sent] = [(await bot.store.occurrences({})).length, group.sent.length];
      await bot.kill();
      await strike(bot);
      await bot.start(20 * SECOND);
      expect([(await bot.store.occurrences({})).length, group.sent.length]).to.eql([history, sent]);
      await react(open, '👍', dan);
      expect(rows(open)).to.eql([...ORDER, 'Dan']);
      expect(await owed()).to.include('Ann: €15.00\nBob: €15.00');
      expect(logged(bot)).to.include(said).and.include('Saved Messages');
      expect(world.saved.files).to.have.length(1);
      expect(replaced(bot).length > 0).to.equal(loss !== 'a lost disk');
    });
  }

  it('takes the daily copy on disk when Saved Messages has none', async () => {
    const { bot, open, owed } = await club();
    bot.inSavedMessages = false;
    await bot.start();
    bot.clock.jump(DAY);
    await bot.pass(5 * MINUTE);
    await bot.kill();
    writeFileSync(bot.path, '');
    await bot.start();
    expect(rows(open)).to.eql(ORDER);
    expect(await owed()).to.include('Ann: €15.00');
    expect(notesOf(bot.world).join()).to.include(
      'copy on disk from 2027-01-05 09:35 UTC. Later payments',
    );
  });

  for (const [table, which] of [
    ['occurrences', { archived: true }],
    ['occurrences', { archived: false }],
    ['account', {}],
  ]) {
    it(`saves all but the damaged record when there is no copy, and posts each date once (${table} ${JSON.stringify(which)})`, async () => {
      const { bot, world, group, owed } = await club();
      await bot.kill();
      for (const message of world.saved.files) message.delete();
      const copies = join(dirname(bot.path), 'copies');
      for (const name of readdirSync(copies)) writeFileSync(join(copies, name), 'damaged as well');
      await withConnection(bot.path, (db) => db(table).where(which).update({ data: '{' }));
      await bot.start();
      expect(await owed()).to.include('Ann: €15.00');
      expect(notesOf(world).join()).to.include('what is damaged was left out');
      await bot.until('2027-01-04T10:31');
      expect(postsIn(group).map(({ text }) => text.split('\n')[0])).to.eql([
        'Football',
        'Party',
        'Football',
      ]);
    });
  }

  it('stops rather than copy a damaged record over the sound copy, and restores at the next start', async () => {
    const { bot, owed, open, dan } = await club();
    await bot.pass(5 * MINUTE);
    await withConnection(bot.path, (db) =>
      db('occurrences').where({ archived: true }).update({ data: '{' }),
    );
    open.react(dan, '👍');
    await bot.pass(5 * MINUTE);
    expect(bot.failure).to.include({ exitCode: 1 });
    await bot.start();
    expect(await owed()).to.include('Ann: €15.00');
    expect(await bot.store.occurrences({})).to.have.length(2);
  });

  it('replaces a database that is older than its copy', async () => {
    const { bot, open, say, teacher } = await club();
    const putBack = await bot.backUp();
    await say(teacher, '/q remove Ann', { replyTo: open });
    await putBack();
    await bot.pass(20 * MINUTE);
    await bot.start();
    expect([rows(open), replaced(bot).length]).to.eql([ORDER.toSpliced(1, 1), 1]);
  });

  for (const fault of ['ignore', 'loseAnswer', 'failAfter']) {
    it(`shows nothing of an older database if the first look for the copy fails (${fault})`, async () => {
      const { bot, world, open, say, teacher } = await club();
      const putBack = await bot.backUp();
      await say(teacher, '/q remove Ann', { replyTo: open });
      await putBack();
      await bot.pass(20 * MINUTE);
      const { length } = open.history;
      open.react(world.user('Zoe'), '👍');
      world.faults[fault]({ method: 'search', times: 2 });
      await bot.start(2 * MINUTE);
      expect(rows(open)).to.eql([...ORDER.toSpliced(1, 1), 'Zoe']);
      expect(open.history.slice(length).filter(({ text }) => text.includes('Ann'))).to.eql([]);
    });
  }

  it('goes on after three tries if Saved Messages cannot be searched', async () => {
    const { bot, world, open, say, teacher } = await club();
    world.faults.failAfter({ method: 'search', times: Infinity });
    await bot.start(2 * MINUTE);
    await say(teacher, '/q remove Ann', { replyTo: open });
    expect(rows(open)).to.eql(ORDER.toSpliced(1, 1));
  });

  it('does not undo going back on purpose, at the next start or after a lost disk', async () => {
    const { bot, open, say, teacher } = await club();
    const goBack = await bot.backUp({ onPurpose: true });
    await say(teacher, '/q remove Ann', { replyTo: open });
    await bot.stop();
    await goBack();
    for (const step of [() => undefined, () => undefined, bot.loseDisk]) {
      await step();
      await bot.start(MINUTE);
      expect(rows(open)).to.eql(ORDER);
    }
  });

  it('carries out again a command of the last minutes, and does not answer it again', async () => {
    const { bot, group, open, say, teacher, ann } = await club();
    await bot.pass(2 * MINUTE);
    await bot.start(20 * SECOND);
    await say(teacher, '/q remove Bob', { replyTo: open });
    await say(ann, '/q me');
    const sent = group.sent.length;
    await bot.loseDisk();
    await bot.start(MINUTE);
    expect([rows(open), group.sent.length]).to.eql([ORDER.toSpliced(2, 1), sent]);
  });

  it('sends no post or bill again that went out after the copy', async () => {
    const { bot, world, group, react, dan } = await club();
    await bot.pass(5 * MINUTE);
    world.faults.ignore({ method: 'saveFilePart', times: Infinity });
    await bot.until('2027-01-04T10:35');
    const post = postsIn(group).at(-1);
    await react(post, '👍', dan);
    await bot.until('2027-01-04T11:01');
    const sent = group.sent.length;
    await bot.loseDisk();
    world.faults.clear();
    await bot.start(MINUTE);
    expect([rows(post), group.sent.length]).to.eql([['Dan'], sent]);
  });

  for (const [from, to] of [
    ['11:00', '11:10'],
    ['Football', 'Futsal'],
    ['timezone: UTC', 'language: de\ntimezone: UTC'],
  ]) {
    it(`knows a post that went out after the copy, though "${from}" was edited meanwhile`, async () => {
      const { bot, world, group, config, react, dan } = await club();
      await bot.pass(5 * MINUTE);
      world.faults.ignore({ method: 'saveFilePart', times: Infinity });
      await bot.until('2027-01-04T10:31');
      const post = postsIn(group).at(-1);
      await react(post, '👍', dan);
      const { text } = post;
      await bot.loseDisk();
      world.faults.clear();
      config.edit(CLUB.replace(from, to));
      await bot.start(15 * MINUTE);
      expect([rows(post), postsIn(group).length, post.text === text]).to.eql([['Dan'], 3, false]);
    });
  }

  for (const name of ['Lab', 'Optics']) {
    it(`calls nobody again who was called after the copy, whatever was said with that (now ${name})`, async () => {
      const { bot, world, group, config, edit, react, ann, bob, cat } = await club();
      const withLab = `${CLUB}\nevent: Lab\nwhen: every Mon 09:45`;
      await edit(withLab);
      const lab = postsIn(group).at(-1);
      await react(lab, '👍', ann, bob, cat);
      await bot.until('2027-01-04T09:44');
      world.faults.ignore({ method: 'saveFilePart', times: Infinity });
      await bot.pass(2 * MINUTE);
      await bot.loseDisk();
      world.faults.clear();
      lab.react(bob, '👎');
      if (name !== 'Lab') config.edit(withLab.replace('Lab', name));
      await bot.start(2 * MINUTE);
      expect(rows(lab)).to.eql(['Ann ⬅️', 'Cat']);
      expect(group.sent.filter(({ text }) => text.includes('Ann, it is your turn'))).to.have.length(
        1,
      );
    });
  }

  it('answers a command once if the first answer is still on its way at the new start', async () => {
    const { bot, world, group, ann } = await club();
    await bot.pass(5 * MINUTE);
    world.faults.delay(12 * SECOND, { method: 'sendMessage' });
    const command = group.say(ann, '/q me');
    await bot.pass(2 * SECOND);
    await bot.loseDisk();
    await bot.start(2 * MINUTE);
    expect(group.sent.filter(({ replyTo }) => replyTo === command)).to.have.length(1);
  });

  it('brings back a date that the config had called off on a post newer than the copy', async () => {
    const { bot, world, group, config, open, edit } = await club();
    await bot.pass(5 * MINUTE);
    world.faults.ignore({ method: 'saveFilePart', times: Infinity });
    open.delete();
    await bot.pass(MINUTE);
    await edit(CLUB.replace(/event: Party[^]*/, ''));
    expect(postsIn(group).at(-1).text).to.include('Cancelled');
    await bot.loseDisk();
    world.faults.clear();
    config.edit(CLUB);
    await bot.start(2 * MINUTE);
    expect([rows(postsIn(group).at(-1)), postsIn(group).length]).to.eql([ORDER, 3]);
    expect(postsIn(group).at(-1).text).not.to.include('Cancelled');
  });

  const NO_COPY = {
    deleted: (file) => file.delete(),
    damaged: (file) => file.corruptFile(),
    forwarded(file, world) {
      file.forwardTo(world.saved);
      file.delete();
    },
  };
  for (const [how, strike] of Object.entries(NO_COPY)) {
    it(`rebuilds from reactions and says what is missing, if the copy is ${how}`, async () => {
      const { bot, world, group, post, open, owed } = await club();
      await bot.loseDiskLater();
      const [sent, ended] = [group.sent.length, post.text];
      strike(world.saved.files[0], world);
      await bot.start(MINUTE);
      expect([rows(open), group.sent.length, post.text]).to.eql([
        ['Ann', 'Bob', 'Cat'],
        sent,
        ended,
      ]);
      expect(notesOf(world).join()).to.include('found no copy');
      expect(await owed())
        .to.include('Nobody owes')
        .and.include('since Monday 4 January');
    });
  }

  it("takes none of the owner's own messages for a sign of lost data", async () => {
    const { bot, world, teacher } = await club();
    const chess = world.group('Chess', { admins: [teacher] });
    chess.say(world.owner, '📅 We meet on Fridays');
    chess.say(world.owner, '/q on');
    await bot.pass(MINUTE);
    expect(notesOf(world).join()).to.include('now serving').and.not.include('no copy');
  });

  it('leaves a poll that was decided alone when there is no copy', async () => {
    const { bot, group, say, teacher, react, ann } = await club();
    const [poll] = await say(teacher, '/q poll Party\n20 Jan 18:00\n21 Jan 18:00');
    await react(poll, '👍', ann);
    await say(teacher, '/q pick 1', { replyTo: poll });
    const [text, sent] = [poll.text, group.sent.length];
    await bot.loseEveryCopy();
    await bot.start(MINUTE);
    expect([poll.text, group.sent.length]).to.eql([text, sent]);
  });
});

describe('a second machine', () => {
  const club = useClub();

  for (const pushes of [undefined, 'all']) {
    it(`takes over with no settings, and the first stops before its next post (pushes stopped: ${pushes})`, async () => {
      const { bot, world, group, open, otherMachine } = await club();
      await bot.until('2027-01-04T10:20');
      world.faults.stoppedPushes = pushes;
      const other = otherMachine();
      await other.start(20 * MINUTE);
      expect(bot.failure).to.include({ exitCode: 2 });
      expect(bot.failure.message).to.include('another machine');
      expect([postsIn(group).length, rows(open), other.failure]).to.eql([3, ORDER, undefined]);

      bot.failure = undefined;
      await bot.start();
      expect([bot.failure.exitCode, other.failure]).to.eql([2, undefined]);
      bot.failure = undefined;
      bot.confirm = async () => true;
      await bot.start(2 * HOUR);
      expect([bot.failure, other.failure.exitCode, postsIn(group).length]).to.eql([
        undefined,
        2,
        4,
      ]);
      expect(world.saved.files).to.have.length(1);
    });
  }

  for (const isRunning of [true, false]) {
    it(`keeps the groups when the first is started again, unless it has been stopped (running: ${isRunning})`, async () => {
      const { bot, open, otherMachine, react, dan } = await club();
      await bot.stop();
      const other = otherMachine();
      await other.start(MINUTE);
      await react(open, '👍', dan);
      if (!isRunning) await other.stop();
      await bot.start(MINUTE);
      expect([bot.failure?.exitCode, other.failure]).to.eql([isRunning ? 2 : undefined, undefined]);
      expect(bot.engine.status().halted?.includes('another machine') ?? false).to.equal(isRunning);
      expect(rows(open)).to.eql([...ORDER, 'Dan']);
    });
  }

  it('asks at a terminal, and takes nothing over after a no', async () => {
    const { bot, group, otherMachine } = await club();
    const other = otherMachine();
    const asked = [];
    Object.assign(other, { groups: [group.id], confirm: async (text) => asked.push(text) < 0 });
    await other.start(MINUTE);
    expect(asked).to.have.length(1);
    expect(asked[0]).to.include('“Physics”');
    expect([bot.failure, other.failure.exitCode]).to.eql([undefined, 2]);
  });

  it('that serves another group works beside the first, and each gets its own copy back', async () => {
    const { bot, world, group, teacher, otherMachine } = await club();
    const chess = world.group('Chess', { admins: [teacher] });
    chess.say(teacher, CLUB).pin();
    const other = Object.assign(otherMachine(), { groups: [chess.id] });
    await other.start(10 * MINUTE);
    for (const home of [bot, other]) await home.loseDisk();
    for (const home of [bot, other]) await home.start();
    await bot.until('2027-01-04T10:35');
    expect([bot.failure, other.failure, world.saved.files.length]).to.eql([
      undefined,
      undefined,
      2,
    ]);
    expect([postsIn(group).length, postsIn(chess).length]).to.eql([3, 2]);

    const yoga = world.group('Yoga', { admins: [teacher] });
    yoga.say(teacher, CLUB).pin();
    yoga.say(world.owner, '/q on');
    await bot.pass(MINUTE);
    expect([yoga.sent, notesOf(world).at(-1).includes('several homes')]).to.eql([[], true]);

    const third = otherMachine();
    await third.start();
    expect(third.failure.message).to.include('several homes');
  });
});
