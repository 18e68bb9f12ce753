import { expect } from 'chai';
import { LANGUAGES, WORDS } from '../../../src/languages/index.js';
import { SECOND } from '../../../src/time.js';
import { noticesIn, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands in people’s own words', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
  const GAME = `${LAB}\nkind: attendance\nguests: 2`;
  const textOf = (sent) => sent.map(({ text }) => text).join('\n');

  async function expectRefused({ post, say, teacher }, refused) {
    const { text } = post;
    for (const [command, hint] of Object.entries(refused)) {
      expect(textOf(await say(teacher, `/q ${command}`)), command)
        .to.match(/^⚠️/)
        .and.include(hint);
    }
    expect(post.text).to.equal(text);
  }

  it('calls off and resumes ranges of dates, with one answer', async () => {
    const { post, say, teacher } = await signedUp(GAME);
    const dates = async (command, more) =>
      textOf(await say(teacher, command, more)).match(/\d+ (Jan|Feb|Mar)/g);
    expect(await dates('/q cancel next week', { replyTo: post })).to.eql(['11 Jan']);
    expect(await dates('/q отмена 15 Feb - 2 March')).to.eql(['15 Feb', '22 Feb', '1 Mar']);
    expect(await dates('/q resume 11 Jan and 22 Feb')).to.eql(['11 Jan', '22 Feb']);
    expect(await dates('/q resume all')).to.eql(['15 Feb', '1 Mar']);
    expect(post.text).to.not.include('Cancelled');
    await say(teacher, '/q cancel this week and next week - no hall');
    expect(post.text).to.include('Cancelled: no hall');
  });

  it('takes no date, person or other command for a reason', async () => {
    await expectRefused(
      await signedUp(`${GAME}\nevent: Quiz\nwhen: every Fri 19:00\nopens: 1 day`),
      {
        'cancel hall closed next week': 'a date or the reason',
        'cancel so sorry, see you Friday': 'a date or the reason',
        'cancel until Easter': 'a date or the reason',
        'cancel 15 Feb, 22': 'a date or the reason',
        'cancel from 15 Feb': 'a first and a last day',
        'cancel 16 Feb': 'No list fits',
        'cancel next week': 'Lab, Quiz',
        'cancel next Friday': 'Which one',
        'cancel Bob': '/q remove',
        'cancel Bob’s spot': '/q remove',
        'cancela la plaza de Bob': '/q remove',
        'cancel swap': 'the whole event',
      },
    );
  });

  it('adds several people and their guests, and finds a name in any case', async () => {
    const { world, post, react, say, teacher } = await signedUp(GAME.replace('Lab', 'OOP lab'));
    await react(post, '👍', world.user('Оля'), world.user('Tom & Jerry'));
    await react(post, '👎', world.user('Олег'));
    await say(teacher, '/q прибери Олю, Tom & Jerry');
    await say(teacher, '/q add Sam and Kim+1 to the list, please');
    await say(teacher, '/q add OOP Zed');
    await say(teacher, '/q añade a Juan de la Cruz con dos amigos');
    await say(teacher, '/q add Ann’s +1');
    await say(teacher, '/q додай Олега');
    expect(rows(post).map((row) => row.replace(' ✍️', ''))).to.eql([
      'Ann +1',
      'Bob',
      'Cat',
      'Sam',
      'Kim +1',
      'Zed',
      'Juan de la Cruz +2',
      'Олег',
    ]);
  });

  it('reads a command that stands around its people, and knows who was just taken off', async () => {
    const { post, say, teacher, bob } = await signedUp(GAME);
    const ROWS = {
      'take Ann off the list': 'Bob Cat',
      'please remove Cat, she is injured': 'Bob',
      'trag bitte Stefan ein': 'Bob Stefan',
      'Stefan austragen': 'Bob',
      'запиши ще Тараса': 'Bob Тарас',
      'додай Зеновій': 'Bob Тарас Зеновій',
      'прибери Зеновія зі списку': 'Bob Тарас',
      'додай Зеновія': 'Bob Тарас Зеновій',
    };
    for (const [command, names] of Object.entries(ROWS)) {
      await say(teacher, `/q ${command}`);
      expect(rows(post).join(' ').replaceAll(' ✍️', ''), command).to.equal(names);
    }
    await say(bob, '/q sorry, can’t make it');
    expect(rows(post)).to.eql(['Тарас ✍️', 'Зеновій ✍️']);
  });

  it('gives an added person their role or time, and makes no name of such a word', async () => {
    const set = await signedUp(`${GAME}\nrole: Field, 10\nrole: Goalkeeper, 1`);
    await expectRefused(set, {
      'add Sam keeper': '“keeper”',
      'add Sam instead of Bob': '/q remove Bob\n/q add Sam',
      'replace Bob with Sam Roe': '/q remove Bob\n/q add Sam Roe',
      'ersetze Bob durch @sam': '/q remove Bob\n/q add @sam',
      'swap Bob Sam': '/q remove Bob\n/q add Sam',
      'replace Bob': '/q remove NAME',
      'add Sam and remove Bob': '“remove”',
      'add Sam said he comes': 'part of a name',
      'setze Plätze auf 12': '“Plätze”',
      'Stefan nicht eintragen': '“nicht”',
      'add Sam x2': '“x2”',
      'add Sam +3': 'At most 2',
      'add Ann Bob': 'one person or several',
    });
    await set.say(set.teacher, '/q add Sam Goalkeeper');
    expect(set.post.text).to.match(/Goalkeeper.*\n4\. Sam ✍️/);

    const { post, say, teacher, ann } = await signedUp(`${LAB}-14:00\nkind: slots\nslot: 15 min`);
    await say(teacher, '/q add Sam 13:00 and Tom at 1:30pm');
    await say(ann, '/q move me to 13:45');
    expect(rows(post).slice(2)).to.eql(['13:00 · Sam ✍️', '13:30 · Tom ✍️', '13:45 · Ann']);
  });

  it('lets members act on their own row alone, and asks about a bare cancel', async () => {
    const { post, react, say, ann, bob, dan } = await signedUp(GAME);
    await say(dan, '/q add me +1');
    await say(dan, '/q join +1');
    await say(ann, '/q remove me');
    expect(textOf(await say(dan, '/q add Sam'))).to.include('Only organizers');
    expect(textOf(await say(bob, '/q remove Cat'))).to.include('Only organizers');
    const [question] = await say(bob, '/q cancel');
    expect(rows(post)).to.eql(['Bob', 'Cat', 'Dan +1 ✍️']);
    await react(question, '👍', bob);
    expect(rows(post)).to.eql(['Cat', 'Dan +1 ✍️']);
  });

  it('moves people to places that are named in words', async () => {
    const { post, say, teacher } = await signedUp(GAME);
    const ORDERS = {
      'move Ann to the end': 'Bob Cat Ann',
      'mueve a Cat al principio': 'Cat Bob Ann',
      'move Ann before Bob': 'Cat Ann Bob',
      'put Bob first': 'Bob Cat Ann',
      'поставь Bob последним': 'Cat Ann Bob',
      'move Cat down': 'Ann Cat Bob',
      'move 1 to 3': 'Cat Bob Ann',
      'перенеси 3 в 2': 'Cat Ann Bob',
      'move 2 - 3': 'Cat Bob Ann',
      'move Ann to 2nd place': 'Cat Ann Bob',
    };
    for (const [command, order] of Object.entries(ORDERS)) {
      await say(teacher, `/q ${command}`);
      expect(rows(post).join(' '), command).to.equal(order);
    }
  });

  it('changes a date without a key’s colon, or without a key', async () => {
    const { post, say, teacher } = await signedUp(GAME);
    const CHANGES = {
      'capacity 12': 'of 12 places',
      'make it 11 players': 'of 11 places',
      'set the limit to 9, where Hall 9': '📍 Hall 9',
      'move to Thursday': 'Thursday 7 January, 12:00',
      'change Lab Fri 10:00': 'Friday 8 January, 10:00',
      'change Fri 11:00': 'Friday 8 January, 11:00',
      'перенеси на суботу о 20:00': 'Saturday 9 January, 20:00',
      'move to next week': 'Saturday 16 January, 20:00',
      'move to Tuesday next week at 9:00': 'Tuesday 12 January, 09:00',
    };
    for (const [command, shown] of Object.entries(CHANGES)) {
      const said = textOf(await say(teacher, `/q ${command}`));
      expect(post.text, `${command}: ${said}`).to.include(shown);
    }
  });

  it('moves a date by a length of time or with a reason, which the next move drops', async () => {
    const { post, say, teacher } = await signedUp(GAME);
    const MOVES = {
      'move to 8pm, pitch is booked': ['Monday 4 January, 20:00', 'pitch is booked'],
      'move back to 7pm': ['Monday 4 January, 19:00'],
      'move 30 minutes later': ['Monday 4 January, 19:30'],
      'перенеси на годину раніше - немає світла': ['Monday 4 January, 18:30', 'немає світла'],
      'move to Friday "not on Monday"': ['Friday 8 January, 18:30', 'not on Monday'],
      'change when: Sat 10:00, rain': ['Saturday 9 January, 10:00', 'rain'],
    };
    for (const [command, [date, reason]] of Object.entries(MOVES)) {
      const said = textOf(await say(teacher, `/q ${command}`));
      expect(post.text.split('\n')[1], `${command}: ${said}`).to.include(date);
      expect(/"(.*)"/.exec(post.text)?.[1], command).to.equal(reason);
      if (command.includes('pitch')) expect(said).to.include('(pitch is booked)');
    }
  });

  it('takes the move that its own advice shows, in each language', async () => {
    for (const language of LANGUAGES) {
      const { post, say, teacher } = await signedUp(`${GAME}\nlanguage: ${language}`);
      await say(teacher, /\/q .*?14:30/.exec(WORDS[language].dates.sayWhen)[0]);
      expect(post.text.split('\n')[1], language).to.match(/ 7\b.*14:30/);
    }
  });

  it('answers an unclear move or reason with a command that works', async () => {
    const set = await signedUp(GAME);
    const { post, say, teacher } = set;
    await expectRefused(set, {
      'move back an hour': 'cannot tell the new time',
      'move 99999999 weeks later': '',
      'cancel 11 Jan whole week': 'a date or the reason',
    });
    const OFFERS = {
      'move to 8': 'Monday 4 January, 20:00',
      'move to Friday 9': 'Friday 8 January, 21:00',
      'move to 6pm pitch is shut': '"pitch is shut"',
      'move to Saturday, Friday is bad': 'Saturday 9 January, 18:00',
      'cancel no class this week': 'Cancelled: no class this week',
    };
    for (const [command, shown] of Object.entries(OFFERS)) {
      const offered = textOf(await say(teacher, `/q ${command}`))
        .split('\n')
        .at(-1);
      expect(post.text, command).to.not.include(shown);
      await say(teacher, offered);
      expect(post.text, offered).to.include(shown);
    }
    expect(textOf(await say(teacher, '/q cancel 11 Jan reading week'))).to.include(
      ': reading week',
    );
    expect(textOf(await say(teacher, '/q resume 11 Jan'))).to.include('It is on again');
  });

  it('takes a cost in the currency of the date, and asks if it could be a price', async () => {
    const { post, say, teacher } = await signedUp(`${GAME}\ncost: £60`);
    await say(teacher, '/q cost 70');
    expect(post.text).to.include('£70');
    await say(teacher, '/q cost 5 each');
    expect(textOf(await say(teacher, '/q cost 6'))).to.include(
      '“cost: 6 GBP” what each person pays',
    );
  });

  it('knows a turn that is done, the table and the debts by other names', async () => {
    const { bot, post, say, teacher, ann } = await signedUp(LAB.replace('12:00', '09:05'));
    await bot.until('2027-01-04T09:06');
    await say(teacher, '/q done Ann');
    expect(rows(post)[0]).to.equal('🆗 Ann');
    expect(textOf(await say(ann, '/q table'))).to.include('Only organizers');
    expect((await say(teacher, '/q table'))[0].file.name).to.equal('table.csv');
    expect(textOf(await say(teacher, '/q offen'))).to.include('Nobody owes');
  });

  it('keeps a move that was made before a change is undone', async () => {
    const { post, react, say, teacher, dan } = await signedUp(`${GAME}\ncapacity: 3`);
    await say(teacher, '/q capacity 2');
    await react(post, '👍', dan);
    await say(teacher, '/q move Dan before Cat');
    await say(teacher, '/q change none');
    expect(post.text).to.include('3. Dan\n\nWaiting\n4. Cat');
  });

  it('opens one list for a command that is sent twice', async () => {
    const { group, say, teacher } = await scene();
    for (const command of ['/q new Quiz\nwhen: Sat 19:00', '/q poll Trip\nFri 19:00\nSat 19:00']) {
      await say(teacher, command);
      expect(textOf(await say(teacher, command))).to.match(/^⚠️ That is posted already/);
    }
    expect(postsIn(group).filter(({ text }) => /^(🗳 )?(Quiz|Trip)/.test(text))).to.have.length(2);
  });

  it('sends no reminder to nobody, and no line at the start of a list without turns', async () => {
    const { bot, group, post, react, ann } = await scene(
      '#queue\ntimezone: UTC\nevent: Run\nwhen: every Mon 09:10\nkind: attendance\nremind: 5 min',
    );
    await bot.until('2027-01-04T09:07:00');
    await react(post, '👍', ann);
    await bot.until('2027-01-04T09:11:00');
    await bot.pass(10 * SECOND);
    expect([rows(post), noticesIn(group)]).to.eql([['Ann'], []]);
  });
});
