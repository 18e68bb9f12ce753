import { randomBytes } from 'node:crypto';
import { expect } from 'chai';
import { SAVED_MESSAGES } from '../../../src/chat/group.js';
import { MINUTE, SECOND } from '../../../src/time.js';
import { draft } from '../../trial/sandbox/support.js';
import { callsOf, useScenes } from '../../support/scene.js';

describe('a large file', () => {
  const scene = useScenes();

  it('goes both ways in paced parts, outlasts a flood wait, and holds no list back', async () => {
    const { bot, world, post, crowd } = await scene();
    const { gateway } = bot.engine;
    const content = randomBytes(30 * 2 ** 20);
    const file = { name: 'large.gz', mimeType: 'application/gzip', content };
    world.faults.flood(20 * SECOND, {
      method: 'saveBigFilePart',
      when: ({ request }) => request.filePart === 40,
    });
    const fetched = gateway.send(SAVED_MESSAGES, draft('Large', { file })).then(async ({ id }) => {
      const [message] = await gateway.messages(SAVED_MESSAGES, [id]);
      return gateway.download(message.file);
    });
    for (const person of crowd(12)) {
      post.react(person, '👍');
      await bot.pass(3 * SECOND);
      expect(post.text).to.include(person.name);
      await bot.pass(7 * SECOND);
    }
    expect(callsOf(world, 'saveBigFilePart').length).to.be.within(41, 125);
    await bot.pass(15 * MINUTE);
    expect(content.equals(await fetched)).to.equal(true);
    expect(callsOf(world, 'saveBigFilePart')).to.have.length(241);
  });
});
