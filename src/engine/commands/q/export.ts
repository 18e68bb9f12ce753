import { jsonFor, toCsv } from '../../../history/export.js';
import { WORDS } from '../../../languages/index.js';
import { RULE_FILES } from '../../../rules/actions.js';
import { plain } from '../../typed/words.js';
import { asFile } from '../answers.js';
import { answersOnly } from '../command.js';
import { historyOf } from '../history.js';
import { ledgerFile } from '../ledger-file.js';
import { freeText, optional } from '../parameters.js';

export const fileNamed = (word = '') =>
  RULE_FILES.find((one) =>
    Object.values(WORDS).some((own) => plain(one.typed(own)).split(', ').includes(plain(word))),
  );

export const exportCommand = answersOnly({
  who: 'organizers',
  takes: [optional(freeText('json'))],
  async run(call, argument = '') {
    const { known, words } = call;
    if (/^ledger\b/i.test(argument)) return ledgerFile(call, argument.slice('ledger'.length));
    // The file's name can stand before or after the event's.
    const terms = argument.split(/\s+/);
    const [word] = [terms[0], terms.at(-1)].filter(fileNamed);
    const file = fileNamed(word);
    if (file) {
      const lists = await historyOf(call, terms.toSpliced(word === terms[0] ? 0 : -1, 1).join(' '));
      const request = { groups: known.state.groups, now: known.clock.now(), words, delimiter: ',' };
      const content = file.write(lists, request);
      return asFile(call, words.reply.export, {
        name: `${file.name}.csv`,
        mimeType: 'text/csv',
        content,
      });
    }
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
