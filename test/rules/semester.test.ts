import { expect } from 'chai';
import { WORDS } from '../../src/languages/index.js';
import { toTable } from '../../src/rules/teachers-table/table.js';
import { SECOND } from '../../src/time.js';
import { rows } from '../support/chat.js';
import { useScenes } from '../support/scene.js';
import { seeded } from '../support/seeded.js';
import { EDITABLE, jump, postOf, weekly } from './weeks.js';

const [WEEKS, STUDENTS, SERVED, LONGEST_WAIT] = [14, 24, 6, 4];
const MARKS = ['came', 'absent', 'excused', 'no answer', 'waited'];

describe('a semester of labs', () => {
  const scene = useScenes();

  it('serves every brigade within four classes, and its table matches a separate count', async function () {
    this.timeout(120_000);
    const config = weekly('members: everyone except @teacher', 'carry over: yes');
    const { bot, world, group, teacher, crowd } = await scene(config, {
      ...EDITABLE,
      started: false,
    });
    const random = seeded(30);
    const students = crowd(
      STUDENTS,
      (at) => `S${at + 10}`,
      (at) => ({ username: `s${at + 10}_x` }),
    );
    for (const student of students) group.join(student);
    const brigades = Array.from({ length: STUDENTS / 2 }, (_, at) =>
      students.slice(2 * at, 2 * at + 2),
    );
    /** The monitor's own notebook: the line, the week in which each joined it, and everyone's marks. */
    let line = [];
    const since = new Map();
    const marks = new Map(students.map((student) => [student, Array(WEEKS).fill('no answer')]));
    const mark = (brigade, week, as) => brigade.forEach((one) => (marks.get(one)[week] = as));
    const waits = [];

    for (let week = 0; week < WEEKS; week++) {
      await jump(bot, week, -9.5);
      const post = postOf(group, week);
      const asked = [];
      // Those who were served last time sign up for their next lab, or skip a week.
      const free = brigades.filter((one) => !line.includes(one));
      for (const brigade of free.toSorted(() => random() - 0.5)) {
        const [first, second] = brigade;
        if (week > 0 && random.chance(0.2)) {
          if (random.chance(0.5)) continue;
          for (const one of brigade) post.react(one, '👎');
          mark(brigade, week, 'excused');
          continue;
        }
        for (const one of brigade) post.react(one, '👍');
        asked.push([group.say(first, `/q with @${second.username}`, { replyTo: post }), second]);
        line.push(brigade);
        since.set(brigade, week);
        await bot.pass(2 * SECOND);
      }
      for (const [command, partner] of asked) {
        const question = () => group.sent.find(({ replyTo }) => replyTo === command);
        for (let tries = 0; !question() && tries < 30; tries++) await bot.pass(5 * SECOND);
        question().react(partner, '👍');
      }
      await jump(bot, week, 0);
      const shown = rows(post).map((row) => row.match(/S\d+/g));
      expect(shown, `week ${week}`).to.eql(line.map((brigade) => brigade.map(({ name }) => name)));

      for (const brigade of line) mark(brigade, week, 'waited');
      // Twice, the first brigade is not there, and then it is not carried again.
      const away = week === 9 || week === 10 ? line.slice(0, 1) : [];
      for (const brigade of away) {
        group.say(teacher, '/q absent 1', { replyTo: post });
        mark(brigade, week, 'absent');
        await bot.pass(5 * SECOND);
      }
      const served = line.slice(away.length, away.length + SERVED / 2);
      for (const brigade of served) {
        post.react(random.pick(brigade), '👌');
        mark(brigade, week, 'came');
        waits.push(week - since.get(brigade) + 1);
        await bot.pass(3 * SECOND);
      }
      line = [...(week === 9 ? away : []), ...line.slice(away.length + served.length)];
    }

    await jump(bot, WEEKS - 1, 60);
    expect(waits).to.have.length((WEEKS * SERVED) / 2);
    const stillWaiting = line.map((brigade) => WEEKS - since.get(brigade));
    expect(Math.max(...waits, ...stillWaiting)).to.equal(LONGEST_WAIT);
    const { groups } = await bot.store.load();
    const request = { groups, now: bot.clock.now(), words: WORDS.en, delimiter: ',' };
    const [head, ...table] = toTable(await bot.store.occurrences({}), request)
      .trim()
      .split('\r\n');
    expect(head.split(',')).to.have.length(2 + WEEKS + MARKS.length);
    const counted = [...marks].map(([{ name, username }, own]) =>
      [name, username, ...own, ...MARKS.map((one) => own.filter((as) => as === one).length)].join(),
    );
    expect(table.filter((row) => !row.startsWith(world.owner.name))).to.eql(counted);
    expect([...new Set([...marks.values()].flat())]).to.have.members(MARKS);
  });
});
