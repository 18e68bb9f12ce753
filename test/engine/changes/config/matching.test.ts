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
        `#queue${event('Lab', '1 day')}${event('Talk', opens)}`,
      );
      const [lab, talk] = postsIn(group);
      await react(lab, '👍', ann);
      if (talk) await react(talk, '👍', bob);
      await edit(`#queue${event('Talk', opens)}`);
      await edit(`#queue${event('Seminar', opens)}`);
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
