import { expect } from 'chai';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('naming people in a command', () => {
  const scene = useScenes();
  const PEOPLE = [
    ['Ann Lee'],
    ['Bob'],
    ['Olek', 'olek2001'],
    ['Ann Ray'],
    ['José'],
    ['007'],
    ['Оля'],
  ];

  async function signedUp() {
    const set = await scene(`${LAB}\nkind: attendance`);
    const people = PEOPLE.map(([name, username]) => set.world.user(name, { username }));
    await set.react(set.post, '👍', ...people, set.teacher);
    return { ...set, people, names: () => rows(set.post).map((row) => row.replace(/ \(.*/, '')) };
  }

  const REMOVED = {
    '@olek2001': ['Olek'],
    '＠OLEK2001': ['Olek'],
    'Olek (@olek2001)': ['Olek'],
    'ann LEE': ['Ann Lee'],
    'jose, оля\nRay': ['Ann Ray', 'José', 'Оля'],
    '1 and #3 @teacher': ['Ann Lee', 'Olek', 'Teacher'],
    'row 2, Bob': ['Bob'],
    '"007"': ['007'],
    me: ['Teacher'],
    мене: ['Teacher'],
    'Bob from Lab': ['Bob'],
    'today 2': ['Bob'],
  };
  for (const [typed, gone] of Object.entries(REMOVED)) {
    it(`/queue remove ${JSON.stringify(typed)} takes off ${gone.join(', ')}`, async () => {
      const { say, teacher, names } = await signedUp();
      const before = names();
      expect(await say(teacher, `/queue remove ${typed}`)).to.eql([]);
      expect(before.filter((name) => !names().includes(name))).to.eql(gone);
    });
  }

  it('does nothing, and says why, unless every word is used', async () => {
    const { post, say, teacher } = await signedUp();
    const { text } = post;
    const REFUSED = {
      '/q remove Ann': '#1 Ann Lee, #4 Ann Ray',
      '/q remove 007': '#6 007, #7 Оля',
      '/q remove Bob, Zed': 'Zed is not on the list',
      '/q remove @nobody2': 'nobody2 is not on the list',
      '/q remove Bob Olek': 'commas',
      '/q remove 2 tomorrow': 'No list fits “tomorrow”',
      '/q remove -2x': 'not on the list',
      '/q remove': '/q remove NAME',
      '/q add Zed, bob': 'Bob is already',
      '/q add ,': '/q add NAME',
      '/q close at once': '“at once”',
      '/q shuffle\nlater': '“later”',
      '/q move 1 2 3': 'not',
      '/q list everything': '“everything”',
    };
    for (const [command, hint] of Object.entries(REFUSED)) {
      const [answer] = await say(teacher, command);
      expect(answer?.text, command).to.include(hint);
    }
    expect(post.text).to.equal(text);
  });

  it('takes a mention for that very person, whatever its text', async () => {
    const { say, teacher, people, dan, names } = await signedUp();
    const mention = (offset, length, { id }) => ({ type: 'mention', offset, length, userId: id });
    await say(teacher, '/q remove Ann Bob', {
      entities: [mention(10, 3, people[3]), mention(14, 3, people[1])],
    });
    await say(teacher, '/q add Zed, Dan, "Olek"', { entities: [mention(12, 3, dan)] });
    expect(names().join()).to.equal('Ann Lee,Olek,José,007,Оля,Teacher,Zed ✍️,Dan ✍️,Olek ✍️');
  });

  it('finds someone whose only row is a turn that they had before giving up a second', async () => {
    const { bot, post, react, say, teacher, ann } = await scene(LAB);
    await react(post, '👍', ann);
    await react(post, '👌', ann);
    for (const emoji of ['👍', '👎']) {
      await bot.pass(2 * MINUTE);
      await react(post, emoji, ann);
    }
    expect(rows(post)).to.eql(['🆗 Ann']);
    expect([await say(teacher, '/q remove Ann'), rows(post)]).to.eql([[], []]);
  });

  it('moves and swaps by name', async () => {
    const { say, teacher, people, names } = await signedUp();
    await say(teacher, '/q move Ann Ray to 2');
    await say(teacher, '/q move Ann Ray -> 1');
    await say(teacher, '/q move me Ann Lee');
    expect(names().slice(0, 3)).to.eql(['Ann Ray', 'Teacher', 'Ann Lee']);
    const [offer] = await say(people[1], '/q swap with olek');
    expect(offer.text).to.include('Olek');
  });
});
