import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { JSON_KEYS } from '../src/config/keys/index.js';
import { isConfigText } from '../src/config/recognise.js';
import { WORDS } from '../src/languages/index.js';
import { reachToday } from '../src/schedule/reach.js';
import { accepted, eventOf, plain, startsOf, told } from './config/read.js';

const root = new URL('../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const filesIn = (folder) => readdirSync(new URL(folder, root)).map((name) => folder + name);
const pages = [...filesIn('./'), ...filesIn('docs/')].filter((name) => name.endsWith('.md'));

/** Fixed, so that the examples' dates never grow old for this test. */
const NOW = Date.parse('2026-09-01T00:00:00Z');

function configsIn(page) {
  return [...read(page).matchAll(/^ *```\w*\n([^]*?)^ *```/gm)]
    .map(([, block]) => block)
    .filter((block) => isConfigText(block) && !block.includes('"occurrences"'));
}

describe('the examples', () => {
  const examples = [
    ...pages.flatMap((page) => configsIn(page).map((text, i) => [`${page} #${i + 1}`, text])),
    ...filesIn('examples/')
      .filter((file) => !file.endsWith('.js'))
      .map((file) => [file, read(file)]),
  ];

  for (const [name, text] of examples) {
    it(`${name} is a config with no warnings`, async () => {
      const { config, warnings } = accepted(text);
      const reach = await reachToday(config, NOW);
      expect(told([...warnings, ...(reach.ok ? reach.warnings : reach.errors)])).to.eql([]);
    });
  }
});

describe('the manual', () => {
  it('names every /q command', () => {
    const manual = filesIn('docs/')
      .filter((name) => name.endsWith('.md'))
      .map(read)
      .join('\n');
    const commands = Object.keys(WORDS.en.help.commands);
    expect(commands.filter((name) => !new RegExp(`/q ${name}\\b`).test(manual))).to.eql([]);
  });

  it('links only to headings that exist', () => {
    const anchorsOf = (url) =>
      [...read(url).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const links = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]*#[^)]+)\)/g)].map(
        ([, target]) => new URL(target, new URL(page, root)),
      ),
    );
    expect(links).to.have.length.above(20);
    const broken = links.filter((url) => !anchorsOf(url).includes(url.hash.slice(1)));
    expect(broken.map(String)).to.eql([]);
  });
});

describe('docs/config.md', () => {
  const page = read('docs/config.md');

  it('names every key', () => {
    expect(JSON_KEYS.filter((key) => !page.includes(`\`${key}\``))).to.eql([]);
  });

  it('shows only forms of `when` that give dates', () => {
    const table = page.slice(page.indexOf('### Dates'), page.indexOf('### Reactions'));
    const forms = [...table.matchAll(/^\| `(.*?\d.*?)`/gm)].map(([, form]) => form);
    expect(forms).to.have.length.above(10);
    for (const form of forms) {
      const event = eventOf(plain(`when: ${form}`, 'from: 2027-01-01'));
      expect(startsOf(event, NOW, 1), form).to.have.length(1);
    }
  });

  it('has a JSON example that runs on Mondays and Thursdays', () => {
    const event = eventOf(configsIn('docs/config.md').find((text) => text.startsWith('{')));
    expect(startsOf(event, NOW, 4).map((at) => new Date(at).getUTCDay())).to.eql([1, 4, 1, 4]);
  });
});
