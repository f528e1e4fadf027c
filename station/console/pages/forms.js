// Fields, forms and dialogs.
import {focusFirst, h} from './dom.js';

export function field(label, name, attributes = {}) {
  return h('label.field', h('span', label), h('input', {name, autocomplete: 'off', ...attributes}));
}

// An option is a value, or [value, text].
export function choice(label, name, options, {value, ...attributes} = {}) {
  const items = options.map((option) => (Array.isArray(option) ? option : [option, option]))
    .map(([key, text]) => h('option', {value: key, selected: key === value}, text));
  return h('label.field', h('span', label), h('select', {name, ...attributes}, items));
}

export function tick(label, name, attributes = {}) {
  return h('label.tick', h('input', {type: 'checkbox', name, value: 'true', ...attributes}), label);
}

export const reasonField = (attributes) => field('Reason, for the record', 'reason', {required: true, ...attributes});
export const valuesOf = (element) => Object.fromEntries(new FormData(element));

export const planChoices = (values = {}) => [
  choice('Standard', 'standard',
    [['', 'Default'], ['mil-std-105e', 'MIL-STD-105E'], ['iso-2859-1', 'ISO 2859-1'], ['c0', 'c = 0']],
    {value: values.standard}),
  choice('Level', 'level', [['', 'Default'], 'I', 'II', 'III', 'S-1', 'S-2', 'S-3', 'S-4'], {value: values.level}),
  choice('Sampling', 'type', [['', 'Default'], 'single', 'double', 'multiple'], {value: values.type}),
];

// Submits once at a time. A refusal is shown above the buttons, and what was typed stays.
export function form(fields, buttons, submit) {
  const problem = h('p.problem', {role: 'alert'});
  let pending = false;
  const onsubmit = async (event) => {
    event.preventDefault();
    if (pending) return;
    pending = true;
    problem.textContent = '';
    try {
      await submit(valuesOf(event.target));
    } catch (error) {
      problem.textContent = error.message;
    }
    pending = false;
  };
  return h('form', {onsubmit}, fields, problem, h('div.buttons', buttons));
}

export function showDialog(dialog) {
  dialog.addEventListener('close', () => {
    dialog.remove();
    // Chromium may give the focus back to a field without its caret, and then drops what is typed.
    const focused = document.activeElement;
    focused.blur();
    focused.focus();
  });
  document.body.append(dialog);
  dialog.showModal();
  focusFirst(dialog);
}

// Resolves to what `submit` gave, or to null if the dialog was dismissed.
export function ask(name, fields, verb, submit) {
  return new Promise((resolve) => {
    const dialog = h('dialog', {onclose: () => resolve(null), 'aria-label': name});
    const buttons = [
      h('button.primary', verb),
      h('button', {type: 'button', onclick: () => dialog.close()}, 'Cancel'),
    ];
    dialog.append(h('h2', name), form(fields, buttons, async (values) => {
      resolve(await submit(values));
      dialog.close();
    }));
    showDialog(dialog);
  });
}
