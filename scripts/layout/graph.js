/** The imports of src/, seen as links between the children of one folder. */

/** The file or folder directly in `folder` that holds `path`, if any. */
function childOf(folder, path) {
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split('/')[0] : undefined;
}

/** One link for each child that imports another, with the first import that makes it so. */
export function linksIn(folder, imports) {
  const links = new Map();
  for (const example of imports) {
    const [from, to] = [childOf(folder, example.from), childOf(folder, example.to)];
    const key = `${from}/${to}`;
    if (from && to && from !== to && !links.has(key)) links.set(key, { from, to, example });
  }
  return [...links.values()];
}

/** The shortest chain of links that leads from one child to another, if there is one. */
export function chain(links, from, to) {
  const reached = new Map([[from, []]]);
  for (const [child, way] of reached) {
    if (child === to) return way;
    for (const link of links) {
      if (link.from === child && !reached.has(link.to)) reached.set(link.to, [...way, link]);
    }
  }
  return undefined;
}
