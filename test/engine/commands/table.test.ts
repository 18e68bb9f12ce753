import { expect } from 'chai';
import { COMMANDS } from '../../../src/engine/commands/table.js';
import { MINUTE, SECOND } from '../../../src/time.js';
import { rows } from '../../support/chat.js';
import { useScenes } from '../../support/scene.js';
import { joinedBy } from '../../support/set-ups.js';

describe('commands', () => {
  const scene = useScenes();
  const signedUp = joinedBy(scene, 'ann', 'bob', 'cat');
  const only = (sent) => {
    expect(sent).to.have.length(1);
    return sent[0].text;
  };

  const EFFECTS = {
    '/q next': ['🆗 Ann', 'Bob ⬅️', 'Cat'],
    '/Q Remove #2': ['Ann ⬅️', 'Cat'],
    '/q move 3 to 1': ['Cat ⬅️', 'Ann', 'Bob'],
    '/q move 1 3': ['Bob ⬅️', 'Cat', 'Ann'],
    '/q absent 1': ['🚫 Ann', 'Bob ⬅️', 'Cat'],
    '/q add Uncle Joe': ['Ann ⬅️', 'Bob', 'Cat', 'Uncle Joe ✍️'],
    '/q add see t.me/spam': ['Ann ⬅️', 'Bob', 'Cat', 'see t․me∕spam ✍️'],
  };
  for (const [command, expected] of Object.entries(EFFECTS)) {
    it(`${command} is answered by the list alone, and is on record`, async () => {
      const { bot, post, say, teacher } = await signedUp();
      expect(await say(teacher, command)).to.eql([]);
      await bot.start(MINUTE);
      expect(rows(post)).to.eql(expected);
      const decisions = await bot.store.journal({ decisions: true });
      expect(decisions.map(({ by, at }) => [by.id, at > post.date])).to.eql([[teacher.id, true]]);
    });
  }

  it("refuses each organizers' command to a member, and lists them all in help", async () => {
    const { bot, world, post, say, ann } = await signedUp();
    const { text } = post;
    const help = only(await say(ann, '/q help all'));
    for (const [name, { who }] of Object.entries(COMMANDS)) {
      expect(help).to.include(`/q ${name}`);
      if (who === 'anyone') continue;
      await bot.pass(20 * SECOND);
      expect(only(await say(world.user(name), `/q ${name} 1`)), name).to.include('Only organizers');
    }
    expect(post.text).to.equal(text);
  });

  it('answers a mistake with one helpful line', async () => {
    const { say, teacher } = await signedUp();
    const mistakes = {
      '/q nxet': 'Did you mean /q next',
      '/q frobnicate': '/q help',
      '/q constructor': '/q help',
      '/q move 1': '/q move N M',
      '/q remove 9': 'no row 9',
      '/q guests 1': 'React 👍',
      '/q resume': 'Nothing is cancelled',
      '/q pick': 'No poll',
      '/q open Nothing': 'Lab',
      '/q new Party\nwhen: someday': 'someday',
      '/q poll Trip\n2027-02-01 10:00': '2 to 8',
      '/q off': 'Only the owner',
    };
    for (const [command, hint] of Object.entries(mistakes)) {
      expect(only(await say(teacher, command)), command)
        .to.include(hint)
        .and.not.include('\n');
    }
  });
});
