import { expect } from 'chai';
import ICAL from 'ical.js';
import { toCalendar } from '../../src/history/calendar.js';
import { HOUR, MINUTE } from '../../src/time.js';
import { settingsOf, START } from './support.js';

const date = (more = {}) => ({
  id: 'a1',
  settings: settingsOf(),
  starts: START,
  ends: START + 12 * HOUR,
  cancelled: false,
  ...more,
});
const read = (text) =>
  new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents('vevent')
    .map((one) => new ICAL.Event(one));

describe('the calendar', () => {
  it('carries any text through another parser, in lines of at most 75 bytes', () => {
    const name = `Лаба; а, б \\ ${'👩‍🔬ї'.repeat(30)}`;
    const settings = { ...settingsOf(), name, where: 'Room 4, left', description: 'a\nEND:VEVENT' };
    const text = toCalendar([date({ settings })], START);
    const [event, ...rest] = read(Buffer.from(text).toString());
    expect([event.summary, event.location, event.description, rest]).to.eql([
      name,
      settings.where,
      settings.description,
      [],
    ]);
    expect(event.startDate.toUnixTime() * 1000).to.equal(START);
    expect(text)
      .to.match(/END:VCALENDAR\r\n$/)
      .and.not.match(/[^\r]\n/);
    for (const line of text.split('\r\n')) expect(Buffer.byteLength(line)).to.be.at.most(75);
  });

  it('gives an event an hour, unless the config says how long or the next one comes sooner', () => {
    const dates = [
      date(),
      date({ settings: settingsOf('lasts: 3 hours'), ends: START + 3 * HOUR }),
      date({ ends: START + 20 * MINUTE }),
    ];
    const minutes = read(toCalendar(dates, START)).map((event) => event.duration.toSeconds() / 60);
    expect(minutes).to.eql([60, 180, 20]);
  });

  it('lets a later export replace a date, to cancel it', () => {
    const [before] = read(toCalendar([date()], START - HOUR));
    const [after] = read(toCalendar([date({ cancelled: true })], START));
    expect(after.uid).to.equal(before.uid).and.equal('a1@queuebot');
    expect(after.sequence)
      .to.be.above(before.sequence)
      .and.below(2 ** 31);
    const statuses = [before, after].map((one) => one.component.getFirstPropertyValue('status'));
    expect(statuses).to.eql(['CONFIRMED', 'CANCELLED']);
  });
});
