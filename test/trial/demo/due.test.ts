import { expect } from 'chai';
import { parseConfig } from '../../../src/config/parse.js';
import { toStored } from '../../../src/config/stored.js';
import { nextDue } from '../../../src/trial/demo/due.js';
import { newOccurrence } from '../../../src/list/phases.js';
import { timings } from '../../../src/schedule/series.js';

const NOW = Date.parse('2027-01-04T09:00:00Z');
const text =
  '#queue\ntimezone: UTC\nevent: Lab\nwhen: every Fri 12:00\nremind: 3 hours\ncloses: 1 hour';
const { config } = parseConfig(text);
const understood = toStored(config);
const [event] = config.events;
const [timing] = timings(event, NOW);

/** With `list`, Friday's list is open and has these fields. */
function told(list = undefined, accepted = {}) {
  const open = {
    ...newOccurrence(event.settings, timing, NOW),
    groupId: 'g',
    copies: [{ groupId: 'g' }],
  };
  const state = {
    configs: { g: { accepted: { understood, cursors: {}, ...accepted } } },
    occurrences: list ? { 1: { ...open, ...list } } : {},
  };
  const due = nextDue(state, NOW);
  return due && `${new Date(due.at).toISOString().slice(8, 16)} ${due.what}`;
}

describe("the demo's next thing due", () => {
  it('is the next post, or nothing once the config is unpinned', () => {
    expect(told()).to.equal('07T12:00 Lab is posted');
    expect(told(undefined, { unpinned: true })).to.equal(undefined);
  });

  it('is each moment of a list in turn, and never the post of one that is open early', () => {
    const reminded = { remindedUpTo: timing.starts };
    const closed = { ...reminded, closed: true, drawn: true };
    const byLot = { settings: { ...event.settings, order: 'random' } };
    expect(told({})).to.equal('08T09:00 Reminder for Lab');
    expect(told(reminded)).to.equal('08T11:00 Sign-up for Lab closes');
    expect(told({ ...reminded, ...byLot })).to.equal('08T11:00 The order for Lab is drawn');
    expect(told(closed)).to.equal('08T12:00 Lab starts');
    expect(told({ ...closed, started: true })).to.equal('09T00:00 Lab ends');
    expect(told({ ended: true })).to.equal('14T12:00 Lab is posted');
  });

  it('is nothing of a cancelled date', () => {
    expect(told({ cancelled: { by: 'organizer' } })).to.equal('14T12:00 Lab is posted');
  });

  it('is the end of a hold, or of a poll', () => {
    expect(told({ list: { entries: [{ leftAt: NOW }] } })).to.equal(
      '04T09:01 A place in Lab is no longer held for whoever left it',
    );
    expect(told({ poll: { dates: [] } })).to.equal('09T00:00 The poll for Lab closes');
  });
});
