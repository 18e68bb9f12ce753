import { PassThrough } from 'node:stream';
import { expect } from 'chai';
import { parseSettings } from '../../../src/cli/home/settings.js';
import { createLog } from '../../../src/cli/terminal/logger.js';

const HASH = '0123456789abcdef0123456789abcdef';

describe('the log', () => {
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
