/** One round of repairs to a config in JSON. Each value is changed where it stands. */
import {
  applyEdits,
  getNodePath,
  getNodeValue,
  modify,
  type JSONPath,
  type Node,
} from 'jsonc-parser';
import { FILL_IN, type Proposal } from '../announcements/index.js';
import { readTree, type Tree } from '../forms/json-tree.js';
import { findKey, spellingOf, squeeze } from '../forms/keys.js';
import { JSON_KEYS, KEYS, type Key } from '../keys/index.js';
import type { Problem } from '../problem.js';
import { mended, missingLine, type Drafting } from './mend.js';

const nodesUnder = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(nodesUnder)];
const nameOf = (property: Node) => String(property.children?.[0]?.value);
const keyOf = (property: Node) =>
  findKey(squeeze(nameOf(property)) === 'name' ? 'event' : nameOf(property), JSON_KEYS);
const propertyOf = (object: Node | undefined, key: Key) =>
  object?.children?.find((each) => keyOf(each) === key);

function set(text: string, path: JSONPath, value: unknown): string {
  return applyEdits(text, modify(text, path, value, {}));
}

/** Sets keys of an object. One that takes a list keeps the values that it has, but for `gone`. */
function withLines({ text }: Tree, object: Node, lines: Proposal[], gone?: Node): string {
  return [...new Set(lines.map(({ key }) => key))].reduce((edited, key) => {
    const property = propertyOf(object, key);
    const node = property?.children?.[1];
    const old = (node?.type === 'array' ? (node.children ?? []) : node ? [node] : []).filter(
      (each) => each !== gone,
    );
    if (old.length > 0 && !KEYS[key].listed && key !== 'description') return edited;
    const values = lines
      .filter((line) => line.key === key)
      .map(({ value }) => (/^\d+$/.test(value) ? Number(value) : value));
    const all = [...old.map((each): unknown => getNodeValue(each)), ...values];
    return set(
      edited,
      [...getNodePath(object), property ? nameOf(property) : key],
      all.length > 1 ? all : all[0],
    );
  }, text);
}

function repaired(tree: Tree, problem: Problem, drafting: Drafting): string | undefined {
  const { root, text } = tree;
  const onLine = nodesUnder(root).filter((node) => tree.lineOf(node) === problem.line);
  if (problem.code === 'no-timezone') {
    const zone = `"timezone": "${drafting.likelyZone ?? FILL_IN}",`;
    return (
      text.slice(0, root.offset) +
      text.slice(root.offset).replace(/^\{(\s*)/, (_, gap: string) => `{${gap}${zone}${gap || ' '}`)
    );
  }
  if (problem.code === 'unknown-key') {
    const content = `"${problem.suggestion ?? FILL_IN}"`;
    const edits = nodesUnder(root).flatMap((node) => {
      const isIt = node.type === 'property' && squeeze(nameOf(node)) === squeeze(problem.value);
      const name = isIt ? node.children?.[0] : undefined;
      return name ? { offset: name.offset, length: name.length, content } : [];
    });
    return applyEdits(text, edits);
  }
  const missing = missingLine(problem, drafting);
  if (missing) {
    const objects = onLine.map((node) => (node.type === 'property' ? node.parent : node));
    const object = objects.find(
      (node) =>
        node?.type === 'object' &&
        !propertyOf(node, missing.key) &&
        (propertyOf(node, 'event') !== undefined ||
          objects.every((other) => other === root || other?.type !== 'object')),
    );
    return object && withLines(tree, object, [missing]);
  }
  const values = onLine.flatMap((node) => {
    const property = node.parent?.type === 'array' ? node.parent.parent : node.parent;
    const key = property?.type === 'property' && node !== property.children?.[0] && keyOf(property);
    const isIt =
      key &&
      !node.children &&
      squeeze(problem.key ?? '') === squeeze(key === 'event' ? nameOf(property) : key);
    return isIt && property.parent
      ? { node, key, object: property.parent, value: String(node.value) }
      : [];
  });
  const found = values.find(({ value }) => value.includes(problem.value ?? '')) ?? values[0];
  if (!found || found.value.includes(FILL_IN)) return undefined;
  const valuesOf = (key: Key, object?: Node) => {
    const node = propertyOf(object, key)?.children?.[1];
    return node
      ? [getNodeValue(node) as unknown].flat().map((value) => ({ key, value: String(value) }))
      : [];
  };
  if (problem.code === 'skip-replaced')
    return withLines(tree, found.object, valuesOf('skip', root));
  const from = [...valuesOf('from', found.object), ...valuesOf('from', root)][0]?.value;
  const lines = mended(problem, found, { ...drafting, from });
  const edited = withLines(tree, found.object, lines, found.node);
  return lines.some(({ key }) => key === found.key)
    ? edited
    : set(edited, getNodePath(found.node), null);
}

/** The same in the plain form, which knows many more names for its keys. */
export function asPlain({ root }: Tree): string {
  const linesIn = (object: Node): string[] => {
    const isList = (property: Node) => squeeze(nameOf(property)) === 'events';
    const isName = (property: Node) => spellingOf(nameOf(property))?.key === 'event';
    const rank = (property: Node) => Number(isList(property)) - Number(isName(property));
    return (object.children ?? [])
      .toSorted((a, b) => rank(a) - rank(b))
      .flatMap((property) => {
        const node = property.children?.[1];
        const items = node?.type === 'array' ? (node.children ?? []) : node ? [node] : [];
        if (isList(property)) return items.flatMap((item) => ['', ...linesIn(item)]);
        const key = nameOf(property)
          .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')
          .toLowerCase();
        return items
          .filter(({ type }) => type !== 'null')
          .map((item) => {
            const value: unknown = getNodeValue(item);
            return `${key}: ${typeof value === 'string' ? value : JSON.stringify(value)}`;
          });
      });
  };
  return ['#queue', ...linesIn(root)].join('\n');
}

/** The text with its first problem mended that can be. Every edit moves the others' places. */
export function repairJson(body: string, errors: Problem[], drafting: Drafting): string {
  const tree = readTree(body);
  if (!('root' in tree)) return body;
  for (const problem of errors) {
    const text = repaired(tree, problem, drafting);
    if (text !== undefined && text !== tree.text) return text;
  }
  return tree.text;
}
