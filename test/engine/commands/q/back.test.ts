import { expect } from 'chai';
import { notified, rows } from '../../../support/chat.js';
import { useScenes } from '../../../support/scene.js';

describe('/q next and /q back', () => {
  const scene = useScenes();

  it('need no reply with one queue under way, and go back turn by turn', async () => {
    const text =
      '#queue\ntimezone: UTC\nevent: Now\nwhen: every Mon 9:01\nevent: Later\nwhen: every Mon 15:00';
    const { bot, group, react, say, teacher, ann, bob, cat } = await scene(text);
    const post = group.sent.find((message) => message.text.startsWith('Now'));
    await react(post, '👍', ann, bob, cat);
    await bot.until('2027-01-04T09:02');
    await say(teacher, '/q next');
    await say(teacher, '/q next');
    expect(notified(...(await say(teacher, '/q back')))).to.eql(['Bob', 'Cat']);
    expect(rows(post)).to.eql(['🆗 Ann', 'Bob ⬅️', 'Cat']);
    await say(teacher, '/q back');
    expect(rows(post)).to.eql(['Ann ⬅️', 'Bob', 'Cat']);
    expect((await say(teacher, '/q back'))[0].text).to.include('no /q next to undo');
    expect(notified(...(await say(teacher, '/q next')))).to.eql(['Bob', 'Cat']);
  });
});
