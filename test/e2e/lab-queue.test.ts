import { expect } from 'chai';
import { MINUTE } from '../../src/time.js';
import { noticesIn, notified, rows } from '../support/chat.js';
import { useStages } from './support/program.js';
import { startStory } from './support/story.js';

const CONFIG = `#queue
timezone: Europe/Kyiv
event: Physics lab
when: every Tue 12:30
opens: 2 days before
closes: 1 hour before
lasts: 4 hours
order: fair
slot: 10 min`;

describe('a lab queue', () => {
  const createStage = useStages();

  it('draws 25 students, calls them in turn, and owes the last five next week', async function () {
    this.timeout(90_000);
    const stage = await createStage();
    const { world, server } = stage;
    const teacher = world.user('Teacher');
    const students = Array.from({ length: 25 }, (_, n) =>
      world.user(`S${n + 1}`, { username: `student${n + 1}` }),
    );
    const group = world.group('Physics', { admins: [teacher], ownerIsAdmin: true });
    group.say(teacher, CONFIG, { typed: true }).pin();
    const { sees, skipTo, nextPost } = await startStory(stage, group);
    const orderOf = (message) => rows(message).map((row) => students[/S(\d+)/.exec(row)[1] - 1]);
    const called = (student) =>
      sees(() => noticesIn(group).at(-1)?.text.includes(`\n${student.name}, it is your turn`));

    // Everyone signs up, and the post says that speed wins nothing.
    const post = await nextPost(0);
    for (const student of students) post.react(student, '👍');
    await sees(() => rows(post).length === 25);
    expect(post.text).to.include('The order will be drawn').and.include('Tuesday 5 January, 11:30');

    // Sign-up closes, and the draw is shown.
    await skipTo('2027-01-05T09:30');
    await sees(() => post.text.includes('Sign-up is closed'));
    const drawn = orderOf(post);
    expect(drawn).to.have.members(students).and.not.eql(students);
    expect(rows(post)[2]).to.match(/ · 12:50$/);

    // Two swap places.
    group.say(drawn[3], `/q swap @${drawn[9].username}`);
    const offer = await sees(() => noticesIn(group)[0]);
    offer.react(drawn[9], '👍');
    await sees(() => orderOf(post)[3] === drawn[9]);
    const queue = orderOf(post);
    expect(queue[9]).to.equal(drawn[3]);

    // The first is called at the start, and is quick: the expected times move up.
    await skipTo('2027-01-05T10:30');
    await called(queue[0]);
    expect(notified(noticesIn(group).at(-1))).to.eql([queue[0].name, queue[1].name]);
    await skipTo('2027-01-05T10:34');
    post.react(queue[0], '👌');
    await called(queue[1]);
    expect(rows(post)[2]).to.match(/ · 12:44$/);

    // The second lets others pass. Then the teacher calls people on, or they say that they are done.
    post.react(queue[1], '😴');
    for (let turn = 2; turn < 21; turn++) {
      await called(queue[turn]);
      await server.advance(8 * MINUTE);
      if (turn % 2) group.say(teacher, '/q next');
      else post.react(queue[turn], '👌');
    }
    await called(queue[21]);
    await skipTo('2027-01-05T14:30');
    await sees(() => post.text.includes('This list is over'));

    // One reply to the config, the post, one offer to swap, and one call for each of 22 turns.
    expect(group.sent).to.have.length(25);

    // Five got no turn, and come first next week.
    await skipTo('2027-01-10T10:30');
    const next = await nextPost(1);
    for (const student of students) next.react(student, '👍');
    await sees(() => rows(next).length === 25);
    await skipTo('2027-01-12T09:30');
    await sees(() => next.text.includes('Sign-up is closed'));
    expect(orderOf(next).slice(0, 5)).to.have.members([queue[1], ...queue.slice(21)]);
    expect(world.journal.violations).to.eql([]);
  });
});
