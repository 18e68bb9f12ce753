import { expect } from 'chai';
import { calendarDates } from '../../../src/engine/state/calendar-dates.js';
import { hashOf } from '../../../src/engine/state/hash.js';
import { LAB, useScenes } from '../../support/scene.js';

describe('the dates of a calendar', () => {
  const scene = useScenes();

  async function prepared(text = LAB) {
    const set = await scene(text);
    const { bot, group } = set;
    /** By id: the start, and whether it is cancelled. */
    async function calendar() {
      const dates = calendarDates(await bot.store.load(), group.id, bot.clock.now());
      const told = ({ starts, cancelled }) =>
        new Date(starts).toISOString().slice(5, 16) + (cancelled ? ' off' : '');
      expect(new Set(dates.map(({ id }) => id)).size).to.equal(dates.length);
      return new Map(dates.map((date) => [date.id, told(date)]));
    }
    const first = await calendar();
    /** What has become of the first three ids. */
    const followed = async () => {
      const now = await calendar();
      expect([...now.keys()].slice(0, 40).filter((id) => !first.has(id))).to.eql([]);
      return [...first.keys()].slice(0, 3).map((id) => now.get(id));
    };
    return { ...set, first, followed };
  }

  it('have the ids that calendars were given before dates could move', async () => {
    const { group, first } = await prepared();
    const starts = Date.parse('2027-01-04T12:00Z');
    expect([...first.keys()][0]).to.equal(hashOf(`${group.id} ${starts} Lab 1`));
  });

  const edits = {
    'skip: 2027-01-04..2027-01-11': ['01-04T12:00 off', '01-11T12:00 off', '01-18T12:00'],
    'skip: 2027-01-04\nwhen: 2027-01-14 20:00': ['01-14T20:00', '01-11T12:00', '01-18T12:00'],
    'skip: 2027-01-11\nwhen: 2027-01-14 20:00': ['01-04T12:00', '01-14T20:00', '01-18T12:00'],
    'timezone: Europe/Kyiv': ['01-04T10:00', '01-11T10:00', '01-18T10:00'],
  };
  for (const [lines, expected] of Object.entries(edits)) {
    it(`keep their ids through ${JSON.stringify(lines)} and back`, async () => {
      const { edit, followed } = await prepared();
      await edit(
        lines.startsWith('timezone') ? LAB.replace('timezone: UTC', lines) : `${LAB}\n${lines}`,
      );
      expect(await followed()).to.eql(expected);
      await edit(LAB);
      expect(await followed()).to.eql(['01-04T12:00', '01-11T12:00', '01-18T12:00']);
    });
  }

  for (const when of ['Mon 14:00', 'Tue 12:00']) {
    it(`cancel the entry of a date that is skipped in the edit that brings ${when}`, async () => {
      const { edit, followed } = await prepared();
      await edit(`${LAB.replace('Mon 12:00', when)}\nskip: 2027-01-11..2027-01-12`);
      expect((await followed()).map((date) => date.endsWith(' off'))).to.eql([false, true, false]);
      await edit(LAB);
      expect(await followed()).to.eql(['01-04T12:00', '01-11T12:00', '01-18T12:00']);
    });
  }

  it('keep their ids through a new weekday and then a new name', async () => {
    const { edit, followed } = await prepared();
    await edit(LAB.replace('Mon', 'Tue'));
    await edit(LAB.replace('Mon', 'Tue').replace('Lab', 'Optics'));
    expect(await followed()).to.eql(['01-05T12:00', '01-12T12:00', '01-19T12:00']);
  });

  it('keep the id of a single date that is put off before its post', async () => {
    const { edit, followed } = await prepared(
      '#queue\ntimezone: UTC\nevent: Gala\nwhen: 2027-02-01 19:00',
    );
    await edit('#queue\ntimezone: UTC\nevent: Gala\nwhen: 2027-05-01 19:00');
    expect(await followed()).to.eql(['05-01T19:00']);
  });

  it('keep their ids when commands move them or call them off', async () => {
    const { say, teacher, followed } = await prepared();
    await say(teacher, '/q change when: Tue 20:00');
    await say(teacher, '/q change Lab 11 Jan when: 15:00');
    await say(teacher, '/q cancel Lab 18 Jan');
    expect(await followed()).to.eql(['01-05T20:00', '01-11T15:00', '01-18T12:00 off']);
  });
});
