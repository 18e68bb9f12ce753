import { Api } from 'telegram';
import { OwnerError } from '../../errors.js';
import { failureOf } from '../failures.js';
import type { Dialogue, Line } from './line.js';
import { NO_CODE, untilRight } from './refusals.js';

export interface ApiPair {
  apiId: number;
  apiHash: string;
}

/** The digits of a number as people type it, or nothing if it cannot be an international one. */
export function parsePhone(typed: string): string | undefined {
  const text = typed
    .normalize('NFKC')
    .replace(/^\s*tel:/i, '')
    // In "+44 (0) 7700…" the zero is for calls within the country.
    .replace(/\(0\)/, '');
  if (/\p{L}/u.test(text)) return undefined;
  const digits = text.replace(/\D/g, '').replace(/^00/, '');
  return /^[1-9]\d{6,14}$/.test(digits) ? digits : undefined;
}

/** Spaces and dashes go from a code of digits, and stay in one of words. */
const parseCode = (typed: string) =>
  /\p{L}/u.test(typed) ? typed.trim() : typed.replace(/\D/g, '');

function whereIs(type: Api.auth.TypeSentCodeType): string {
  switch (type.className) {
    case 'auth.SentCodeTypeApp':
      return 'in the Telegram app, in the chat named Telegram (not by SMS)';
    case 'auth.SentCodeTypeEmailCode':
      return `by e-mail to ${type.emailPattern}`;
    case 'auth.SentCodeTypeCall':
      return 'by a phone call';
    case 'auth.SentCodeTypeMissedCall':
      return `as a missed call: the code is the last ${type.length} digits of the caller's number`;
    case 'auth.SentCodeTypeFragmentSms':
      return `at ${type.url}`;
    default:
      return 'by SMS';
  }
}

/** Thrown out of any question that the owner answers with "qr". */
class QrWanted extends Error {}

async function askOrQr(dialogue: Dialogue, question: string): Promise<string> {
  const answer = await dialogue.ask(question);
  if (/^\W*qr\W*$/i.test(answer)) throw new QrWanted();
  return answer;
}

interface Attempt {
  phoneNumber: string;
  phoneCodeHash: string;
}

/** Resolves to nothing if the owner turns to a QR code instead. */
export function logInByCode(line: Line, pair: ApiPair, dialogue: Dialogue) {
  dialogue.tell(
    'Log in with your phone number, or type qr to scan a QR code with the Telegram app.',
  );
  return askForCode(line, pair, dialogue).catch((error: unknown) => {
    if (error instanceof QrWanted) return undefined;
    throw error;
  });
}

async function askForCode(
  line: Line,
  pair: ApiPair,
  dialogue: Dialogue,
): Promise<Api.auth.TypeAuthorization> {
  const first = await untilRight(dialogue, ['PHONE_NUMBER_INVALID', ...NO_CODE], async () => {
    const phoneNumber = parsePhone(
      await askOrQr(dialogue, 'Phone number, with its country code (or qr):'),
    );
    if (phoneNumber) return { phoneNumber, sent: await sendCode(line, pair, phoneNumber) };
    dialogue.tell('Start with + and the country code, like +44 7700 900123.');
    return undefined;
  });
  let { sent } = first;
  while (sent instanceof Api.auth.SentCode) {
    const attempt = { phoneNumber: first.phoneNumber, phoneCodeHash: sent.phoneCodeHash };
    if (!(sent.type instanceof Api.auth.SentCodeTypeSetUpEmailRequired)) {
      return signIn(line, attempt, sent.type, dialogue);
    }
    sent = await setUpEmail(line, attempt, dialogue);
  }
  return sent.authorization;
}

function sendCode(line: Line, pair: ApiPair, phoneNumber: string) {
  const settings = new Api.CodeSettings({});
  const request = new Api.auth.SendCode({ ...pair, phoneNumber, settings });
  return line.invoke(request).catch((error: unknown) => {
    if (failureOf(error).code !== 'AUTH_RESTART') throw error;
    return line.invoke(request);
  });
}

const WRONG_CODE = ['PHONE_CODE_INVALID', 'PHONE_CODE_EMPTY', 'CODE_INVALID'];

function signIn(line: Line, attempt: Attempt, type: Api.auth.TypeSentCodeType, dialogue: Dialogue) {
  dialogue.tell(
    `Telegram sent a code ${whereIs(type)}. Do not paste it into any chat: that voids it.\n` +
      'If none comes, type qr to scan a QR code instead.',
  );
  return untilRight(dialogue, WRONG_CODE, async () => {
    const code = parseCode(await askOrQr(dialogue, 'Code:'));
    if (!code) return undefined;
    const proof =
      type instanceof Api.auth.SentCodeTypeEmailCode
        ? { emailVerification: new Api.EmailVerificationCode({ code }) }
        : { phoneCode: code };
    return line.invoke(new Api.auth.SignIn({ ...attempt, ...proof }));
  });
}

async function setUpEmail(line: Line, attempt: Attempt, dialogue: Dialogue) {
  dialogue.tell(
    'Telegram wants an e-mail address for this account, and will send its login codes there.\n' +
      'To log in without giving one, type qr to scan a QR code.',
  );
  const purpose = new Api.EmailVerifyPurposeLoginSetup(attempt);
  await untilRight(dialogue, ['EMAIL_INVALID', 'EMAIL_NOT_ALLOWED'], async () => {
    const email = (await askOrQr(dialogue, 'E-mail address:')).trim();
    return line.invoke(new Api.account.SendVerifyEmailCode({ purpose, email }));
  });
  const verified = await untilRight(dialogue, WRONG_CODE, async () => {
    const code = parseCode(await askOrQr(dialogue, 'Code from the e-mail:'));
    const verification = new Api.EmailVerificationCode({ code });
    return line.invoke(new Api.account.VerifyEmail({ purpose, verification }));
  });
  if (verified instanceof Api.account.EmailVerifiedLogin) return verified.sentCode;
  throw new OwnerError('The e-mail address is set. Run "queuebot login" again.');
}
