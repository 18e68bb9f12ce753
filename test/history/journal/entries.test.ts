import { expect } from 'chai';
import { entriesFor } from '../../../src/history/journal/entries.js';
import { personBehind } from '../../../src/list/people/names.js';
import { awaitsDraw } from '../../../src/list/phases.js';
import { shownRows } from '../../../src/list/seating/places.js';
import { SECOND } from '../../../src/time.js';
import { LAB, useScenes } from '../../support/scene.js';
import { seeded } from '../../support/seeded.js';
import { listOf, START } from '../support.js';

/** The rows that the journal alone gives. Within a step, rows are taken out, and then put in from the top. */
function replayed(entries) {
  let rows = [];
  const facts = new Map();
  for (const step of new Set(entries.map((entry) => entry.step))) {
    const own = entries.filter((entry) => entry.step === step && entry.row !== undefined);
    const placing = own.filter(({ type }) => /joined|moved/.test(type));
    const taken = own.filter(({ type }) => /left|moved/.test(type)).map(({ row }) => row);
    rows = rows.filter((row) => !taken.includes(row));
    for (const { row, place } of placing.toSorted((a, b) => a.place - b.place))
      rows.splice(place === undefined ? rows.length : place - 1, 0, row);
    for (const { type, row, person, guests } of own) {
      const earlier = type === 'person.joined' ? 0 : facts.get(row).guests;
      facts.set(row, { id: person.id, guests: guests ?? earlier });
    }
  }
  return rows.map((row) => facts.get(row));
}

describe('the entries of the journal', () => {
  const scene = useScenes();

  const CONFIGS = {
    'a queue that begins': ['when: every Mon 09:06\ncapacity: 4\nguests: 2', '👍 👍 👍 😴 👌'],
    'offered places': [
      'when: every Mon 12:00\nkind: attendance\ncapacity: 3\nguests: 1\nconfirm: 10 min',
      '👍 👍 👍 👎',
    ],
    'a draw': ['when: every Mon 10:00\norder: random\ncloses: 55 min before\ncapacity: 3', '👍'],
    roles: [
      'when: every Mon 12:00\nkind: attendance\nrole: 🔥 Goal, 1\nrole: ⚡ Field, 3',
      '👍 🔥 ⚡',
    ],
    'booked times': ['when: every Mon 12:00-13:00\nkind: slots\nslot: 15 min', '👍'],
  };
  for (const [seed, [name, [keys, emoji]]] of Object.entries(CONFIGS).entries()) {
    it(`explain every row's position, with ${name}`, async () => {
      const { bot, group, post, teacher, crowd } = await scene(
        `#queue\ntimezone: UTC\nevent: Lab\n${keys}`,
        { seed },
      );
      const random = seeded(seed + 1);
      const people = crowd(8, (index) => `Member${index}`);
      const row = () => random.between(1, 5);
      const acts = [
        ...Array(6).fill((who) => post.react(who, random.pick(emoji.split(' ')))),
        ...Array(2).fill((who) => post.unreact(who)),
        (who) =>
          group.say(who, random.pick(['+', '+1', '-', `/q at 12:${15 * random.between(1, 3)}`]), {
            replyTo: post,
          }),
        () => group.say(teacher, `/q move ${row()} ${row()}`),
        (who) =>
          group.say(
            teacher,
            random.pick([`/q add ${who.name}`, `/q remove ${row()}`, '/q shuffle', '/q next']),
          ),
      ];
      for (let turn = 0; turn < 50; turn++) {
        for (let left = random.between(1, 3); left > 0; left--)
          random.pick(acts)(random.pick(people));
        await bot.pass(random.pick([2, 2, 5, 10, 65]) * SECOND);
        const [list] = await bot.store.occurrences({});
        const shown = shownRows(list).map(({ person, guests }) => ({
          id: personBehind(person).id,
          guests,
        }));
        // There is no order before a draw.
        const inOrder = (rows) =>
          awaitsDraw(list) ? rows.toSorted((a, b) => a.id.localeCompare(b.id)) : rows;
        expect(inOrder(replayed(await bot.store.journal({}))), `turn ${turn}`).to.eql(
          inOrder(shown),
        );
      }
      const types = (await bot.store.journal({})).map(({ type }) => type);
      expect(types).to.include.members(['person.joined', 'person.left', 'person.moved']);
    });
  }

  it('are few, however long the list', () => {
    const before = listOf(Array.from({ length: 3000 }, (_, n) => `P${n}`));
    const [first, ...rest] = before.list.entries;
    const typesFor = (entries) => {
      const after = { ...before, list: { ...before.list, entries } };
      return entriesFor({ before, after, causes: [], now: START }).map(
        ({ type, person }) => `${type} ${person.name}`,
      );
    };
    expect(typesFor(rest)).to.eql(['person.left P0']);
    expect(typesFor([...rest, first])).to.eql(['person.moved P0']);
  });

  it('say who acted and how, and put what follows down to a rule', async () => {
    const { bot, group, post, react, say, edit, teacher, ann, bob, cat, dan } = await scene(
      `${LAB}\ncapacity: 1`,
    );
    await react(post, '👍', ann, bob);
    await say(cat, '+', { replyTo: post });
    await say(teacher, '/q remove Ann');
    await react((await say(cat, '/q swap Bob'))[0], '👍', bob);
    await bot.pass(30 * SECOND);
    group.leave(bob);
    await bot.pass(30 * SECOND);
    await react(post, '👍', dan);
    await edit(`${LAB}\ncapacity: 2`);
    const told = (await bot.store.journal({})).map(({ type, person, how, command, by }) =>
      [type, person?.name, how, command, by?.name].filter(Boolean).join(' '),
    );
    expect(told).to.eql([
      'list.opened rule',
      'person.joined Ann tap Ann',
      'person.joined Bob tap Bob',
      'person.joined Cat typed Cat',
      'organizer.decided Ann command remove Teacher',
      'person.left Ann command remove Teacher',
      'person.placed Bob rule',
      'person.moved Cat tap swap Bob',
      'person.moved Bob tap swap Bob',
      'person.placed Cat tap swap Bob',
      'person.displaced Bob tap swap Bob',
      'person.left Bob left-group',
      'person.joined Dan tap Dan',
      'person.placed Dan config',
    ]);
  });
});
