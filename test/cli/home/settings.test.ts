import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { readEnvFile } from '../../../src/cli/home/env-file.js';
import { parseSettings, VARIABLES } from '../../../src/cli/home/settings.js';

describe('settings', () => {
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

  const SECRET = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
  const webhookProblems = (QUEUEBOT_WEBHOOK_URL, QUEUEBOT_WEBHOOK_SECRET) =>
    parseSettings({ QUEUEBOT_WEBHOOK_URL, QUEUEBOT_WEBHOOK_SECRET }, {}).problems.join();

  it('takes plain http for webhooks only on this machine or a private network', () => {
    const near =
      'localhost:80 127.0.0.1 [::1] 10.1.2.3 172.31.0.1 192.168.1.5 [fd00::1] nas nas.local';
    const far =
      'club.example 192.0.2.1 172.32.0.1 [2001:db8::1] 10.0.0.1.example 3221225985 localhost@club.example';
    for (const host of near.split(' '))
      expect(webhookProblems(`http://${host}/hunter2`, SECRET), host).to.equal('');
    for (const host of far.split(' ')) {
      expect(webhookProblems(`https://${host}/hunter2`, SECRET), host).to.equal('');
      expect(webhookProblems(`http://${host}/hunter2`, SECRET), host)
        .to.include('https://')
        .and.not.include('hunter2');
    }
    for (const url of ['club.example/hunter2', 'localhost:8080', 'ftp://localhost', 'https://'])
      expect(webhookProblems(url, SECRET), url).to.include('a whole address');
  });

  it('says how to make a webhook secret that is missing, short or no base64', () => {
    for (const secret of [undefined, 'hunter2', SECRET.slice(0, 30), 'hunter2 '.repeat(9)])
      expect(webhookProblems('https://club.example', secret))
        .to.include('Make one with')
        .and.not.include('hunter2');
  });

  it('has each variable in the reference, and an example that is valid as it is', () => {
    const reference = readFileSync('docs/cli.md', 'utf8');
    for (const name of Object.keys(VARIABLES)) expect(reference).to.include(`\`${name}\``);
    expect(parseSettings({}, readEnvFile('.env.example')).problems).to.eql([]);
  });
});
