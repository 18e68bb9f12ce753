// Who the visitor is, and which example is played: buttons, or on a phone a menu.
import { $, avatar, firstName, h, sync } from './dom.js';
import { change, page, post } from './session.js';

const ROLES = {
  organizer: 'May use every /q command',
  Premium: 'May hold three reactions on a message',
};

/** Each of `choices` is `{ value, label, face }`, where `face` builds what its button shows. */
function drawChoices(section, choices, current, choose) {
  const button = ({ value, label, face }) => {
    const pressed = String(value === current);
    const attributes = {
      'aria-pressed': pressed,
      'data-focus': value,
      onclick: () => choose(value),
    };
    return [value, [label, pressed], () => h('button', attributes, face?.() ?? label)];
  };
  const option = ({ value, label }) => [value, label, () => h('option', { value }, label)];
  sync($(`${section} div`), choices.map(button));
  const menu = $(`${section} select`);
  sync(menu, choices.map(option));
  if (menu.value !== current) menu.value = current;
  menu.onchange = () => choose(menu.value);
}

async function pick(name) {
  if (page.picking || name === page.view.example) return change({});
  change({ picking: name });
  await post('/example', { name });
  change({ picking: undefined });
}

export function drawExamples() {
  const { examples, example, about } = page.view;
  // Picking one would throw away the visitor's own config.
  $('#examples').hidden = example === undefined;
  $('#about').textContent = about;
  const choice = (name) => ({ value: name, label: name === page.picking ? 'Starting…' : name });
  drawChoices('#examples', examples.map(choice), page.picking ?? example, pick);
}

function personChoice(who) {
  const label = firstName(who);
  const role = who.id === page.view.organizer ? 'organizer' : who.premium && 'Premium';
  const face = () => [
    avatar(who),
    h(
      'span',
      { class: 'label', title: ROLES[role] },
      h('b', {}, label),
      role && h('small', {}, role),
    ),
  ];
  return { value: who.id, label: role ? `${label} (${role})` : label, face };
}

export function drawPeople() {
  drawChoices('#people', page.view.people.map(personChoice), page.who, (who) => change({ who }));
}
