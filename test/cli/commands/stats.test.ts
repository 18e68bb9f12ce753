import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { useHome } from './support.js';
import { GROUP, groupOf, listOf, person } from '../../history/support.js';

const on = (day) => ({ starts: Date.parse(`${day}T10:00:00Z`), archived: true });

describe('queuebot stats', () => {
  const home = useHome({
    groups: [groupOf(GROUP, 'Physics', 'phys'), { ...groupOf('-45', 'Chess'), choice: 'removed' }],
    occurrences: [
      listOf(['Ann', 'Bo\u001b[2J'], on('2020-01-07')),
      listOf(['Bo\u001b[2J', ['Ann', { status: 'absent' }]], on('2020-01-14')),
      listOf(['Ann'], { ...on('2020-01-14'), groupId: '-45' }),
    ],
  });

  it('prints a table with no settings or login, and loads no GramJS', async () => {
    const { code, stdout, stderr } = await home.run(['stats'], { NODE_DEBUG: 'module' });
    expect([code, ...stdout.split('\n')]).to.eql([
      0,
      'Sign-ups  Attended  Absent  Average place  Name',
      '       3         2       1            1.3  Ann',
      '       2         2       0            1.5  Bo [2J',
      '',
      'Lists: 3. People: 2.',
      '',
    ]);
    expect(stderr)
      .to.match(/node_modules.knex/)
      .and.not.match(/node_modules.telegram/);
  });

  it('prints JSON for one group and range, also of a group that was let go', async () => {
    const [physics, chess] = await Promise.all([
      home.run(['stats', '--json', '--group', '@phys', '--event', 'lab', '--until', '7.1.2020']),
      home.run(['stats', '--json', '--group', '-45']),
    ]);
    const ann = {
      id: person('Ann').id,
      name: 'Ann',
      username: null,
      dates: 1,
      signUps: 1,
      attended: 1,
      absent: 0,
      averagePlace: 1,
    };
    expect(JSON.parse(chess.stdout)).to.eql({ lists: 1, people: [ann] });
    expect(JSON.parse(physics.stdout).people).to.have.length(2).and.deep.include(ann);
  });

  it('exits 2 for an unknown group, and lists the known ones', async () => {
    const { code, stdout, stderr } = await home.run(['stats', '--group', 'Golf']);
    expect([code, stdout]).to.eql([2, '']);
    expect(stderr).to.include(`Physics (${GROUP})`);
  });

  it('says so if the home has no database, and creates none', async () => {
    const elsewhere = join(home.path, 'elsewhere');
    const { code, stdout, stderr } = await home.run(['stats'], { QUEUEBOT_HOME: elsewhere });
    expect([code, stdout, existsSync(elsewhere)]).to.eql([0, 'No sign-ups found.\n', false]);
    expect(stderr).to.include('QUEUEBOT_HOME');
  });
});
