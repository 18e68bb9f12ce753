import { expect } from 'chai';
import { toJournal } from '../../../src/history/journal/export.js';
import { creditChosen } from '../../../src/history/ledger-export.js';
import { POSTED_TYPES } from '../../../src/store/records/journal.js';
import { MINUTE } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { LAB, notesOf, useScenes } from '../../support/scene.js';

function newReceiver() {
  const receiver = {
    isDown: false,
    tries: 0,
    events: [],
    names: () => receiver.events.map(({ type, data }) => data.person?.name ?? type),
    async webhook(id, body) {
      receiver.tries++;
      if (receiver.isDown) throw new Error('The receiver cannot be reached (ECONNREFUSED).');
      receiver.events.push({ id, ...JSON.parse(body) });
    },
  };
  return receiver;
}

describe('webhooks', () => {
  const scene = useScenes();

  it('tell of each type, with the people only at the close and the end', async () => {
    const { events, webhook } = newReceiver();
    const keys =
      'capacity: 1\nminimum: 1\ndecide: 10 min before\ncloses: 5 min before\ncost: 10 EUR';
    const config = `#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 09:15-09:25\n${keys}`;
    const { bot, group, post, react, say, teacher, ann, bob } = await scene(config, { webhook });
    await react(post, '👍', ann, bob);
    await react(post, undefined, ann);
    for (const command of ['change\nwhen: 09:16-09:25', 'cancel', 'resume'])
      await say(teacher, `/q ${command}`);
    await bot.until('2027-01-04T09:27');
    await react(group.sent.at(-1), '💯', bob);
    await bot.pass(2 * MINUTE);

    expect([...new Set(events.map(({ type }) => type))]).to.have.members([...POSTED_TYPES]);
    for (const { type, data } of events) {
      const isWhole = type === 'list.closed' || type === 'list.ended';
      expect(
        ['people', 'decisions', 'counts'].map((key) => key in data.list),
        type,
      ).to.eql([isWhole, isWhole, !isWhole]);
    }
    const dataOf = (type) => events.findLast((event) => event.type === type).data;
    expect(dataOf('person.joined')).to.deep.nested.include({
      'person.name': 'Bob',
      how: 'tap',
      place: 2,
      waiting: true,
      'list.counts': { people: 2, waiting: 1, guests: 0 },
    });
    expect(dataOf('list.moved').formerStarts).to.equal('2027-01-04T09:15:00Z');
    expect(dataOf('list.ended').list.decisions).to.have.length(3);
    expect(dataOf('payment.recorded')).to.include({
      how: 'tap',
      minorUnits: -1000,
      currency: 'EUR',
    });
    expect(JSON.stringify(events)).not.to.include('accessHash');
  });

  it('tell of money that is paid ahead as the ledger does, and so do the export and /q history', async () => {
    const { events, webhook } = newReceiver();
    const config =
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 09:05-09:10\nkind: attendance\ncost: 10 EUR';
    const { bot, group, post, react, say, teacher, ann, bob } = await scene(config, { webhook });
    await react(post, '👍', ann);
    await say(teacher, '/q paid Ann 50, Zoe 5, Yan 7');
    await bot.until('2027-01-04T09:12');
    await say(teacher, '/q repaid Ann 15');
    await say(teacher, '/q cancel');

    const paid = events.filter(({ type }) => type === 'payment.recorded').map(({ data }) => data);
    const told = ({ person, booking, minorUnits, list, by }) =>
      [person.name, booking, minorUnits, list?.event ?? [], by?.name ?? []].flat().join(' ');
    expect(paid.map(told)).to.eql([
      'Ann payment -5000 Teacher',
      'Zoe payment -500 Teacher',
      'Yan payment -700 Teacher',
      'Ann transfer -1000 Lab',
      'Ann transfer 1000',
      'Ann refund 1500 Teacher',
      'Ann transfer 1000 Lab',
      'Ann transfer -1000',
    ]);
    expect(paid[0]).to.deep.include({ list: null, group: { id: group.id, title: 'Physics' } });

    const story = (await say(ann, '/q history'))[0].text.match(/(?<=^[\d:]{8} ).*/gm);
    expect(story).to.eql([
      'joined, 1st',
      '€10.00 paid from credit',
      '€10.00 went back to credit',
      'paid €50.00 · /q paid, Teacher',
      'got €15.00 back · /q repaid, Teacher',
    ]);
    expect((await say(teacher, '/q history Zoe'))[0].text).to.include('paid €5.00');
    expect((await say(bob, '/q history Zoe'))[0].text).to.include('Only organizers');

    await bot.engine.forget('Zoe');
    const state = await bot.store.load();
    const entries = await bot.store.journal({});
    const exported = (selection) =>
      toJournal(entries, [], creditChosen(state, [group], selection), state.groups, 0);
    expect(exported({})).to.include('Yan').and.not.include('Zoe');
    expect([{ event: 'Lab' }, { from: '2027-01-05' }].map(exported)).to.eql(['', '']);
  });

  it('confirm a date that was called off for too few, once an organizer resumes it', async () => {
    const { names, webhook } = newReceiver();
    const config =
      '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 09:15\nminimum: 2\ndecide: 10 min before';
    const { bot, say, teacher } = await scene(config, { webhook });
    await bot.until('2027-01-04T09:06');
    await say(teacher, '/q resume');
    expect(names()).to.eql(['list.opened', 'list.cancelled', 'list.resumed', 'list.confirmed']);
  });

  it('begin when the receiver is set, and end when it is not', async () => {
    const receiver = newReceiver();
    const { bot, post, react, ann, bob, cat, dan } = await scene();
    const restartWith = (webhook) => Object.assign(bot, { webhook }).start();
    await react(post, '👍', ann);
    await restartWith(receiver.webhook);
    await react(post, '👍', bob);
    receiver.isDown = true;
    await react(post, '👍', cat);
    await restartWith(undefined);
    receiver.isDown = false;
    await restartWith(receiver.webhook);
    await react(post, '👍', dan);
    expect(receiver.names()).to.eql(['Bob', 'Dan']);
  });

  it('wait for a receiver that is down, through a lost disk, and the owner hears of it once', async () => {
    const receiver = Object.assign(newReceiver(), { isDown: true });
    const { bot, world, post, react, ann, bob } = await scene(LAB, { webhook: receiver.webhook });
    await react(post, '👍', ann, bob);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob']);
    await bot.pass(30 * MINUTE);
    expect(receiver.tries).to.be.within(5, 15);
    await bot.loseDisk();
    await bot.start(10 * MINUTE);
    const standing = () =>
      bot.engine.status().problems.find(({ cause }) => cause === 'webhook').standing;
    expect(standing()).to.equal('current');
    receiver.isDown = false;
    await bot.pass(11 * MINUTE);
    expect([standing(), ...receiver.names()]).to.eql(['fixed', 'list.opened', 'Ann', 'Bob']);
    expect(notesOf(world).filter((text) => text.includes('Webhooks'))).to.have.length(1);
  });

  it('never give an id to another event after a restore', async () => {
    const { events, webhook } = newReceiver();
    const { bot, post, react, ann, bob } = await scene(LAB, { webhook });
    const goBack = await bot.backUp({ onPurpose: true });
    await react(post, '👍', ann);
    await goBack();
    post.unreact(ann);
    post.react(bob, '👍');
    await bot.start(MINUTE);
    expect(new Set(events.map(({ id }) => id)).size)
      .to.equal(events.length)
      .and.equal(3);
  });

  it('lose someone who is forgotten, as the journal and its copies do', async () => {
    const receiver = Object.assign(newReceiver(), { isDown: true });
    const { bot, world, post, react, say, teacher, ann } = await scene(LAB, {
      webhook: receiver.webhook,
    });
    const [zoe, yan] = ['Zoe', 'Yan'].map((name) =>
      world.user(`${name} Quux`, { username: `${name}_q` }),
    );
    await say(teacher, '/q add Zoe');
    await react(post, '👍', zoe, yan, ann);
    // Yan is then in the journal alone.
    await react(post, undefined, yan);
    await bot.pass(2 * MINUTE);
    await say(teacher, '/q close');
    await bot.pass(5 * MINUTE);
    post.unreact(zoe);
    for (const user of ['@Zoe_q', '@Yan_q', '@teacher'])
      expect((await bot.engine.forget(user)).lists).to.equal(1);
    await bot.loseDiskLater();
    receiver.isDown = false;
    await bot.start(MINUTE);
    const journal = await bot.store.journal({});
    expect(JSON.stringify([journal, receiver.events])).not.to.match(
      new RegExp(`Zoe|Yan|Teacher|"${zoe.id}"`),
    );
    expect(receiver.names()).to.eql(['list.opened', 'Ann', 'list.closed']);
    expect(
      journal.flatMap(({ type, command }) => (type === 'organizer.decided' ? command : [])),
    ).to.eql(['add', 'close']);
  });
});
