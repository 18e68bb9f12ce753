import { expect } from 'chai';
import { MINUTE, SECOND } from '../../../src/time.js';
import { noticesIn, pageOf, postsIn, rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';
import { sharedWithOther } from '../../support/set-ups.js';

describe('with a backup from before pages of a long list were deleted', () => {
  const scene = useScenes();

  /** Three pages, of people who were carried over and so need no reaction on any of them. */
  async function longList() {
    const set = await scene(LAB, { group: { kind: 'basic' } });
    const people = set.crowd(220, (index) => `${index} ${'N'.repeat(36)}`);
    for (const person of people) set.post.react(person, '👍');
    await set.bot.pass(MINUTE);
    set.group.upgrade();
    await set.bot.pass(2 * MINUTE);
    const chat = set.group.current;
    const pages = () =>
      postsIn(chat)
        .filter(({ deleted }) => !deleted)
        .sort((a, b) => pageOf(a) - pageOf(b));
    expect([pages().length, rows(...pages()).length]).to.eql([3, 220]);
    return { ...set, chat, pages, restore: await set.bot.backUp() };
  }

  for (const numbers of [[1], [2], [3], [1, 2], [2, 3], [1, 2, 3]]) {
    const deleting = (pages) =>
      pages.filter((page) => numbers.includes(pageOf(page))).forEach((page) => page.delete());

    it(`everyone keeps their place if page ${numbers} was replaced`, async () => {
      const { bot, chat, pages, restore } = await longList();
      const before = rows(...pages());
      deleting(pages());
      await bot.pass(2 * MINUTE);
      const sent = chat.sent.length;
      await restore();
      await bot.start(2 * MINUTE);
      expect([rows(...pages()), chat.sent.length]).to.eql([before, sent]);
    });

    it(`everyone keeps their place if page ${numbers} is still missing`, async () => {
      const { bot, pages, restore, react, ann } = await longList();
      const before = rows(...pages());
      await react(pages()[0], '👍', ann);
      await restore();
      deleting(pages());
      await bot.start(2 * MINUTE);
      expect(rows(...pages()).slice(0, 220)).to.eql(before);
    });
  }

  it('gives no row of a missing page to someone who had left an earlier one', async () => {
    const { bot, chat, teacher, pages, restore } = await longList();
    chat.say(teacher, '/q remove 5');
    await bot.pass(MINUTE);
    const before = rows(...pages());
    expect(before).to.have.length(219);
    await restore();
    pages()[1].delete();
    await bot.start(2 * MINUTE);
    const after = rows(...pages());
    expect(after.filter((row) => before.includes(row))).to.eql(before);
    expect(after.slice(0, 150)).to.eql(before.slice(0, 150));
  });
});

describe('with a backup from before a notice, and a post that has not changed since', () => {
  const scene = useScenes();

  async function reminded() {
    const set = await scene(`${LAB}\nremind: 1 hour`);
    await set.react(set.post, '👍', set.ann);
    const restore = await set.bot.backUp();
    await set.bot.until('2027-01-04T11:05');
    await restore();
    set.post.react(set.cat, '👍');
    await set.bot.pass(MINUTE);
    return set;
  }

  it('the notice is not sent again', async () => {
    const { bot, group } = await reminded();
    await bot.start(2 * MINUTE);
    expect(noticesIn(group)).to.have.length(1);
  });

  it('a later restart loses no change that the post has yet to show', async () => {
    const { bot, world, group, post, teacher } = await reminded();
    await bot.start(MINUTE);
    world.faults.ignore({ method: 'editMessage' });
    group.say(teacher, '/q remove Ann');
    await bot.pass(10 * SECOND);
    expect(rows(post)).to.have.length(2);
    await bot.start(MINUTE);
    expect(rows(post)).to.eql(['Cat ⬅️']);
  });

  it('a tap on the notice still signs up', async () => {
    const { bot, group, post, bob } = await reminded();
    noticesIn(group)[0].react(bob, '👍');
    await bot.start(2 * MINUTE);
    expect(rows(post)).to.eql(['Ann ⬅️', 'Cat', 'Bob']);
  });
});

describe('with a backup from before a shared list was renamed', () => {
  const scene = useScenes();
  const SHARED = `${LAB}\nalso in: Optics`;

  for (const upgraded of ['its own group', 'the other group']) {
    it(`its post is found after an upgrade of ${upgraded}, even while the config cannot be read`, async () => {
      const set = await sharedWithOther(scene)(LAB, { kind: 'basic' }, { kind: 'basic' });
      const { bot, world, group, other, teacher, react, edit, ann } = set;
      await react(postsIn(group)[0], '👍', ann);
      const restore = await bot.backUp();
      await edit(SHARED.replace('Lab', 'Workshop'));
      const changed = upgraded === 'its own group' ? group : other;
      changed.upgrade();
      await bot.pass(2 * MINUTE);
      if (changed === group) group.current.say(teacher, SHARED.replace('Lab', 'Workshop')).pin();
      await bot.pass(MINUTE);
      await restore();
      const when = ({ request }) => request.filter.className === 'InputMessagesFilterPinned';
      world.faults.ignore({ method: 'search', when, times: 2 });
      await bot.start(5 * MINUTE);
      const posts = postsIn(changed.current);
      expect(posts.map(({ text }) => text.split('\n')[0])).to.eql(['Workshop']);
      expect(rows(...posts)).to.eql(['Ann ⬅️']);
    });
  }
});

describe('with a backup from before a list was moved and got a new post', () => {
  const scene = useScenes();
  const LOSSES = {
    upgraded: (chat) => chat.upgrade(),
    deleted: (chat) => postsIn(chat)[0].delete(),
  };

  for (const [how, lose] of Object.entries(LOSSES)) {
    for (const where of ['group', 'other']) {
      it(`nothing is posted again where the post was ${how} (${where}), however late the config is read`, async () => {
        const set = await sharedWithOther(scene)(LAB, { kind: 'basic' }, { kind: 'basic' });
        const { bot, world, group, react, edit, ann, bob } = set;
        await react(postsIn(group)[0], '👍', ann);
        const restore = await bot.backUp();
        await edit(`${LAB.replace('12:00', '12:30')}\nalso in: Optics`);
        lose(set[where]);
        await bot.pass(2 * MINUTE);
        const posts = postsIn(set[where].current);
        await restore();
        const when = ({ request }) => request.filter.className === 'InputMessagesFilterPinned';
        world.faults.ignore({ method: 'search', chat: group.current, when, times: 3 });
        await bot.start(5 * MINUTE);
        await react(posts.at(-1), '👍', bob);
        expect(postsIn(set[where].current)).to.have.length(posts.length);
        expect(rows(posts.at(-1))).to.eql(['Ann ⬅️', 'Bob']);
      });
    }
  }
});

describe('with a backup from before a command, where a reaction counts as an edit', () => {
  const scene = useScenes();

  for (const command of ['/q next', '/q remove 1', '/q move 3 1']) {
    it(`${command} is not carried out again`, async () => {
      const set = await scene(LAB, { switches: { reactionsArriveAsEdits: true } });
      const { bot, post, react, say, teacher, ann, bob, cat, dan } = set;
      await react(post, '👍', ann, bob, cat);
      const restore = await bot.backUp();
      await say(teacher, command);
      const before = rows(post);
      await restore();
      await react(post, '👍', dan);
      await bot.start(MINUTE);
      expect(rows(post).slice(0, before.length)).to.eql(before);
    });
  }
});
