import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { readEnvFile, saveToEnvFile } from '../../../src/cli/home/env-file.js';
import { parseSettings } from '../../../src/cli/home/settings.js';

const HASH = '0123456789abcdef0123456789abcdef';
const TEXT = `TELEGRAM_API_ID=123\nTELEGRAM_API_HASH=${HASH}\nQUEUEBOT_GROUPS=-4567, Клуб,\n`;

describe('the .env file', () => {
  let path;
  beforeEach(() => (path = join(mkdtempSync(join(tmpdir(), 'queuebot-')), '.env')));
  afterEach(() => rmSync(join(path, '..'), { recursive: true }));

  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const savedAs = {
    'plain text': TEXT,
    'UTF-8 with a mark and CRLF': `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`,
    'UTF-16': utf16(`\uFEFF${TEXT}`),
    'big-endian UTF-16': utf16(`\uFEFF${TEXT}`).swap16(),
    'shell lines': TEXT.replace(/^(\w+)=(.*)/gm, 'export $1="$2" # mine'),
    'curly quotes and spaces': TEXT.replace(/=(.*)/g, ' = “$1” '),
  };
  for (const [form, content] of Object.entries(savedAs)) {
    it(`reads a .env saved as ${form}`, () => {
      writeFileSync(path, content);
      const { settings, problems } = parseSettings({}, readEnvFile(path));
      expect(problems).to.eql([]);
      expect(settings).to.deep.include({ apiId: 123, apiHash: HASH, groups: ['-4567', 'Клуб'] });
    });
  }

  it('refuses UTF-16 with no mark, or added to UTF-8, and does not write over it', () => {
    const appended = Buffer.concat([Buffer.from(TEXT), utf16('LOG_LEVEL=debug\r\n')]);
    for (const bytes of [utf16(TEXT), utf16(TEXT).swap16(), appended]) {
      writeFileSync(path, bytes);
      expect(() => readEnvFile(path)).to.throw(/\.env.*byte-order mark.*UTF-8/);
      expect(() => saveToEnvFile(path, { LOG_LEVEL: 'info' })).to.throw('byte-order mark');
      expect(readFileSync(path)).to.eql(bytes);
    }
  });

  it('names the encoding rather than garble a title', () => {
    writeFileSync(path, Buffer.from('QUEUEBOT_GROUPS=Café', 'latin1'));
    expect(parseSettings({}, readEnvFile(path)).problems.join()).to.match(/GROUPS.*UTF-8/);
  });

  it('saves a value in its place or at the end, privately, and keeps the rest', () => {
    writeFileSync(path, '# mine\r\nTELEGRAM_API_ID=\r\nLOG_LEVEL=debug');
    saveToEnvFile(path, { TELEGRAM_API_ID: '1', TELEGRAM_API_HASH: HASH });
    expect(readFileSync(path, 'utf8')).to.equal(
      `# mine\nTELEGRAM_API_ID=1\nLOG_LEVEL=debug\nTELEGRAM_API_HASH=${HASH}\n`,
    );
    expect(statSync(path).mode & 0o777).to.equal(0o600);
  });
});
