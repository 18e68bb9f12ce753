import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect } from 'chai';
import { readEnvFile, saveToEnvFile } from '../../src/cli/home/env-file.js';
import { createLog } from '../../src/cli/terminal/logger.js';
import { VARIABLES, parseSettings } from '../../src/cli/home/settings.js';

const HASH = '0123456789abcdef0123456789abcdef';
const TEXT = `TELEGRAM_API_ID=123\nTELEGRAM_API_HASH=${HASH}\nQUEUEBOT_GROUPS=-4567, Клуб,\n`;

describe('settings', () => {
  let path;
  beforeEach(() => (path = join(mkdtempSync(join(tmpdir(), 'queuebot-')), '.env')));
  afterEach(() => rmSync(join(path, '..'), { recursive: true }));

  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const savedAs = {
    'plain text': TEXT,
    'UTF-8 with a mark and CRLF': `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`,
    'UTF-16': utf16(`\uFEFF${TEXT}`),
    'UTF-16 with no mark': utf16(TEXT),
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

  it('names the encoding rather than garble a title', () => {
    writeFileSync(path, Buffer.from('QUEUEBOT_GROUPS=Café', 'latin1'));
    expect(parseSettings({}, readEnvFile(path)).problems.join()).to.match(/GROUPS.*UTF-8/);
  });

  it('prefers the environment, unless its value is empty', () => {
    const file = { TELEGRAM_API_ID: '1', LOG_LEVEL: 'DEBUG' };
    const { settings } = parseSettings({ TELEGRAM_API_ID: '2', LOG_LEVEL: '' }, file);
    expect(settings).to.include({ apiId: 2, logLevel: 'debug' });
  });

  it('names every wrong value at once, and quotes none', () => {
    const wrong = ['TELEGRAM_API_ID', 'TELEGRAM_API_HASH', 'TELEGRAM_PROXY', 'QUEUEBOT_HTTP'];
    const names = [...wrong, 'LOG_LEVEL', 'LOG_FORMAT'];
    const { problems } = parseSettings(Object.fromEntries(names.map((n) => [n, 'hunter2'])), {});
    expect(problems.map((problem) => problem.split(' ')[0])).to.eql(names);
    expect(problems.join()).not.to.include('hunter2');
  });

  it('wants a token for the status page only off loopback', () => {
    const problemsWith = (QUEUEBOT_HTTP, QUEUEBOT_HTTP_TOKEN) =>
      parseSettings({ QUEUEBOT_HTTP, QUEUEBOT_HTTP_TOKEN }, {}).problems;
    for (const near of ['8080', ':8080', 'localhost:1', '[::1]:1', '127.0.0.2:1']) {
      expect(problemsWith(near), near).to.eql([]);
    }
    for (const far of ['0.0.0.0:1', '[::]:1', '127.example.test:1']) {
      expect(problemsWith(far).join(), far).to.include('QUEUEBOT_HTTP_TOKEN');
      expect(problemsWith(far, 'a long token')).to.eql([]);
    }
  });

  it('saves a value in its place or at the end, privately, and keeps the rest', () => {
    writeFileSync(path, '# mine\r\nTELEGRAM_API_ID=\r\nLOG_LEVEL=debug');
    saveToEnvFile(path, { TELEGRAM_API_ID: '1', TELEGRAM_API_HASH: HASH });
    expect(readFileSync(path, 'utf8')).to.equal(
      `# mine\nTELEGRAM_API_ID=1\nLOG_LEVEL=debug\nTELEGRAM_API_HASH=${HASH}\n`,
    );
    expect(statSync(path).mode & 0o777).to.equal(0o600);
  });

  it('has each variable in the reference, and an example that is valid as it is', () => {
    const reference = readFileSync('docs/cli.md', 'utf8');
    for (const name of Object.keys(VARIABLES)) expect(reference).to.include(`\`${name}\``);
    expect(parseSettings({}, readEnvFile('.env.example')).problems).to.eql([]);
  });

  for (const LOG_FORMAT of ['pretty', 'json']) {
    it(`keeps secrets and terminal codes out of a ${LOG_FORMAT} log`, async () => {
      const TELEGRAM_PROXY = 'socks5://ann:hunter2@proxy.test:1';
      const { settings } = parseSettings(
        { TELEGRAM_API_HASH: HASH, TELEGRAM_PROXY, LOG_FORMAT },
        {},
      );
      const stream = new PassThrough();
      const log = createLog(settings, stream);
      log.debug('too quiet');
      log.warn(`${HASH} and hunter2\x1b[2J`);
      await new Promise(setImmediate);
      const line = String(stream.read());
      expect(line).to.include('[hidden] and [hidden]').and.not.include('\x1b');
      expect(line).not.to.include('too quiet');
      if (LOG_FORMAT === 'json')
        expect(JSON.parse(line)).to.have.keys('timestamp', 'level', 'message');
    });
  }
});
