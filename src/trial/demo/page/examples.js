// The buttons that start the demo afresh on another example.
import { $, h, sync } from './dom.js';
import { change, page, post } from './session.js';

async function pick(name) {
  if (page.picking) return;
  change({ picking: name });
  await post('/example', { name });
  change({ picking: undefined });
}

function exampleButton({ name, current, picking }) {
  const attributes = {
    'aria-pressed': String(current),
    'aria-busy': String(picking),
    'data-focus': name,
    onclick: () => pick(name),
  };
  return h('button', attributes, picking ? 'Starting…' : name);
}

export function drawExamples() {
  const { examples, example } = page.view;
  // Picking one would throw away the visitor's own config.
  $('#examples').hidden = example === undefined;
  const item = (name) => [
    name,
    { name, current: name === example, picking: name === page.picking },
    exampleButton,
  ];
  sync($('#examples div'), examples.map(item));
}
