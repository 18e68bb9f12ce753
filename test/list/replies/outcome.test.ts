import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support.js';
import { outcomeOf } from '../../../src/list/replies/outcome.js';
import { ANN, LISTS, NOW, resultOf } from './support.js';

const casesIn = (name) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/cases/${name}.json`, import.meta.url), 'utf8'))
    .cases;

describe('a reply in a member’s own words', () => {
  it('does what each of the first cases means, with no question', () => {
    const results = {
      join: 'join+0',
      guest: 'join+1',
      leave: 'off',
      maybe: 'maybe',
      chatter: 'nothing',
    };
    const wrong = casesIn('replies').filter(
      ({ language, listed, text, means }) =>
        resultOf(listed ? 'listed' : 'newcomer', text, language) !== results[means],
    );
    expect(wrong).to.eql([]);
  });

  for (const [language, labels] of Object.entries(casesIn('replies-by-kind'))) {
    it(`is done, asked about or left alone, in ${language}`, () => {
      const wrong = Object.entries(labels).flatMap(([label, texts]) => {
        const [, who, mayAsk, meaning] = /^(\w+) (~?)(.*)/.exec(label);
        const wanted = { join: 'join+0', same: 'nothing', chatter: 'nothing' }[meaning] ?? meaning;
        const isRight = (result) =>
          result === wanted ||
          (mayAsk && result.startsWith(wanted === 'nothing' ? '?' : `?${wanted}`));
        return (who === 'anyone' ? ['newcomer', 'listed'] : [who]).flatMap((where) =>
          texts
            .map((text) => [text, resultOf(where, text, language)])
            .filter(([, result]) => !isRight(result))
            .map(([text, result]) => `${where}: “${text}” gives ${result}, not ${wanted}`),
        );
      });
      expect(wrong).to.eql([]);
    });
  }

  it('reads any text without failing, and takes no answer from mere letters', () => {
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ maxLength: 400 }));
    check(texts, (text) => void expect(resultOf('roles', text)).to.be.a('string'));
    check(fc.stringMatching(/^[qxz ]+$/), (text) => resultOf('listed', text) === 'nothing');
  });

  it('gives the names that follow a sign', () => {
    const namesIn = (text) =>
      outcomeOf(
        LISTS.host,
        { text, from: ANN, date: NOW, to: 'post' },
        { language: 'en', timezone: 'UTC' },
      ).answer.names;
    expect(['+ Sam', '+2 Sam Lee and Tom', '+ Sam, Tom', '- Sam'].map(namesIn)).to.eql([
      ['Sam'],
      ['Sam Lee', 'Tom'],
      ['Sam', 'Tom'],
      ['Sam'],
    ]);
  });

  it('never takes its writer off for a name', () => {
    for (const text of [
      '- Sam',
      '-1 Sam',
      '- sam',
      'Sam -',
      '- Sam is ill',
      '- sorry, Sam is ill',
      '- @sam',
      'minus Sam',
    ])
      for (const where of ['listed', 'host'])
        expect(resultOf(where, text), text).not.to.equal('off');
  });

  it('counts for less, the further from the post it is written', () => {
    const texts = ['-', 'no', '👎', "I can't come", "I'm sick"];
    const results = (to) => texts.map((text) => resultOf('listed', text, 'en', to)).join(' ');
    expect(results('notice')).to.equal('off ?off off off ?off');
    expect(results('answer')).to.equal('off nothing nothing off nothing');
    expect(results('chat')).to.equal('off nothing nothing ?off nothing');
    expect(results('member')).to.equal('off nothing nothing nothing nothing');
  });
});
