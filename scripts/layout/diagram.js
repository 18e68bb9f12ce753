/** The Mermaid diagrams in docs/architecture.md, each between `<!-- imports: FOLDER -->` and its end. */
import { chain, linksIn } from './graph.js';

const MARKED = /(<!-- imports: (\S+) -->).*?(<!-- end of imports -->)/gs;

/** Leaves out loose files, and each link that a chain of other links implies. */
function diagramOf(folder, imports) {
  const links = linksIn(folder, imports).filter(({ from, to }) => !`${from}${to}`.includes('.'));
  const isImplied = (link) =>
    chain(
      links.filter((other) => other !== link),
      link.from,
      link.to,
    );
  const arrows = links
    .filter((link) => !isImplied(link))
    .map(({ from, to }) => `  ${from} --> ${to}`);
  return ['```mermaid', 'flowchart TD', ...arrows.sort(), '```'].join('\n');
}

export function withDiagrams(text, imports) {
  if (!text.match(MARKED)) throw new Error('The document has no "<!-- imports: src -->" marker.');
  return text.replace(MARKED, (_all, start, folder, end) =>
    [start, diagramOf(folder, imports), end].join('\n\n'),
  );
}
