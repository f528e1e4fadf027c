// The pieces that several pages share.
import {apiUrl, pageUrl, request, session} from './api.js';
import {h} from './dom.js';

// Each has a sign and a word, so that none depends on its colour.
const STATES = {
  pass: ['good', '✓', 'Pass'],
  accepted: ['good', '✓', 'Accepted'],
  passed: ['good', '✓', 'Passed'],
  failed: ['bad', '✕', 'Failed'],
  recorded: ['plain', '•', 'Recorded'],
  fail: ['bad', '✕', 'Fail'],
  major: ['bad', '✕', 'Major'],
  minor: ['poor', '▲', 'Minor'],
  rejected: ['bad', '✕', 'Rejected'],
  review: ['doubt', '?', 'Review'],
  error: ['doubt', '!', 'Station fault'],
  incomplete: ['plain', '…', 'Incomplete'],
  stopped: ['plain', '■', 'Stopped'],
  not_run: ['plain', '–', 'Not run'],
  open: ['busy', '○', 'Open'],
  running: ['busy', '▶', 'Running'],
  void: ['plain', '∅', 'Void'],
};

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const title = (name) => capital(name.replace(/_/g, ' '));
export const count = (n, noun) => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
export const isEngineer = () => session.me.role === 'engineer';

export function stateOf(name) {
  const [tone, sign, word] = STATES[name] || ['plain', '•', title(name)];
  return {tone, sign, word};
}

export function badge(name, text) {
  const {tone, sign, word} = stateOf(name);
  return h(`span.badge.${tone}`, h('span', {'aria-hidden': 'true'}, sign), ' ', text || word);
}

export const whole = (text) => h('span.whole', text); // never broken across lines
export const simulatedMark = (record) => record.simulated && h('span.simulated', 'SIMULATED');
export const lotLink = (lot) => h('a.name', {href: pageUrl('lot', {lot})}, lot);
export const unitLink = (lot, serial) => h('a.name', {href: pageUrl('unit', {lot, serial})}, serial);

// In the browser's time zone.
export function localTime(at) {
  const time = new Date(at);
  return new Date(time - time.getTimezoneOffset() * 60000).toISOString().slice(0, 16).replace('T', ' ');
}

export const stampText = (stamp) => `${localTime(stamp.at)} by ${stamp.by}`;

export const heading = (name, marks, ...actions) =>
  h('div.heading', h('h1', name), marks, h('div.actions', actions));

export const card = (name, ...content) => h('section.card', name && h('h2', name), content);
export const empty = (text, ...more) => h('div.empty', h('strong', text), more);

export function banner(state, name, lines, actions) {
  const {tone, sign} = stateOf(state);
  return h(`section.banner.${tone}`, h('span.sign', {'aria-hidden': 'true'}, sign),
    h('div.text', h('strong', name), lines.filter(Boolean).map((line) => h('p', line))), h('div.actions', actions));
}

// A title that starts with ">" is that of a column of numbers.
export function table(titles, rows) {
  const align = (i) => (titles[i].startsWith('>') ? '.number' : '');
  return h('div.scroll', h('table',
    h('thead', h('tr', titles.map((text, i) => h(`th${align(i)}`, text.replace('>', ''))))),
    h('tbody', rows.map((cells) => h('tr', cells.map((cell, i) => h(`td${align(i)}`, cell)))))));
}

export const facts = (pairs) =>
  h('dl.facts', pairs.filter(([, value]) => value).map(([name, value]) => h('div', h('dt', name), h('dd', value))));

export function progress(done, total) {
  return h('progress', {value: done, max: total, 'aria-label': `${done} of ${total} units finished`});
}

// Limits keep every digit that was compared, however few the value is read to.
const amount = (value, places) => (Number(value.toFixed(places)) === value ? value.toFixed(places) : String(value));

export const valueText = (m) => (m.value === null ? m.detail || '' : `${amount(m.value, m.places)} ${m.unit}`);

export function limitText({min, max}) {
  if (min !== null && max !== null) return `${min} to ${max}`;
  if (min !== null) return `≥ ${min}`;
  return max === null ? '' : `≤ ${max}`;
}

export const clearToast = () => document.querySelectorAll('.toast').forEach((note) => note.remove());

export function toast(message) {
  const note = h('p.toast', {role: 'alert', popover: 'manual', onclick: () => note.remove()}, message);
  clearToast();
  document.body.append(note);
  if (note.showPopover) note.showPopover(); // above any dialog
  setTimeout(() => note.remove(), 30000);
}

// A button whose action may fail: the reason is then shown.
export function action(kind, label, run, attributes = {}) {
  const onclick = () => Promise.resolve().then(run).catch((error) => toast(error.message));
  return h(`button${kind}`, {type: 'button', onclick, ...attributes}, label);
}

// Fetched first, so that a refusal is shown and not saved as a PDF.
export function download(kind, label, path, fields, attributes) {
  return action(kind, `↓ ${label}`, async () => {
    const response = await request(apiUrl(path, fields));
    const name = decodeURIComponent(response.headers.get('Content-Disposition').split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    h('a', {href, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }, attributes);
}
