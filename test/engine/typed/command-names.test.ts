import { expect } from 'chai';
import { commandNear } from '../../../src/engine/typed/command-names.js';
import { typedIn } from '../../../src/engine/typed/command.js';
import { COMMAND_VOCABULARIES } from '../../../src/languages/index.js';

describe('the names of commands', () => {
  it('each stand for one command, in all languages together', () => {
    for (const { names } of Object.values(COMMAND_VOCABULARIES))
      for (const [name, all] of Object.entries(names))
        for (const one of all.split(', '))
          expect(typedIn(`/q ${one.toUpperCase()} Zed`), one).to.include({ name, argument: 'Zed' });
  });

  it('are suggested only for a slip of the finger', () => {
    const NEAR = { nxet: 'next', ad: 'add', cancle: 'cancel', remov: 'remove', canc: 'cancel' };
    for (const [typed, name] of Object.entries(NEAR))
      expect(commandNear(typed, 'en'), typed).to.equal(name);
    expect(commandNear('отмна', 'ru')).to.equal('cancel');
    for (const typed of [
      'ban',
      'hi',
      'ok',
      'mute',
      'pin',
      'go',
      'x',
      'stop',
      'start',
      'pay',
      'done',
    ])
      expect(commandNear(typed, 'en'), typed).to.equal(undefined);
  });
});
