import { expect } from 'chai';
import { postsIn, rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

describe('renaming an event after another at the same time was removed', () => {
  const scene = useScenes();
  const event = (name, opens) => `\nevent: ${name}\nwhen: every Mon 12:00\nopens: ${opens}`;

  for (const [state, opens] of [
    ['is open', '1 day'],
    ['opens later', '1 hour'],
  ]) {
    it(`gives the removed event's people to nobody, if its own list ${state}`, async () => {
      const { bot, group, react, edit, ann, bob } = await scene(
        `#queue\ntimezone: UTC${event('Lab', '1 day')}${event('Talk', opens)}`,
      );
      const [lab, talk] = postsIn(group);
      await react(lab, '👍', ann);
      if (talk) await react(talk, '👍', bob);
      await edit(`#queue\ntimezone: UTC${event('Talk', opens)}`);
      await edit(`#queue\ntimezone: UTC${event('Seminar', opens)}`);
      await bot.until('2027-01-04T11:05');
      const shown = postsIn(group).map((post) => [
        post.text.split('\n')[0],
        post.text.includes('Cancelled'),
        rows(post).map((row) => row.split(' ')[0]),
      ]);
      expect(shown).to.eql([
        ['Lab', true, ['Ann']],
        ['Seminar', false, talk ? ['Bob'] : []],
      ]);
    });
  }
});

describe('an edit that gives an event the time of another', () => {
  const scene = useScenes();
  const config = (...events) =>
    `#queue\ntimezone: UTC${events.map(([name, time]) => `\nevent: ${name}\nwhen: every Mon ${time}`).join('')}`;

  async function shownAfter(...edits) {
    const { group, react, edit, ann, bob } = await scene(
      config(['Lab', '12:00'], ['Talk', '13:00']),
    );
    const [lab, talk] = postsIn(group);
    await react(lab, '👍', ann);
    await react(talk, '👍', bob);
    for (const text of edits) await edit(text);
    return postsIn(group).map((post) => {
      const [name, date] = post.text.split('\n');
      const time = post.text.includes('Cancelled') ? 'cancelled' : /\d\d:\d\d/.exec(date)[0];
      return [name, time, ...rows(post).map((row) => row.split(' ')[0])].join(' ');
    });
  }

  for (const [when, earlier] of [
    ['in the same edit', []],
    ['earlier', [config(['Talk', '13:00'])]],
  ]) {
    it(`moves its own list, if the other was removed ${when}`, async () => {
      expect(await shownAfter(...earlier, config(['Talk', '12:00']))).to.eql([
        'Lab cancelled Ann',
        'Talk 12:00 Bob',
      ]);
    });
  }

  it('renames both lists, if its old time gets a new name', async () => {
    expect(await shownAfter(config(['Talk', '12:00'], ['Seminar', '13:00']))).to.eql([
      'Talk 12:00 Ann',
      'Seminar 13:00 Bob',
    ]);
  });

  it('keeps both lists, if it also keeps its old time', async () => {
    expect(await shownAfter(config(['Talk', '12:00\nwhen: every Mon 13:00']))).to.eql([
      'Talk 12:00 Ann',
      'Talk 13:00 Bob',
    ]);
  });
});
