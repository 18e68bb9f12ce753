/** What must be true over a whole term, whatever people do. */
import { expect } from 'chai';
import { placesOf, shareOf } from '../../../src/list/money/shares.js';
import { shuffled } from '../../../src/list/seating/draw.js';
import { rollOf } from '../../../src/list/seating/places.js';
import { partiesOf } from '../../../src/rules/billing/parties.js';
import { MINUTE } from '../../../src/time.js';
import { billRows, billsIn } from '../../support/bills.js';
import { noticesIn, rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { linesOf, placed, waiting } from './support.js';
import { forSeeds, nameIn, term } from './term.js';

const KINDS = [
  ['kind: attendance', 'capacity: 5'],
  ['kind: slots', 'slot: 5 min', 'per slot: 2', 'capacity: 6'],
  ['role: ⚡ Field, 3', 'role: 🏆 Goal, 2'],
];
const CLUB = ['guests: 1', 'late: 22 min', 'cost: 90 EUR'];

/** Most people sign up, some with a guest or for a role, and one may leave late. */
async function signUp({ people, react, bot }, { post, at }, random) {
  const coming = shuffled(people, random).slice(0, random.between(4, 8));
  const emoji = ['👍', '👍', '🤝', ...(post.text.includes('🏆') ? ['⚡', '🏆'] : [])];
  for (const who of coming) post.react(who, random.pick(emoji));
  await at(-21);
  if (random.chance(0.6)) await react(post, '👎', random.pick(coming));
  await bot.pass(1.5 * MINUTE);
}

/** Something that an organizer can change about a date. */
function changeOf({ post, hour }, random) {
  const roles = [
    'role: Field, 1',
    'role: Goal, 4',
    'role: Bench, 2',
    'role: Goal, 0',
    'role: none',
  ];
  const slots = ['slot: 10 min', 'per slot: 1', 'lasts: 10 min', `when: ${hour}:07 lasts: 10 min`];
  return random.pick([
    `when: ${hour}:${random.pick([10, 13, 30])}`,
    `when: ${hour}:05 capacity: 3`,
    `capacity: ${random.pick([2, 3, 4, 8])}`,
    'cost: 120 EUR',
    'where: Hall 9',
    ...(post.text.includes('🏆') ? roles : /^\d+\. \d\d:/m.test(post.text) ? slots : []),
  ]);
}

describe('over a whole term', () => {
  const scene = useScenes();

  forSeeds(
    'turns differ by at most one among those who always come',
    [1, 2, 3],
    async (random, seed) => {
      const takesTurns = seed !== 3;
      const set = await term(scene, [
        'order: fair',
        ...(takesTurns ? [] : ['kind: attendance', 'capacity: 3']),
      ]);
      const always = set.people.slice(0, 7);
      const turns = new Map(always.map(({ name }) => [name, 0]));
      for await (const { post, at } of set.dates()) {
        for (const who of shuffled(random.chance(0.5) ? always : set.people, random))
          post.react(who, '👍');
        await at(1);
        for (let served = takesTurns ? random.pick([1, 2, 2, 3, 8]) : 0; served > 0; served--)
          await set.say(set.teacher, '/q next', { replyTo: post });
        const had = takesTurns ? rows(post).filter((row) => row.startsWith('🆗')) : placed(post);
        for (const name of had.map(nameIn))
          if (turns.has(name)) turns.set(name, turns.get(name) + 1);
        expect(Math.max(...turns.values()) - Math.min(...turns.values()), post.text).to.be.at.most(
          1,
        );
      }
      expect(Math.min(...turns.values())).to.be.above(2);
    },
  );

  forSeeds(
    'nothing that a member does after the start raises what another owes',
    [1, 2, 3],
    async (random, seed) => {
      const set = await term(scene, [...KINDS[seed % 3], ...CLUB]);
      const { bot, group, people, react, say } = set;
      async function owed() {
        const [list] = await bot.store.occurrences({ until: bot.clock.now(), limit: 1 });
        const parties = partiesOf(list, rollOf(list));
        const share = shareOf(list.settings.cost, placesOf(parties));
        return new Map(parties.map(({ person, places }) => [person.name, places * share]));
      }
      for await (const date of set.dates()) {
        const { post, at } = date;
        await signUp(set, date, random);
        await at(0.2);
        for (let acts = 0; acts < 5; acts++) {
          const [who, other] = shuffled(people, random);
          const before = await owed();
          const act = random.pick([
            '👎',
            '🤔',
            '👍',
            '🤝',
            '',
            '-',
            '-1',
            '+1',
            '/q guests 0',
            '/q if 5',
            `/q swap ${other.name}`,
          ]);
          if (/^[-+/]/.test(act)) await say(who, act, { replyTo: post });
          else await react(post, act, who);
          if (act.includes('swap'))
            await react(
              group.messages.findLast(({ from }) => from === who),
              '👍',
              other,
            );
          await bot.pass(70_000);
          for (const [name, amount] of await owed()) {
            const hasActed = name === who.name || (act.includes('swap') && name === other.name);
            if (!hasActed)
              expect(amount, `${name} after ${act} by ${who.name}`).to.be.at.most(
                before.get(name) ?? 0,
              );
          }
        }
        const last = await owed();
        await at(21);
        const billed = billRows(billsIn(group).at(-1)).map((row) => [
          nameIn(row),
          Math.round(100 * row.split('€')[1]),
        ]);
        expect(new Map(billed)).to.eql(last);
      }
    },
  );

  forSeeds(
    'a change and its undo leave every place, time and debt as it was',
    [1, 2, 3],
    async (random, seed) => {
      const set = await term(scene, [...KINDS[seed % 3], ...CLUB]);
      const { group, text, say, edit, teacher } = set;
      for await (const date of set.dates()) {
        const { post, at } = date;
        const send = (command) => say(teacher, command, { replyTo: post });
        await signUp(set, date, random);
        const before = post.text;
        const changes = Array.from({ length: random.between(1, 2) }, () => changeOf(date, random));
        for (const change of changes) await send(`/q change ${change}`);
        await send('/q change none');
        expect(post.text, changes.join(' and ')).to.equal(before);
        await edit(text.replace(/(capacity: |Field, )\d/, `$1${random.pick([1, 2, 4, 8])}`));
        await edit(text);
        expect(post.text, 'an edit of the config').to.equal(before);

        await at(21);
        const bill = billsIn(group).at(-1);
        const billed = bill.text;
        const pair = random.pick([
          ['/q cancel', '/q resume'],
          ['/q change cost: 7 EUR each', '/q change cost: 90 EUR'],
        ]);
        await send(pair[0]);
        expect(bill.text, pair[0]).not.to.equal(billed);
        await send(pair[1]);
        expect(bill.text, pair[1]).to.equal(billed);
      }
    },
  );

  forSeeds(
    'what a notice says is true of the list when it is sent',
    [4, 5, 6],
    async (random, seed) => {
      const set = await term(scene, [...KINDS[seed % 3], ...CLUB]);
      const { bot, group, people, react, say, teacher } = set;
      const checked = new Set();
      for await (const date of set.dates()) {
        const { post } = date;
        const shown = (name) => rows(post).find((row) => row.includes(name));
        await signUp(set, date, random);
        for (let acts = 0; acts < 4; acts++) {
          const [sent, had] = [noticesIn(group).length, placed(post).map(nameIn)];
          const command = random.pick([
            `/q change ${changeOf(date, random)}`,
            `/q change ${changeOf(date, random)}`,
            '/q change none',
            undefined,
          ]);
          if (command) await say(teacher, command, { replyTo: post });
          else await react(post, random.pick(['👍', '👎']), random.pick(people));
          await bot.pass(70_000);

          const has = placed(post).map(nameIn);
          const claims = [
            [/^You got a place/, (names) => names.every((name) => has.includes(name))],
            [
              /^There is no place for you now/,
              (names) => names.every((name) => waiting(post).map(nameIn).includes(name)),
            ],
            [
              /^There is no place for your guest/,
              (names) => names.every((name) => shown(name).includes('⏳+1')),
            ],
            [
              /^Your guest got a place/,
              (names) => names.every((name) => shown(name).includes(' +1')),
            ],
            [
              /time is now (\S+):/,
              (names, time) => names.every((name) => shown(name).startsWith(time)),
            ],
            [/Everyone keeps their place/, () => had.every((name) => has.includes(name))],
            [/New place: (.*?)\./, (_, where) => post.text.includes(`📍 ${where}`)],
            [/New cost: (.* each)/, (_, cost) => post.text.includes(`💰 ${cost}`)],
            [/^🔔 Game, (.*)/, (_, when) => post.text.includes(`\n${when}`)],
          ];
          for (const line of noticesIn(group)
            .slice(sent)
            .flatMap(({ text }) => text.split('\n'))) {
            const named = people.filter(
              ({ name, username }) => line.includes(name) || line.includes(`@${username}`),
            );
            for (const [pattern, holds] of claims.filter(([one]) => one.test(line))) {
              checked.add(pattern.source);
              const isTrue = holds(
                named.map(({ name }) => name),
                pattern.exec(line)[1],
              );
              expect(isTrue, `"${line}" after ${command} about\n${post.text}\n`).to.equal(true);
            }
          }
        }
        await say(teacher, '/q change none', { replyTo: post });
      }
      expect(checked.size).to.be.above(5);
    },
  );

  forSeeds('one person is one row in every report', [1, 2], async (random, seed) => {
    const set = await term(scene, ['cost: 5 EUR each', ...(seed % 2 ? [] : ['kind: attendance'])]);
    const { bot, group, people, react, say, teacher } = set;
    const times = new Map();
    const served = [];
    for await (const { post, at } of set.dates()) {
      const coming = shuffled(people, random).slice(0, 3);
      for (const who of coming) {
        // Someone who has never tapped is known only by what is typed, which must then be all of their name.
        const ways = [
          who.name,
          who.name.toUpperCase(),
          ...(who.hasTapped ? [who.name.split(' ')[0], who.username && `@${who.username}`] : []),
        ];
        const typed = random.chance(0.5) && random.pick(ways);
        if (typed) await say(teacher, `/q add ${typed}`, { replyTo: post });
        else await react(post, '👍', who);
        who.hasTapped ||= !typed;
        times.set(who.name, (times.get(who.name) ?? 0) + 1);
      }
      // In the queue only the first has a turn, and so counts as having come.
      served.push(...coming.slice(0, seed % 2 ? 1 : 3).map(({ name }) => name));
      await at(1);
      for (const emoji of seed % 2 ? ['👌', '👍', '👌'] : []) {
        await react(post, emoji, coming[0]);
        coming[0].hasTapped = true;
        await bot.pass(70_000);
      }
      await at(35);
      expect(billRows(billsIn(group).at(-1))).to.have.length(3);
    }
    const lower = (lines) => lines.map((line) => line.toLowerCase());
    const expected = (say) =>
      lower([...times].map(([name, count]) => `${name}: ${say(count, name)}`));
    const stats = linesOf(await say(teacher, '/q stats')).map((line) => line.split(' · ')[0]);
    const came = (name) => served.filter((one) => one === name).length;
    expect(lower(stats)).to.have.members(
      expected((count, name) => `came ${came(name)} of ${count}`),
    );
    expect(lower(linesOf(await say(teacher, '/q owed')))).to.have.members(
      expected((count) => `€${5 * count}.00`),
    );
    const [{ file }] = await say(teacher, '/q export');
    expect(
      String(file.content ?? file.bytes)
        .trim()
        .split('\r\n'),
    ).to.have.length(1 + 12 * 3);
  });
});
