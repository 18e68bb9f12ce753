import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { toLedger } from '../../src/history/ledger-export.js';
import { DAY, HOUR, MINUTE } from '../../src/time.js';
import { billsIn } from '../support/bills.js';
import { notified, postsIn } from '../support/chat.js';
import { useScenes } from '../support/scene.js';
import { leave, offersIn, placed, waiting } from './support.js';

const RECIPE = readFileSync(new URL('../../examples/club.txt', import.meta.url), 'utf8');
const FIRST_GAME = Date.parse('2027-01-10T11:00Z');
const NAMES = 'Ann Bob Cat Dan Eve Fay Gus Hal Ivy Jon Kim Lou'.split(' ');

/** A treasurer's notebook, in pence. It knows only what the story tells it. */
function notebook() {
  const debts = Object.fromEntries(NAMES.map((name) => [name, 0]));
  const weeks = [];
  return {
    debts,
    /** A host is named once more for a guest. Charging a week again replaces its shares. */
    charge(week, pence, names) {
      const sharers = names.split(' ');
      const share = Math.floor((pence + sharers.length - 1) / sharers.length);
      for (const name of weeks[week]?.sharers ?? []) debts[name] -= weeks[week].share;
      for (const name of sharers) debts[name] += share;
      weeks[week] = { sharers, share };
    },
    pay(week, names) {
      const { sharers, share } = weeks[week];
      for (const name of sharers) if (names.split(' ').includes(name)) debts[name] -= share;
    },
  };
}

function debtsIn(csv) {
  const [head, ...lines] = csv
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const debts = Object.fromEntries(NAMES.map((name) => [name, 0]));
  for (const cells of lines)
    debts[cells[head.indexOf('name')]] += Number(cells[head.indexOf('minor_units')]);
  return debts;
}

describe('a season of five-a-side', () => {
  const scene = useScenes();

  it('is the recipe in the manual', () => {
    const page = readFileSync(new URL('../../docs/club.md', import.meta.url), 'utf8');
    expect(page).to.include(RECIPE);
  });

  it('leaves everyone with the debt that a separate sum gives', async function () {
    this.timeout(120_000);
    const set = await scene(RECIPE);
    const { bot, world, group, teacher, react, say } = set;
    const people = Object.fromEntries(
      NAMES.map((name) => [name, world.user(name, { username: name.toLowerCase() })]),
    );
    const all = (names) => names.split(' ').map((name) => people[name]);
    const named = (lines) => lines.map((line) => line.split(' ')[0]).join(' ');
    const book = notebook();
    let week = -1;
    let post;
    // After 48 hours, the list goes on in a new post.
    const latest = () => postsIn(group).at(-1);
    const bill = () => billsIn(group).at(-1);
    const audit = async () =>
      expect(debtsIn(toLedger(await bot.store.bills(), {})), `week ${week}`).to.eql(book.debts);

    /** Goes on to this long before the week's game. queuebot is off meanwhile, so that waiting is free. */
    async function before(lead) {
      const left = () => FIRST_GAME + week * 7 * DAY - lead - bot.clock.now();
      if (left() > 10 * MINUTE) {
        await bot.kill();
        await bot.pass(left() - 2 * MINUTE);
        await bot.start();
      }
      await bot.pass(left());
    }
    async function signUp(names) {
      await audit();
      week++;
      await before(5 * DAY - 2 * MINUTE);
      post = latest();
      await react(post, '👍', ...all(names));
    }
    async function play(pence, sharers, payers) {
      await before(-2 * HOUR - 2 * MINUTE);
      book.charge(week, pence, sharers);
      await audit();
      await react(bill(), '💯', ...all(payers));
      await bot.pass(2 * MINUTE);
      book.pay(week, payers);
    }

    // The named regulars answer last, and play all the same.
    await signUp('Cat Dan Eve Fay Gus Hal Ivy Jon Kim Lou Ann Bob');
    expect(named(placed(post))).to.equal('Ann Bob');
    await before(HOUR);
    expect(named(waiting(latest()))).to.equal('Kim Lou');
    const [teams] = await say(teacher, '/q teams');
    expect(teams.text.split('\n\n').map((part) => part.split('•').length - 1)).to.eql([0, 5, 5]);
    expect(notified(...(await say(teacher, '/q tell Bring a white shirt')))).to.include('Jon');
    await play(6500, 'Ann Bob Cat Dan Eve Fay Gus Hal Ivy Jon', 'Ann Bob Cat Dan Eve Fay');

    // Dan leaves in good time. Kim sleeps through the offer, and Lou takes it.
    await signUp('Ann Bob Cat Dan Eve Fay Gus Hal Ivy Jon Kim Lou');
    await before(2 * DAY);
    await leave(set, post, people.Dan);
    await before(2 * DAY - 2 * HOUR - 10 * MINUTE);
    expect(notified(...offersIn(group))).to.eql(['Kim', 'Lou']);
    await react(offersIn(group)[1], '👍', people.Lou);
    await play(6500, 'Ann Bob Cat Eve Fay Gus Hal Ivy Jon Lou', 'Ann Cat Lou');

    // Too few: it is called off, and costs nothing.
    await signUp('Ann Bob Cat Dan Eve');
    await before(23 * HOUR);
    expect(group.sent.at(-1).text).to.match(/Cancelled|called off/i);

    // Two who would each come if there are eight make it eight. Fay stays away, and pays.
    await signUp('Ann Bob Cat Dan Eve Fay');
    for (const who of all('Kim Lou')) await say(who, '/q if 8', { replyTo: post });
    await before(-10 * MINUTE);
    await say(teacher, '/q absent Fay');
    await play(6500, 'Ann Bob Cat Dan Eve Fay Kim Lou', 'Ann Bob Kim');

    // Cat and Eve have become regulars. Bob brings a guest, and Gus's place stays empty.
    await signUp('Dan Fay Gus Hal Cat Eve Ann');
    await react(post, '🤝', people.Bob);
    expect(named(placed(post))).to.equal('Cat Eve Ann Bob');
    await before(3 * DAY - 5 * MINUTE);
    await before(3 * HOUR);
    await leave(set, post, people.Gus);
    await play(6500, 'Ann Bob Bob Cat Dan Eve Fay Gus Hal', 'Bob Eve');

    // The pitch costs more. Ann leaves late and is replaced, with a restart in between.
    await signUp('Ann Bob Cat Dan Eve Fay Gus Hal Ivy Jon Kim');
    await say(teacher, '/q change cost: 80 GBP', { replyTo: post });
    await before(5 * HOUR);
    await leave(set, post, people.Ann);
    await bot.kill();
    await react(offersIn(group).at(-1), '👍', people.Kim);
    await bot.start(MINUTE);
    await play(8000, 'Bob Cat Dan Eve Fay Gus Hal Ivy Jon Kim', 'Cat Dan Jon');

    // An offer that nobody takes costs its person nothing. The bill is corrected twice.
    await signUp('Ann Bob Cat Dan Eve Fay Gus Hal Ivy Jon Lou');
    await before(4 * DAY);
    expect((await say(people.Lou, '/q me'))[0].text).to.match(/got a place on \d of \d earlier/);
    await before(20 * HOUR);
    await leave(set, post, people.Cat);
    await play(6500, 'Ann Bob Dan Eve Fay Gus Hal Ivy Jon', 'Ann Hal');
    await say(teacher, '/q change cost: 70 GBP', { replyTo: bill() });
    await say(teacher, '/q add @lou', { replyTo: bill() });
    book.charge(week, 7000, 'Ann Bob Dan Eve Fay Gus Hal Ivy Jon Lou');
    await audit();

    await say(people.Gus, '/q paid');
    await say(teacher, '/q paid @ivy');
    Object.assign(book.debts, { Gus: 0, Ivy: 0 });
    await audit();
    const [owed] = await say(teacher, '/q owed');
    for (const [name, pence] of Object.entries(book.debts)) {
      const line = owed.text.split('\n').find((one) => one.includes(name));
      if (pence === 0) expect(line, name).to.equal(undefined);
      else expect(line, name).to.include(`£${(Math.abs(pence) / 100).toFixed(2)}`);
    }
    const [stats] = await say(teacher, '/q stats');
    expect(stats.text.match(/^\w+(?=:.* · left late 1\b)/gm)).to.have.members(['Ann', 'Gus']);
  });
});
