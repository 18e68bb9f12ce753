import { expect } from 'chai';
import { decodeFile, MAX_CONFIG_BYTES } from '../../src/config/decode.js';
import { isConfigCaption, isConfigText } from '../../src/config/recognise.js';
import { restoreTypedText } from '../../src/config/typed-text.js';

describe('recognising a config', () => {
  it('knows one by its tag or its events key, broken or not', () => {
    for (const text of [
      '#queue',
      ' \u200e#QUEUE \nevent: x',
      '```\n#queue\n```',
      '#queue {"events": []}',
      '{"events": [',
      '```json\n{ “events” : [] }\n```',
      '{events: []}',
      '"timezone": "UTC", "events": []}',
    ]) {
      expect(isConfigText(text), text).to.equal(true);
    }
  });

  it('leaves chatter alone', () => {
    for (const text of [
      '',
      '#queue is long today',
      '#queues',
      'Rules\n#queue',
      '#news\n#queue',
      'Upcoming events: none',
      'Try {"events": []}',
      '{"topic": "events"}',
    ]) {
      expect(isConfigText(text), text).to.equal(false);
    }
  });

  it('knows the captions', () => {
    const captions = [
      '#Queue',
      '/configure',
      '/configure@bot now',
      '/configured',
      'see #queue',
      '',
    ];
    expect(captions.filter(isConfigCaption)).to.eql(captions.slice(0, 3));
  });
});

describe('decodeFile', () => {
  const text = '#queue\r\nevent: Семінар 😀\r\n';

  const utf16 = (source) => [
    Buffer.from(source, 'utf16le'),
    Buffer.from(source, 'utf16le').swap16(),
  ];

  it('reads UTF-8, and whatever a byte-order mark names', () => {
    const marked = `\ufeff${text}`;
    for (const bytes of [Buffer.from(text), Buffer.from(marked), ...utf16(marked)]) {
      expect(decodeFile(bytes)).to.eql({ text });
    }
  });

  it('refuses UTF-16 with no mark', () => {
    for (const bytes of utf16(text)) {
      expect(decodeFile(bytes)).to.eql({ problem: { line: 1, code: 'file-binary' } });
    }
  });

  it('refuses a legacy code page at the line where it shows', () => {
    const bytes = Buffer.from('#queue\r\nevent: Fußball', 'latin1');
    expect(decodeFile(bytes)).to.eql({ problem: { line: 2, code: 'file-encoding' } });
  });

  it('names what is not text', () => {
    const problemOf = (start) => decodeFile(Buffer.from(start, 'latin1')).problem;
    expect(problemOf('{\\rtf1\\ansi #queue}')).to.include({ format: 'RTF' });
    expect(problemOf('PK\x03\x04').format).to.include('DOCX');
    expect(problemOf('\x7fELF\x02\x01')).to.include({ code: 'file-binary' });
    expect(problemOf('a'.repeat(MAX_CONFIG_BYTES + 1))).to.include({ code: 'too-large' });
    expect(problemOf('a'.repeat(MAX_CONFIG_BYTES))).to.equal(undefined);
  });
});

describe('restoreTypedText', () => {
  /** What an app sends for a text with paired markers. */
  function sent(typed) {
    const entities = [];
    let removed = 0;
    const text = typed.replace(/(\*\*|__)([^]+?)\1/g, (_, marker, inside, at) => {
      const type = marker === '**' ? 'bold' : 'italic';
      entities.push({ type, offset: at - removed, length: inside.length });
      removed += 4;
      return inside;
    });
    return { text, entities };
  }

  it('puts back the markers of formulas and usernames', () => {
    for (const typed of [
      '{"name": "😀", "days": "2**t + 2**n"}',
      '{“days”: “2 ** (t % 3)”,\n “hours”: “(n % 2) ** 2”}',
      '{"days": "2**-t + 2**-n + t**2 + n**2"}',
      'organizers: @ann__lee, @bo__',
    ]) {
      expect(restoreTypedText(sent(typed))).to.equal(typed);
    }
  });

  it('leaves out formatting that was meant', () => {
    for (const typed of [
      '**#queue\nevent: Lab 2**',
      '**event**: **Lab** __two__\n**capacity:** **12**',
      '{"**days**": "**2 + t**", "hours": "2 + **t** - 1"}',
      '__organizers: @ann__',
    ]) {
      expect(restoreTypedText(sent(typed))).to.equal(sent(typed).text);
    }
  });
});
