import { expect } from 'chai';
import { newOccurrence } from '../../src/list/phases.js';
import { postText } from '../../src/render/head.js';
import { hasDateOf, looksLikePost } from '../../src/render/own-posts.js';
import { SETTINGS, TIMING } from '../list/support.js';

const LOCALE = { language: 'en', timezone: 'Europe/Berlin' } as const;

describe('the end of an event in its post', () => {
  for (const [starts, ends, line] of [
    ['2027-03-12T18:00+01', '2027-03-12T20:00+01', 'Friday 12 March, 18:00–20:00'],
    ['2027-03-12T22:00+01', '2027-03-13T06:00+01', 'Friday 12 March, 22:00–06:00'],
    ['2027-10-31T00:00+02', '2027-11-01T00:00+01', 'Sunday 31 October, 00:00–00:00'],
    [
      '2027-03-27T18:00+01',
      '2027-03-28T18:00+02',
      'Saturday 27 March, 18:00 – Sunday 28 March, 18:00',
    ],
    [
      '2027-03-12T18:00+01',
      '2027-03-14T16:00+01',
      'Friday 12 March, 18:00 – Sunday 14 March, 16:00',
    ],
  ]) {
    it(`reads ${line}, and the post is known again`, () => {
      const timing = {
        ...TIMING,
        starts: Date.parse(`${starts}:00`),
        ends: Date.parse(`${ends}:00`),
      };
      const occurrence = newOccurrence({ ...SETTINGS, showsEnd: true }, timing, 0);
      const { text } = postText(occurrence, LOCALE, 0, [], []);
      expect(text.split('\n')[1]).to.equal(line);
      expect([looksLikePost(text), hasDateOf(text, occurrence, LOCALE)]).to.eql([true, true]);
    });
  }
});
