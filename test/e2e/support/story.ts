/** What the stories need to read like a chat: the built program, one group, and skips in time. */
import { SECOND } from '../../../src/time.js';
import { postsIn, rows } from '../../support/chat.js';

export async function startStory(stage, group, ready = /config accepted/) {
  const { world, server } = stage;
  const program = stage.start('start', { env: { QUEUEBOT_GROUPS: group.id } });
  /** Waits for something, letting up to `patience` of the chat's time pass a second at a time. */
  async function sees(condition, patience = 30 * SECOND) {
    const deadline = world.clock.now() + patience;
    return program.until(async () => {
      const found = condition();
      if (!found && world.clock.now() < deadline) await server.advance(SECOND);
      return found;
    });
  }
  await program.says(ready);
  return {
    program,
    sees,
    /** `time` is in UTC. */
    skipTo: (time) => server.advance(Date.parse(`${time}Z`) - world.clock.now()),
    nextPost(after = postsIn(group).length) {
      return sees(() => postsIn(group)[after]);
    },
    shows: (post, expected) => sees(() => rows(post).join('\n') === expected.join('\n')),
  };
}
