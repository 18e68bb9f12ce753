import { expect } from 'chai';
import { titles } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

const JSON_LAB = JSON.stringify({
  events: [
    {
      name: 'Seminar',
      initial_date: '04-01-2027 12:00:00 +0000',
      periodicity: { weeks: '1' },
      offset: { days: '1' },
    },
  ],
});

describe('the pinned config', () => {
  const scene = useScenes();

  it('pins a file sent with /configure, or asks for that', async () => {
    const { group, teacher, ann, say } = await scene(null);
    const file = { name: 'config.json', content: Buffer.from(`\ufeff${JSON_LAB}`, 'utf16le') };
    expect((await say(ann, '/configure', { file }))[0].text).to.include('Only an admin');
    expect((await say(teacher, '/configure', { file }))[0].text).to.include('Please pin');
    group.promote();
    await say(teacher, '/configure', { file });
    expect([group.pins.length, titles(group)]).to.eql([1, ['Seminar']]);
  });
});
