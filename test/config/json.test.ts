import { expect } from 'chai';
import { compileFormula } from '../../src/config/formula/compile.js';
import { accepted, codes, eventOf, refused, startsOf, take } from './read.js';

const CLEAN = `{
  "events": [
    {
      "name": "Lab",
      "initial_date": "05-01-2027 12:30:00 +0200",
      "periodicity": { "days": "14 // 2" }
    }
  ]
}`;
const having = (keys) => ({ events: [{ name: 'E', initial_date: '2027-01-05 10:30', ...keys }] });
const requoted = (open, close) => CLEAN.replace(/"(.*?)"/g, `${open}$1${close}`);

describe('the JSON form', () => {
  const MENDED = {
    'German quotes': requoted('„', '“'),
    guillemets: requoted('«', '»'),
    'French quotes with their spaces': requoted('«\u00a0', '\u00a0»'),
    'single quotes': requoted("'", "'"),
    'curly single quotes': requoted('‘', '’'),
    'quotes that do not match': requoted('"', '”'),
    'curly quotes on one line': requoted('“', '”').replace(/\s*\n\s*/g, ' '),
    'bare keys': CLEAN.replace(/"(\w+)":/g, '$1:'),
    comments: `// ours\n${CLEAN.replace('"Lab",', '"Lab", /* it\'s "new" */ // really')}`,
    'Python habits': CLEAN.replace('"Lab",', '"Lab", "offset": None, # it\'s off'),
    'invisible characters': CLEAN.replaceAll(': ', ':\u200b\u2003').replace('days', 'da\u00adys'),
    'a fence on the same lines': `#queue \`\`\`${CLEAN}\`\`\``,
  };
  for (const [what, text] of Object.entries(MENDED)) {
    it(`takes ${what}`, () => {
      const { config, warnings } = accepted(text);
      expect(config.events[0].settings.name).to.equal('Lab');
      expect(config.events[0].key).to.equal(eventOf(CLEAN).key);
      expect(warnings).to.eql([]);
    });
  }

  it('keeps quotes inside a name while it fixes those around it', () => {
    for (const name of ['Lab “A”', '“A”, “B”', 'Lab «A»: optics', 'Ann’s "lab", room #4 // b']) {
      const text = requoted('“', '”').replace('Lab', name);
      expect(eventOf(text).settings.name).to.equal(name);
    }
    const straight = CLEAN.replace('Lab', 'Lab “A”, “B”').replace('"days"', '“days”');
    expect(eventOf(straight).settings.name).to.equal('Lab “A”, “B”');
  });

  it('points at the line of a slip in the syntax', () => {
    for (const [text, problem] of [
      [CLEAN.replace('"Lab",', '"Lab"'), { line: 4, expected: ',' }],
      [CLEAN.replace('"Lab",', '"Lab,'), { line: 4, expected: '"' }],
      [CLEAN.replace('"name":', '"name"'), { line: 4 }],
      [CLEAN.replace('"Lab",\n', '"Lab"'), { line: 4, expected: ',' }],
      [CLEAN.slice(0, -1), { line: 8, expected: '}' }],
      [`#queue\n${CLEAN}\nthanks`, { line: 11, code: 'json-syntax' }],
    ]) {
      const errors = refused(text);
      expect(errors).to.have.length(1);
      expect(errors[0], text).to.include(problem);
    }
  });

  it('only warns of an unknown key that is no near miss and states no rule', () => {
    const { warnings } = accepted(having({ id: 7, comment: 'on Monday', constructor: {} }));
    expect(warnings.map(({ value }) => value)).to.eql(['id', 'comment', 'constructor']);
    const errors = refused(CLEAN.replace('initial_date', 'inital_date'));
    expect(codes(errors)).to.eql(['3 missing-key', '5 unknown-key']);
    for (const keys of [{ capacty: 3 }, { max: 3 }, { periodicity: { day: 1 } }])
      expect(codes(refused(having(keys)))).to.eql(['1 unknown-key']);
    const event = { name: 'E', when: 'Mon 18:00', no_class: '22 March' };
    expect(codes(refused({ events: [event] }))).to.eql(['1 unknown-key']);
  });

  it('refuses values of the wrong shape, and keys that exclude each other', () => {
    for (const keys of [
      { periodicity: 'weekly' },
      { periodicity: [1] },
      { periodicity: { days: [1] } },
      { capacity: { max: 3 } },
      { name: null },
      { name: [] },
      { name: '' },
      { initial_date: 1735725600 },
      { initial_date: '2027-01-05' },
      { times_occurred: -1 },
      { when: 'every day 9:00' },
      { opens: '1 day', offset: { days: 1 } },
    ]) {
      expect(refused(having(keys)), JSON.stringify(keys)).to.have.length(1);
    }
    expect(codes(refused({ events: { name: 'E' } }))).to.eql(['1 bad-value']);
    expect(codes(refused('[{"events": []}]'))).to.eql(['1 bad-value']);
  });

  it('reads each spelling of initial_date', () => {
    for (const initial_date of [
      '05-01-2027 12:30:00 +0200',
      '05-01-2027 07:00 −03:30',
      '5.1.2027 12.30',
      '2027-01-05T12:30',
      '2027-01-05 10:30:00Z',
      '2027-01-05T10:30:00.250Z',
      '2027-01-05T11:30:00+01',
      '20270105T103000Z',
    ]) {
      const event = eventOf({ timezone: 'Europe/Kyiv', ...having({ initial_date }) });
      expect(startsOf(event, 0, 2), initial_date).to.eql(['2027-01-05T10:30:00Z']);
    }
  });

  it('posts at the start, unless offset or opens says otherwise', () => {
    const lead = (keys) => take(eventOf(having(keys)), 0, 1).map((t) => t.starts - t.opens)[0];
    expect([{}, { offset: {} }, { opens: '1 min' }].map(lead)).to.eql([0, 0, 60_000]);
  });
});

describe('formulas', () => {
  const codeOf = (days) => refused(having({ periodicity: { days } })).map(({ code }) => code);

  it('mean what they mean in Python', () => {
    for (const [formula, value] of Object.entries({
      '2 ** -1': 0.5,
      '-2 ^ 2': -4,
      '7 % -3': -2,
      '1 // 0.1': 9,
      '7./2': 3.5,
      '1 / 2 % 3': 0.5,
      '10 + 50 % -7': 4,
      '1 < t < 4': 1,
      '4 > t > 3': 0,
      '~(t < 1) & (t < 2) | (t == 3)': 1,
      '((t > 1) & (t < 4)) * 5': 5,
      'where(t, 1, 1 / 0)': 1,
      '2 × N − t²': -1,
    })) {
      expect(compileFormula(formula, 'days').evaluate(3), formula).to.equal(value);
    }
  });

  it('reach nothing but the listed names and operators', () => {
    for (const days of ['pi', 'count + 1', 'max(1, 2)', 'constructor', '1 and 2', '5 mod 2']) {
      expect(codeOf(days), days).to.eql(['formula-name']);
    }
    const malformed = [
      '2n',
      '2(t)',
      't(2)',
      '50%',
      '3!',
      't = 1',
      '[1]',
      '"1"',
      't.n',
      't ? 1 : 2',
    ];
    for (const days of [
      ...malformed,
      '1;2',
      '1,5',
      'abs',
      'abs(1, 2)',
      'where(1, 2)',
      '(t',
      '()',
    ]) {
      expect(codeOf(days), days).to.eql(['formula-syntax']);
    }
    for (const days of ['t > 1 & t < 4', '~t', '(t > 1) & (t < 4) == 1']) {
      expect(codeOf(days), days).to.eql(['formula-logic']);
    }
  });

  it('need a value for the first occurrence', () => {
    for (const days of ['1 / t', '1 % t', '1 // 0', 'log(t)', 'sqrt(-1)', '9 ** 9 ** 9', '1e999']) {
      expect(codeOf(days), days).to.eql(['formula-value']);
    }
    expect(accepted(having({ times_occurred: 1, periodicity: { days: '1 / t' } })).ok).to.be.true;
  });

  it('can nest as deep as their length allows', () => {
    const nested = `${'9%('.repeat(49)}n${')'.repeat(49)}`;
    expect(compileFormula(nested, 'days').evaluate(9)).to.be.NaN;
  });
});
