import { jsonFor, toCsv } from '../../../history/export.js';
import { asFile } from '../answers.js';
import { answersOnly } from '../command.js';
import { historyOf } from '../history.js';
import { ledgerFile } from '../ledger-file.js';
import { freeText, optional } from '../parameters.js';

export const exportCommand = answersOnly({
  who: 'organizers',
  takes: [optional(freeText('json'))],
  async run(call, argument = '') {
    const { known, words } = call;
    if (/^ledger\b/i.test(argument)) return ledgerFile(call, argument.slice('ledger'.length));
    const json = /^json\b/i.test(argument);
    const occurrences = await historyOf(call, argument.replace(/^(?:json|csv)\b/i, ''));
    const [{ groups }, now] = [known.state, known.clock.now()];
    const content = json
      ? jsonFor('group', occurrences, groups, now)
      : toCsv(occurrences, groups, now, ',', 'group');
    const [name, mimeType] = json
      ? ['history.json', 'application/json']
      : ['history.csv', 'text/csv'];
    return asFile(call, words.reply.export, { name, mimeType, content });
  },
});
