/**
 * Among the children of any folder, imports run one way. dependency-cruiser finds circles of files,
 * but not those that go into a folder by one file and come out by another.
 */
import { posix } from 'node:path';
import { chain, linksIn } from './graph.js';

function foldersOf(path) {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [folder, ...foldersOf(folder)];
}

function shortestCircle(links) {
  const circles = links.flatMap((link) => {
    const back = chain(links, link.to, link.from);
    return back ? [[link, ...back]] : [];
  });
  return circles.sort((a, b) => a.length - b.length)[0];
}

/** One problem for each folder whose children import each other. */
export function twoWayProblems(imports) {
  const folders = new Set(imports.flatMap(({ from }) => foldersOf(from)));
  return [...folders].flatMap((folder) => {
    const circle = shortestCircle(linksIn(folder, imports));
    if (!circle) return [];
    const lines = circle.map(({ example }) => `\n  ${example.from} → ${example.to}`);
    return `imports must run one way among the children of ${folder}:${lines.join('')}`;
  });
}
