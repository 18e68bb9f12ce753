// Text reaches the page only as text nodes and attributes, so nothing needs escaping.

export const $ = (selector) => document.querySelector(selector);

/** An element. `on…` attributes are listeners; `false` and `undefined` are left out. */
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

const drawn = new WeakMap();

/**
 * Gives `parent` one child for each `[key, data, build]`, building only those whose data is new.
 * That keeps selections, the focus and clicks that are under way.
 */
export function sync(parent, items) {
  const before = drawn.get(parent) ?? new Map();
  const after = new Map();
  const focused = parent.contains(document.activeElement) && document.activeElement.dataset.focus;
  for (const [key, data, build] of items) {
    const json = JSON.stringify(data);
    const old = before.get(key);
    after.set(key, old && old.json === json ? old : { json, element: build(data) });
  }
  for (const [key, old] of before) if (after.get(key) !== old) old.element.remove();
  [...after.values()].forEach(({ element }, index) => {
    if (parent.children[index] !== element) parent.insertBefore(element, parent.children[index]);
  });
  drawn.set(parent, after);
  if (!focused) return;
  parent.querySelector(`[data-focus="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

/** The class that gives a person or a group their colour. */
export const hueOf = (id) => `hue-${Math.abs(Number(id)) % 7}`;

export const avatar = ({ id, name }) =>
  h('span', { class: `avatar ${hueOf(id)}`, 'aria-hidden': 'true' }, /[\p{L}\d]/u.exec(name)?.[0]);

export const firstName = ({ name }) => name.split(' ')[0];

/** Telegram's reactions lack the selector without which some are drawn as plain glyphs. */
export const inColour = (text) => text.replace(/[❤🕊✍☃♂♀](?!\ufe0f)/gu, '$&\ufe0f');
