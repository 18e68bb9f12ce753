/** The commands and their flags. Each is imported only when it runs, so that help is quick. */
import { Command, Option } from 'commander';
import { command as typed } from './home/command.js';
import { version } from './version.js';

const EXAMPLES = `
Examples:
  ${typed} demo                        try it with no account
  ${typed} start                       run; asks for whatever is missing
  ${typed} groups add @chess_club      choose a group
  ${typed} check config.txt --count 3  see a config's next dates and its post
  ${typed} export --format csv --out history.csv

Settings come from the environment, or from .env in QUEUEBOT_HOME (default: this folder).
Exit codes: 0 done, 1 failed, 2 wrong usage or settings, 3 the login is gone.`;

const GROUP = 'its id, @name, link or title';

/** Resolves to the exit code. */
export async function runCommand(args: string[]): Promise<number> {
  let exitCode = 0;
  const program = new Command(typed)
    .description('Turns reactions in Telegram groups into queues and attendance lists.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  /** Runs the function that `load` gives with the command's arguments, then its flags. */
  function runs(command: Command, load: () => Promise<(...args: never[]) => Promise<number>>) {
    command.action(async (...given: unknown[]) => {
      exitCode = await (await load())(...(given.slice(0, -1) as never[]));
    });
  }
  const add = (usage: string, summary: string, parent = program) =>
    parent.command(usage).description(summary);
  const filtered = (command: Command) =>
    command
      .option('--group <group>', 'only this group')
      .option('--event <name>', 'only this event')
      .option('--from <date>', 'from this date on, such as 2027-01-01')
      .option('--until <date>', 'up to and including this date');

  runs(
    add('start', 'run; in a terminal, first ask for whatever is missing'),
    async () => (await import('./commands/start.js')).start,
  );
  runs(
    add('login', 'log in to your Telegram account').option('--qr', 'scan a QR code instead'),
    async () => (await import('./commands/login.js')).login,
  );
  runs(
    add('logout', 'end the login at Telegram, and delete its file'),
    async () => (await import('./commands/logout.js')).logout,
  );

  const groups = add('groups', "list the account's groups, or add or remove one");
  runs(groups, async () => (await import('./commands/groups.js')).showGroups);
  runs(
    add('list', "list the account's groups", groups),
    async () => (await import('./commands/groups.js')).showGroups,
  );
  runs(
    add('add', 'choose groups; with none named, pick from a list', groups).argument(
      '[group...]',
      `${GROUP}, or a part of its title`,
    ),
    async () => (await import('./commands/groups.js')).addGroup,
  );
  runs(
    add('remove', 'let a group go', groups).argument('<group...>', GROUP),
    async () => (await import('./commands/groups.js')).removeGroup,
  );

  runs(
    add('check', 'validate a config offline; show its next dates and its post')
      .argument('<file>', 'the config, or - for standard input')
      .option('--from <iso>', 'show occurrences that start after this time (default: now)')
      .option('--count <n>', 'how many occurrences of each event')
      .option('--json', 'print JSON'),
    async () => (await import('./commands/check.js')).check,
  );
  runs(
    add('status', 'show what is open and what is next').option('--json', 'print JSON'),
    async () => (await import('./commands/status.js')).status,
  );
  runs(
    add('doctor', 'find what is wrong with the set-up, and say how to fix it').option(
      '--live <group>',
      'post one test message there, and report how Telegram behaves',
    ),
    async () => (await import('./commands/doctor.js')).doctor,
  );
  runs(
    filtered(add('stats', 'show sign-ups, attendance and places per person')).option(
      '--json',
      'print JSON',
    ),
    async () => (await import('./commands/stats.js')).stats,
  );
  runs(
    filtered(add('export', 'print the history, or the coming dates as a calendar'))
      .addOption(
        new Option('--format <format>', 'the format').choices([
          'csv',
          'json',
          'ics',
          'ledger',
          'table',
          'journal',
        ]),
      )
      .option('--delimiter <sign>', 'what separates CSV columns, such as ";" or tab (default: ",")')
      .option('--out <file>', 'write to a file instead'),
    async () => (await import('./commands/export.js')).exportHistory,
  );
  runs(
    add('backup <file>', 'copy the database, also while queuebot runs'),
    async () => (await import('./commands/backup.js')).backup,
  );
  runs(
    add('restore', 'go back to a backup or a copy').argument(
      '<file...>',
      'the file, or the parts of a copy from Saved Messages',
    ),
    async () => (await import('./commands/restore.js')).restore,
  );
  runs(
    add('forget', "erase one person's data").argument('<user...>', 'their id or @name'),
    async () => (await import('./commands/forget.js')).forget,
  );
  runs(
    add('resume', 'write again, once Telegram has lifted a restriction of the account'),
    async () => (await import('./commands/resume.js')).resume,
  );
  runs(
    add('demo', 'try queuebot in the browser, against a local stand-in for Telegram')
      .option('--config <file>', 'rehearse your own config')
      .addOption(
        new Option('--example <name>', 'open on this example, such as football').conflicts(
          'config',
        ),
      )
      .option('--port <port>', "the page's port"),
    async () => (await import('./commands/demo.js')).demo,
  );

  await program.parseAsync(args, { from: 'user' });
  return exitCode;
}
