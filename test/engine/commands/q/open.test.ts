import { expect } from 'chai';
import { MINUTE } from '../../../../src/time.js';
import { postsIn } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

describe('commands', () => {
  const scene = useScenes();

  it('opens an event early, once, and a one-off that config edits leave alone', async () => {
    const text = '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Mon 10:00\nopens: 58 min';
    const { bot, group, say, edit, teacher } = await scene(text);
    await say(teacher, '/q open lab');
    const [party] = await say(
      teacher,
      '/q new\nevent: Party\nwhen: 9 January 2027 19:00\ncapacity: 5',
    );
    await edit(`${text}\nwhere: Hall`);
    await bot.pass(3 * MINUTE);
    expect(postsIn(group)).to.have.length(2);
    expect(party.text)
      .to.include('Saturday 9 January, 19:00 · 0 of 5 places')
      .and.not.include('Cancelled');
  });
});
