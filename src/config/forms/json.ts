import type { Node } from 'jsonc-parser';
import type { Document, Section } from '../document.js';
import { JSON_KEYS } from '../keys/index.js';
import type { Findings } from '../problem.js';
import { nearest, trimBlank } from '../text.js';
import type { Entry } from '../values/reading.js';
import { UNITS } from '../values/step.js';
import { readTree, type Tree } from './json-tree.js';
import { findKey, spellingOf, squeeze, suggestKey } from './keys.js';

const EVENT_EXAMPLE = '{"name": "Lab", "when": "every Tue 12:30"}';
const DEFAULT_KEYS = JSON_KEYS.filter((key) => key !== 'event');

/** Whether the line of an unknown key says something that was meant to take effect. */
type Test = (line: string) => boolean;

interface Member {
  typed: string;
  line: number;
  value: Node;
}

/** periodic-queue-bot ignores the keys that it does not know, and takes the last of a repeated one. */
const isOlderBots = ({ text }: Tree) => text.includes('initial_date');

/** `null` means absent. */
function membersOf(object: Node, tree: Tree, { errors, warnings }: Findings): Member[] {
  const members = new Map<string, Member>();
  for (const property of object.children ?? []) {
    const [name, value] = property.children ?? [];
    if (!name || !value) continue;
    const member = { typed: String(name.value), line: tree.lineOf(name), value };
    const key = squeeze(member.typed);
    if (members.has(key))
      (isOlderBots(tree) ? warnings : errors).push({
        line: member.line,
        code: 'repeated-key',
        key,
      });
    members.set(key, member);
  }
  return [...members.values()].filter(({ value }) => value.type !== 'null');
}

function entryOf(key: string, node: Node, tree: Tree, findings: Findings): Entry {
  const line = tree.lineOf(node);
  if (node.type === 'string') return { key, line, text: trimBlank(String(node.value)) };
  const entry = { key, line, text: tree.sourceOf(node) };
  if (node.type === 'array') return { ...entry, fields: [] };
  if (node.type !== 'object') return entry;
  const fields = membersOf(node, tree, findings).map(({ typed, value }) =>
    entryOf(squeeze(typed), value, tree, findings),
  );
  if (key === 'periodicity' || key === 'offset') {
    for (const { key: value, line } of fields.filter((field) => !UNITS.has(field.key))) {
      const suggestion = nearest(value, [...UNITS.keys()]);
      findings.errors.push({ line, code: 'unknown-key', value, suggestion });
    }
  }
  return { ...entry, fields };
}

function sectionOf(
  object: Node,
  members: Member[],
  tree: Tree,
  findings: Findings,
  mayBeRule: Test,
): Section {
  const keys = object === tree.root ? DEFAULT_KEYS : JSON_KEYS;
  const section: Section = { line: tree.lineOf(object), entries: {} };
  for (const { typed, line, value } of members) {
    const key = findKey(squeeze(typed) === 'name' ? 'event' : typed, keys);
    if (!key) {
      const meant = suggestKey(typed, keys);
      const name = object === tree.root ? undefined : nearest(typed, ['name']);
      const suggestion = name ?? (meant === 'event' ? 'name' : meant);
      const isNote = spellingOf(typed)?.key === 'description';
      const matters =
        suggestion ??
        (!isOlderBots(tree) &&
          mayBeRule(`${typed}: ${tree.sourceOf(value).replace(/["[\]]/g, '')}`));
      if (matters && !isNote)
        findings.errors.push({ line, code: 'unknown-key', value: typed, suggestion });
      else findings.warnings.push({ line, code: 'ignored-key', value: typed, suggestion });
      continue;
    }
    const listed = value.type === 'array' && key !== 'periodicity' && key !== 'offset';
    section.entries[key] = (listed ? (value.children ?? []) : [value])
      .filter((item) => item.type !== 'null')
      .map((item) => entryOf(key === 'event' ? 'name' : key, item, tree, findings));
    // An empty list says nothing where a value is needed.
    if (section.entries[key].length === 0 && ['event', 'when', 'initial_date'].includes(key)) {
      findings.errors.push({ line, code: 'empty-value', key: typed });
    }
  }
  return section;
}

export function readJson(body: string, findings: Findings, mayBeRule: Test): Document | undefined {
  const tree = readTree(body);
  if (!('root' in tree)) {
    findings.errors.push(tree);
    return undefined;
  }
  const misshapen = (node: Node, key: string, example: string) => {
    const value = tree.sourceOf(node);
    findings.errors.push({ line: tree.lineOf(node), code: 'bad-value', key, value, example });
  };
  if (tree.root.type !== 'object') {
    misshapen(tree.root, 'JSON', `{"events": [${EVENT_EXAMPLE}]}`);
    return undefined;
  }
  const members = membersOf(tree.root, tree, findings);
  const list = members.find(({ typed }) => squeeze(typed) === 'events');
  const others = members.filter((member) => member !== list);
  const defaults = sectionOf(tree.root, others, tree, findings, mayBeRule);
  const events: Section[] = [];
  if (list?.value.type === 'array') {
    for (const node of list.value.children ?? []) {
      if (node.type !== 'object') misshapen(node, 'events', `[${EVENT_EXAMPLE}]`);
      else events.push(sectionOf(node, membersOf(node, tree, findings), tree, findings, mayBeRule));
    }
  } else if (list) misshapen(list.value, 'events', `[${EVENT_EXAMPLE}]`);
  else if (!defaults.entries.accepts)
    misshapen(tree.root, 'JSON', `{"events": [${EVENT_EXAMPLE}]}`);
  return { defaults, events, emptyOnPurpose: true };
}
