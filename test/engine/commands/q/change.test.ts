import { expect } from 'chai';
import { LANGUAGES } from '../../../../src/languages/index.js';
import { MINUTE, SECOND } from '../../../../src/time.js';
import { noticesIn, notified, postsIn, rows, said, under } from '../../../support/chat.js';
import { LAB, useScenes } from '../../../support/scene.js';

const dateLine = ({ text }) => text.split('\n')[1].split(' · ')[0];
const textOf = (messages) => messages.map(({ text }) => text).join('\n');
/** Its first list is posted on Tuesday 5 January. */
const PADEL = '#queue\ntimezone: UTC\nevent: Padel\nwhen: every Wed 19:00';

describe('/q change', () => {
  const scene = useScenes();

  it('asks about a doubt as a config does, and reads a clock time against the real start', async () => {
    const { group, teacher, say } = await scene(`${PADEL}\nopens: 5 days`);
    const [post] = postsIn(group);
    for (const [words, asked] of [
      ['/q change when: Thu at 8', '08:00 or 20:00'],
      ['/q change price: 5 EUR', 'each person'],
      ['/q new Quiz\nwhen: Thu at 8', '08:00 or 20:00'],
    ])
      expect(textOf(await say(teacher, words, { replyTo: post })), words).to.include(asked);
    expect(postsIn(group).map(dateLine)).to.eql(['Wednesday 6 January, 19:00']);
    await say(teacher, '/q change closes: 15:00', { replyTo: post });
    expect(post.text).to.match(/Wednesday 6 January, 15:00/);
  });

  async function prepared(text = LAB, options = {}) {
    const set = await scene(text, options);
    const { bot, group, teacher, ann, bob } = set;
    const backUp = await bot.backUp();
    if (set.post) await set.react(set.post, '👍', ann, bob);
    /** Stops the bot in one of three ways, and starts it again at `time` or at once. */
    async function restart(how = 'a restart', time = undefined) {
      await {
        'a restart': bot.kill,
        'a lost database': bot.loseDiskLater,
        'an old backup': backUp,
      }[how]();
      await (time ? bot.until(time) : bot.pass(2 * SECOND));
      await bot.start(MINUTE);
    }
    const tell = (words, more = {}) => set.say(teacher, words, more);
    return { ...set, restart, tell, dates: () => postsIn(group).map(dateLine) };
  }

  it('moves a list, keeps its people and tells them in one notice', async () => {
    const { post, tell } = await prepared();
    const sent = await tell('/q change when: Tue 20:00, where: Hall 9');
    expect(dateLine(post)).to.equal('Tuesday 5 January, 20:00');
    expect(post.text).to.include('📍 Hall 9').and.include('Moved from Monday 4 January, 12:00');
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    expect([sent.length, notified(...sent)]).to.eql([1, ['Ann', 'Bob']]);
    expect(said(sent[0])).to.include('Moved').and.include('Hall 9');
  });

  it('adds one change to another, and undoes them all with none', async () => {
    const { post, tell } = await prepared();
    const usual = post.text;
    expect(await tell('/q change\nminimum: 4\ndescription: Bring a pen')).to.eql([]);
    expect(notified(...(await tell('/q change where: Hall 9')))).to.eql(['Ann', 'Bob']);
    await tell('/q change when: 15:00 capacity: 5');
    await tell('/q change\nTue 16:00');
    for (const shown of ['Tuesday 5 January, 16:00 · 2 of 5', '2 more', 'Bring a pen', 'Hall 9'])
      expect(post.text).to.include(shown);
    expect(notified(...(await tell('/q change none')))).to.eql(['Ann', 'Bob']);
    expect(post.text).to.equal(usual);
  });

  const starts = {
    '20:00': 'Monday 11 January, 20:00',
    Tue: 'Tuesday 12 January, 12:00',
    'Thu 20:00': 'Thursday 14 January, 20:00',
    'Sun 20:00': 'Sunday 10 January, 20:00',
    'tomorrow 8:00': 'Tuesday 5 January, 08:00',
    'today 20:00': 'Monday 4 January, 20:00',
    '1 March 18:00': 'Monday 1 March, 18:00',
  };
  for (const [typed, shown] of Object.entries(starts)) {
    it(`reads “${typed}” for next Monday as ${shown}`, async () => {
      const { post, tell } = await prepared(
        '#queue\ntimezone: UTC\nevent: Lab\nwhen: 2027-01-11 12:00\nopens: 9 days',
      );
      await tell(`/q change when: ${typed}`);
      expect(dateLine(post)).to.equal(shown);
    });
  }

  const refused = {
    '': 'Say what changes',
    Monday: 'Say what changes',
    'time from 12:00 to 13:00': 'did not understand',
    'when:': 'when',
    'Lba when: 15:00': 'Lba',
    none: 'has not been changed',
    'wen: Thu 20:00': 'when',
    'when: Thorsday 20:00': 'Thorsday',
    'when: 8:00': '8:00',
    'when: 2027-01-03 20:00': '2027-01-03',
    'when: every Tue 20:00': 'every Tue',
    'when: Tue 20:00\nwhen: Wed 20:00': 'Wed 20:00',
    'when: 2027-01-11 12:00': 'another date of this event',
    'when: 12:00': 'like that already',
    'when: Tue 20:00\ncapacity: lots': 'lots',
    'where: Hall 9\nplease': 'please',
    'skip: 2027-01-04': 'skip',
    'opens: 3 days': 'posted already',
  };
  for (const [typed, why] of Object.entries(refused)) {
    it(`changes nothing, and says why, for ${JSON.stringify(typed)}`, async () => {
      const { post, tell } = await prepared();
      const before = post.text;
      expect(textOf(await tell(`/q change ${typed}`)))
        .to.match(/^⚠️/)
        .and.include(why);
      expect(post.text).to.equal(before);
    });
  }

  it('is not seen in a description that has the same sign', async () => {
    const { post, restart } = await prepared(`${LAB}\ndescription: Bring\ndescription: ✏️ a pen`);
    const before = post.text;
    await restart('a lost database');
    expect(post.text).to.equal(before);
  });

  it('does not let a moved date that is over stand for a new one', async () => {
    const { tell, edit, restart, dates } = await prepared();
    await tell('/q change when: 10:00');
    await restart('a restart', '2027-01-08T12:00');
    await edit(LAB.replace('every Mon', '2027-01-09'));
    expect(dates()).to.eql(['Monday 4 January, 10:00', 'Saturday 9 January, 12:00']);
  });

  it('is for organizers', async () => {
    const { post, say, ann } = await prepared();
    expect(textOf(await say(ann, '/q change when: 15:00'))).to.include('Only organizers');
    expect(post.text).to.include('12:00');
  });

  it('puts off a list that has started, which then starts again, and cannot go back', async () => {
    const { bot, group, post, tell } = await prepared(LAB.replace('12:00', '9:02'));
    await bot.until('2027-01-04T09:03');
    await tell('/q change when: 9:06');
    expect(textOf(await tell('/q change none'))).to.include('has passed');
    await bot.until('2027-01-04T09:07');
    expect(dateLine(post)).to.equal('Monday 4 January, 09:06');
    expect(noticesIn(group).filter(({ text }) => text.includes('your turn'))).to.have.length(2);
  });

  const edits = {
    'another key': `${LAB}\ncapacity: 9\nwhere: Hall 1`,
    'another time': LAB.replace('12:00', '13:00'),
    'another name': LAB.replace('Lab', 'Optics'),
    'a skip of the old date': `${LAB}\nskip: 2027-01-04`,
    'the new date beside the old': `${LAB}\nwhen: 2027-01-05 8:00`,
    'the same move': `${LAB}\nskip: 2027-01-04\nwhen: 2027-01-05 8:00`,
    'the same move for every week': LAB.replace('Mon 12:00', 'Tue 8:00'),
  };
  for (const [what, text] of Object.entries(edits)) {
    it(`outlasts an edit that brings ${what}, and then a lost database`, async () => {
      const { post, tell, edit, restart, dates } = await prepared();
      await tell('/q change when: Tue 8:00 where: Hall 9 capacity: 1');
      expect(notified(...(await edit(text)))).to.eql([]);
      await restart('a lost database');
      expect(dates()).to.eql(['Tuesday 5 January, 08:00']);
      expect(post.text).to.include('📍 Hall 9').and.not.include('Cancelled');
      expect(under(post, 'Waiting')).to.eql(['Bob']);
    });
  }

  for (const how of ['a restart', 'a lost database', 'an old backup']) {
    describe(`after ${how}`, () => {
      it('goes on with the changed list, and leaves the next week alone', async () => {
        const { group, post, tell, restart, dates, react, cat } = await prepared(
          `${LAB}\nwhere: Hall 1\ndescription: Pens`,
        );
        await tell(
          '/q change when: Tue 20:00\nwhere: Hall 9\ncapacity: 2\nslot: 10 min\ndescription: Ink',
        );
        const [shown, count] = [post.text, group.sent.length];
        await restart(how);
        expect([post.text, group.sent.length]).to.eql([shown, count]);
        await react(post, '👍', cat);
        expect(under(post, 'Waiting')).to.eql(['Cat']);
        await restart('a restart', '2027-01-10T13:00');
        expect(dates()).to.eql(['Tuesday 5 January, 20:00', 'Monday 11 January, 12:00']);
        expect(postsIn(group)[1].text).to.include('Hall 1').and.not.include('places');
      });

      it('does not post the usual date of one that was brought forward and is over', async () => {
        const { bot, tell, edit, restart, dates } = await prepared(`${LAB}\nlasts: 1 min`);
        await tell('/q change when: 9:02');
        await bot.until('2027-01-04T09:04');
        await restart(how);
        await edit(`${LAB.replace('12:00', '13:00')}\nlasts: 1 min`);
        expect(dates()).to.eql(['Monday 4 January, 09:02']);
      });

      it('goes on with a changed one-off', async () => {
        const { group, tell, react, restart, ann, bob } = await prepared(PADEL);
        const [post] = await tell('/q new Quiz\nwhen: today 19:00');
        await react(post, '👍', ann);
        await tell('/q change when: Tue 10:00 capacity: 1');
        await restart(how);
        await react(post, '👍', bob);
        expect([postsIn(group).length, under(post, 'Waiting')]).to.eql([1, ['Bob']]);
        await tell('/q change none');
        expect(dateLine(post)).to.equal('Monday 4 January, 19:00');
      });

      it('posts a date that was changed before its post as it was changed', async () => {
        const { group, tell, restart, dates } = await prepared(PADEL);
        await tell('/q change Padel when: Fri 20:00');
        const answer = textOf(await tell('/q change Padel when: Thu 20:00 where: Hall 9'));
        expect(answer).to.include('Thursday 7 January, 20:00').and.include('Hall 9');
        await restart(how, '2027-01-06T19:30');
        expect(dates()).to.eql([]);
        expect(textOf(await tell('/q list'))).to.include('Thursday 7 January, 20:00');
        await restart('a restart', '2027-01-06T20:01');
        await restart(how);
        expect(dates()).to.eql(['Thursday 7 January, 20:00']);
        expect(postsIn(group)[0].text).to.include('Hall 9');
      });

      it('keeps a change undone', async () => {
        const { post, tell, restart, dates } = await prepared(PADEL.replace('Wed', 'Tue'));
        expect(post).to.equal(undefined);
        await tell('/q change Padel when: Tue 8:00');
        await tell('/q change Padel none');
        await restart(how, '2027-01-04T19:30');
        expect(dates()).to.eql(['Tuesday 5 January, 19:00']);
      });

      it('keeps a date called off before its post, until it is resumed', async () => {
        const { bot, tell, edit, restart, dates } = await prepared(PADEL);
        await tell('/q cancel Padel');
        await restart(how, '2027-01-05T20:00');
        await edit(PADEL.replace('19:00', '18:00'));
        expect(dates()).to.eql([]);
        expect(textOf(await tell('/q list'))).to.match(/6 January, 18:00.*Cancelled/);
        const [{ next, cancelled }] = bot.engine.status().groups;
        expect([next[0].starts, cancelled]).to.eql([
          '2027-01-13T18:00:00Z',
          [{ name: 'Padel', starts: '2027-01-06T18:00:00Z' }],
        ]);
        await tell('/q resume Padel');
        expect(dates()).to.eql(['Wednesday 6 January, 18:00']);
      });
    });
  }

  for (const language of LANGUAGES) {
    it(`finds a moved list and a moved date again in ${language}`, async () => {
      const text = `#queue\nlanguage: ${language}\ntimezone: Europe/Kyiv\nevent: Lab\nwhen: every Mon 15:00\nevent: Padel\nwhen: every Wed 19:00`;
      const { bot, group, post, tell, react, restart, cat } = await prepared(text);
      await tell('/q change Lab when: 2027-03-02 20:00');
      await tell('/q change Padel when: Thu 20:00');
      const count = group.sent.length;
      await restart('a lost database');
      await react(post, '👍', cat);
      expect([rows(post).length, group.sent.length]).to.eql([3, count]);
      expect(bot.engine.status().groups[0].next[0].starts).to.equal('2027-01-07T18:00:00Z');
    });
  }

  it('changes a shared list from either group, and finds both posts again', async () => {
    const options = { group: { username: 'physics' }, started: false };
    const { bot, world, group, teacher, say, react, ann, bob } = await scene(
      `${LAB}\nalso in: @chemie`,
      options,
    );
    const guest = world.group('Chemie', {
      username: 'chemie',
      admins: [teacher],
      kind: 'supergroup',
    });
    guest.say(teacher, '#queue\nlanguage: de\ntimezone: Europe/Berlin\naccepts: @physics').pin();
    bot.groups.push(guest.id);
    await bot.start(10 * SECOND);
    const [copy] = postsIn(guest);
    await react(copy, '👍', ann);
    const sent = await say(teacher, '/q change when: Tue 20:00 where: Aula', { chat: guest });
    expect(dateLine(copy)).to.equal('Dienstag, 5. Januar, 20:00');
    expect(textOf(sent)).to.include('Neuer Ort: Aula');
    await bot.loseDiskLater();
    await bot.start(MINUTE);
    await react(copy, '👍', bob);
    expect([...postsIn(group), ...postsIn(guest)].map((one) => rows(one).length)).to.eql([2, 2]);
  });
});
