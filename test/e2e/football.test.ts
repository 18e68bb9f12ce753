import { expect } from 'chai';
import { MINUTE } from '../../src/time.js';
import { noticesIn, notified, postsIn, rows, said, under } from '../support/chat.js';
import { useStages } from './support/program.js';
import { startStory } from './support/story.js';

const CONFIG = `#queue
timezone: UTC
event: Football
when: every Sunday 18:00
kind: attendance
opens: 5 days before
capacity: 14
minimum: 10
guests: 1
remind: 2 days`;

describe('Sunday football', () => {
  const createStage = useStages();

  it('fills 14 places across the 48-hour limit, with guests, a drop-out and rain', async function () {
    this.timeout(90_000);
    const stage = await createStage();
    const { world, server } = stage;
    const [captain, unsure, pair, single] = ['Captain', 'Unsure', 'Pair', 'Single'].map((name) =>
      world.user(name),
    );
    const players = Array.from({ length: 13 }, (_, n) => world.user(`Player ${n + 1}`));
    const group = world.group('Sunday football', { kind: 'basic', admins: [captain] });
    group.say(captain, CONFIG, { typed: true }).pin();
    const { sees, skipTo, nextPost } = await startStory(stage, group);
    await sees(() => group.sent.length === 1);

    // Tuesday: the post goes out, and eight answer.
    await skipTo('2027-01-05T18:00');
    const first = await nextPost(0);
    for (const player of players.slice(0, 7)) first.react(player, '👍');
    first.react(unsure, '🤔');
    await sees(
      () => first.text.includes('7 of 14 places · 3 more needed') && first.text.includes('Unsure'),
    );

    // Thursday: Telegram will soon refuse edits, so the list goes on in a reply.
    await skipTo('2027-01-07T17:46');
    const second = await nextPost(1);
    await sees(
      () => rows(second).length === 7 && first.text.includes('goes on in a newer message'),
    );

    // Friday: the reminder asks the maybe to decide.
    await skipTo('2027-01-08T18:00');
    await sees(() => noticesIn(group).length === 2);
    expect(said(noticesIn(group)[0])).to.include('3 more people are needed');
    expect(said(noticesIn(group)[1])).to.match(/Please decide.* Unsure$/);

    // It fills up. A pair and a single wait.
    first.react(players[0], '🤝');
    for (const player of players.slice(7)) second.react(player, '👍');
    await sees(() => second.text.includes('14 of 14 places'));
    second.react(pair, '🤝');
    second.react(single, '👍');
    await sees(() => under(second, 'Waiting').join() === 'Pair +1,Single');

    // One drops out. The pair does not fit, so the single gets the place, and is told once.
    second.react(players[1], '👎');
    await sees(() => under(second, 'Waiting').join() === 'Pair +1');
    await server.advance(MINUTE);
    await sees(() => noticesIn(group).length === 3);
    expect([said(noticesIn(group)[2]), notified(noticesIn(group)[2])]).to.eql([
      'You got a place: Single',
      ['Single'],
    ]);

    // The captain adds a friend with no Telegram.
    group.say(captain, '/q add Uncle Joe');
    await sees(() => under(second, 'Waiting').join() === 'Pair +1,Uncle Joe ✍️');

    // Saturday: one more reply carries the list. Sunday: rain, and then sun.
    await skipTo('2027-01-09T17:40');
    const third = await nextPost(2);
    await sees(() => rows(third).length === 15 && rows(second).length === 0);
    const before = rows(third);
    await skipTo('2027-01-10T12:00');
    group.say(captain, '/q cancel rain');
    await sees(() => third.text.includes('Cancelled: rain') && noticesIn(group).length === 6);
    group.say(captain, '/q resume');
    await sees(() => !third.text.includes('Cancelled') && noticesIn(group).length === 9);
    expect(rows(third)).to.eql(before);
    expect(notified(...noticesIn(group).slice(6))).to.have.length(15);

    await skipTo('2027-01-10T18:00');
    // One reply to the config, three posts, and nine notices, six of them for the rain.
    expect([postsIn(group).length, group.sent.length]).to.eql([3, 13]);
    expect(world.journal.violations).to.eql([]);
  });
});
