import { expect } from 'chai';
import { Api, errors } from 'telegram';
import { failureOf } from '../../src/telegram/failures.js';

const answerTo = (Request, errorMessage, errorCode = 400) =>
  failureOf(
    errors.RPCMessageToError(new Api.RpcError({ errorCode, errorMessage }), new Request({})),
  );

describe('failureOf', () => {
  const { SendMessage, SendMedia, EditMessage, UpdatePinnedMessage, GetHistory } = Api.messages;

  it('takes USER_BANNED_IN_CHANNEL for a limit on the account only when it answers a write', () => {
    for (const write of [SendMessage, SendMedia, EditMessage, UpdatePinnedMessage]) {
      expect(answerTo(write, 'USER_BANNED_IN_CHANNEL').kind).to.equal('restricted');
    }
    expect(answerTo(GetHistory, 'USER_BANNED_IN_CHANNEL').kind).to.equal('muted');
  });

  for (const code of ['ALLOW_PAYMENT_REQUIRED', 'EDIT_MESSAGE_TEMP_RESTRICTED']) {
    it(`gives ${code} one kind and code, whatever its number and status`, () => {
      for (const [given, status] of [
        [code, 406],
        [`${code}_25`, 403],
        [`${code}_60`, 420],
      ]) {
        expect(answerTo(SendMessage, given, status)).to.include({ kind: 'refused', code });
      }
    });
  }
});
