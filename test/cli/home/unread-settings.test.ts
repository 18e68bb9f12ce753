import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { readEnvLines } from '../../../src/cli/home/env-file.js';
import { VARIABLES } from '../../../src/cli/home/settings.js';
import { straysInEnvironment, straysInFile } from '../../../src/cli/home/unread-settings.js';

const KNOWN = Object.keys(VARIABLES);
const PROXY = 'socks5://ann:hunter2@127.0.0.1:1080';

describe('settings that are not read', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'queuebot-'))));
  after(() => rmSync(folder, { recursive: true }));
  function straysIn(text) {
    writeFileSync(join(folder, '.env'), text);
    return straysInFile(readEnvLines(join(folder, '.env')), KNOWN);
  }

  it('knows an attempt to set the proxy, and quotes no value', () => {
    const names = ['TELEGRAM_PROXI', 'telegam_proxy', 'TELEGRAM-PROXY', 'PROXY', 'TG_PROXY', 'VIA'];
    const lines = [
      ...names.map((name) => `${name}=${PROXY}`),
      ...['TELEGRAM_PROXY ', 'TELEGRAM_PROXY:', 'TELEGRAM PROXY=', 'set TELEGRAM_PROXY=', ''].map(
        (start) => start + PROXY,
      ),
      'TELEGRAM_PROXI 127.0.0.1:1080',
      'tg://proxy?server=127.0.0.1&port=443&secret=hunter2',
      `TELEGRAM_PROXY=${PROXY}\nTELEGRAM_PROXY=`,
    ];
    for (const line of lines) {
      const strays = straysIn(`# mine\n\n${line}\n`);
      expect(
        strays.map(({ meansProxy }) => meansProxy),
        line,
      ).to.eql([true]);
      expect(strays[0].text)
        .to.match(/line 3 .*/i)
        .and.include('TELEGRAM_PROXY')
        .and.not.include('hunter2');
    }
  });

  it('only warns of any other line', () => {
    const warnings = {
      'LOG_LEVL=debug': 'Did you mean LOG_LEVEL?',
      'API_ID=1': 'Did you mean TELEGRAM_API_ID?',
      'TELEGRAM_PHONE=1': 'is no setting',
      'QUEUEBOT_GROUPS Lab': 'NAME=value',
      'TELEGRAM_PROXI=': 'Did you mean TELEGRAM_PROXY?',
      [`ALL_PROXY=${PROXY}`]: 'Did you mean TELEGRAM_PROXY?',
      [`${'A'.repeat(300)}=`]: 'The name on line 1',
    };
    for (const [line, warning] of Object.entries(warnings)) {
      const [{ text, meansProxy }] = straysIn(line);
      expect(text).to.include(warning);
      expect(meansProxy, line).to.equal(false);
    }
  });

  it('has nothing to say of a file that is read whole', () => {
    const text = `  # TELEGRAM_PROXI=\nTELEGRAM_PROXY=\nexport telegram_proxy = "${PROXY}" # mine\nQUEUEBOT_GROUPS="Lab,\nChess"\nLOG_LEVEL: info`;
    expect(straysIn(text)).to.eql([]);
  });

  it("passes over other programs' variables in the environment", () => {
    const others = { HTTPS_PROXY: PROXY, PROXY, TELEGRAM_PHONE: '1', TELEGRAM_PROXY: PROXY };
    expect(straysInEnvironment(others, KNOWN)).to.eql([]);
    const strays = straysInEnvironment({ telegram_proxy: PROXY, QUEUEBOT_GROUP: 'Lab' }, KNOWN);
    expect(strays.map(({ meansProxy }) => meansProxy)).to.eql([true, false]);
  });
});
