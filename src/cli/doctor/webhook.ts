import { randomUUID } from 'node:crypto';
import { messageOf } from '../../errors.js';
import { isoSecond } from '../../time.js';
import { postWebhook } from '../../web/webhook.js';
import type { Settings } from '../home/settings.js';
import { ok, problem, type Finding } from './finding.js';

export async function checkWebhook({ webhook }: Pick<Settings, 'webhook'>): Promise<Finding[]> {
  if (!webhook) return [];
  const event = { type: 'webhook.test', timestamp: isoSecond(Date.now()), data: {} };
  try {
    await postWebhook(webhook, `msg_${randomUUID()}`, JSON.stringify(event));
    return [ok('The receiver took a test event.')];
  } catch (error) {
    const mend =
      'Check QUEUEBOT_WEBHOOK_URL, that the receiver runs, and that it has the same secret.';
    return [problem(`A test event failed. ${messageOf(error)} ${mend}`)];
  }
}
