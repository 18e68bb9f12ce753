import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';

/** The files that a page links to or shows, from the root of the project. */
function targetsOf(page) {
  const links = readFileSync(page, 'utf8').matchAll(
    /\]\(([^)#\s]+)|(?:src|href)="([^"#]+)|^\[.+\]: ([^#\s]+)/gm,
  );
  return [...links]
    .map(([, inline, tag, reference]) => inline ?? tag ?? reference)
    .filter((target) => !/^\w+:/.test(target))
    .map((target) => posix.join(posix.dirname(page), decodeURI(target)));
}

describe('the packed manual', () => {
  it('links only to files that are packed too', () => {
    const flags = ['pack', '--dry-run', '--json', '--ignore-scripts'];
    const [{ files }] = JSON.parse(execFileSync('npm', flags, { encoding: 'utf8', stdio: 'pipe' }));
    const packed = files.map(({ path }) => path);
    const isPacked = (target) =>
      packed.some((path) => `${path}/`.startsWith(posix.join(target, '/')));
    expect(targetsOf('README.md')).to.include.members(['LICENSE', 'docs/demo.png']);
    const missing = packed
      .filter((path) => path.endsWith('.md'))
      .flatMap((page) =>
        targetsOf(page)
          .filter((target) => !isPacked(target))
          .map((target) => `${page}: ${target}`),
      );
    expect(missing).to.eql([]);
  });
});
