import { expect } from 'chai';
import { rows } from '../../support/chat.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('someone who left a supergroup with no message to say so', () => {
  const scene = useScenes();
  const options = { switches: { noMemberMessages: true } };

  for (const [command, config] of Object.entries({
    '/q close': LAB,
    '/q shuffle': LAB,
    '/q teams 2': `${LAB}\nkind: attendance`,
  })) {
    it(`is off the list before ${command}`, async () => {
      const { group, post, react, say, teacher, ann, bob, cat } = await scene(config, options);
      await react(post, '👍', ann, bob, cat);
      group.leave(ann);
      const answers = await say(teacher, command);
      expect(rows(post).join()).to.include('Bob').and.include('Cat');
      for (const { text } of [post, ...answers]) expect(text).not.to.include('Ann');
    });
  }

  it('has no vote when a poll is closed', async () => {
    const { group, react, say, teacher, ann, bob } = await scene(LAB, options);
    const [poll] = await say(teacher, '/q poll Dinner\n2027-01-16 19:00\n2027-01-17 19:00');
    await react(poll, '🔥', ann, bob);
    expect(poll.text).to.include('Ann');
    group.leave(ann);
    await say(teacher, '/q close', { replyTo: poll });
    expect(poll.text).to.include('Bob').and.not.include('Ann');
  });
});
