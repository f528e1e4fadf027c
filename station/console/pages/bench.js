// The bench: a panel for each fixture, and the keys that work them.
import {get, pageUrl, post, watch} from './api.js';
import {h} from './dom.js';
import {Panel} from './panel.js';
import {card, empty, toast} from './parts.js';

// The fixture that is on the lot already; else a free one; else the only one, if it is idle.
async function bringLot(lot, fixtures) {
  const on = fixtures.find((fixture) => fixture.lot === lot);
  const spare = fixtures.find((fixture) => fixture.state === 'free') || (fixtures.length === 1 && fixtures[0]);
  if (!on && spare) await post('fixture/take', {fixture: spare.fixture, lot}).catch((error) => toast(error.message));
  if (!on && !spare) toast(`Every fixture has a lot. Change one of them to lot ${lot}.`);
  history.replaceState(null, '', pageUrl('bench'));
  return (on || spare || fixtures[0]).fixture;
}

// None of these keys is one that a scanner sends.
function onKey(event, panels) {
  if (document.querySelector('dialog')) return;
  const index = panels.findIndex((panel) => panel.active);
  const run = {
    Escape: () => panels[index].stop(),
    F2: () => panels[index].enterFindings(),
    F4: () => panels[(index + 1) % panels.length].focus(),
  }[event.key];
  if (run) {
    event.preventDefault();
    run();
  } else if (event.key.length === 1 && !event.ctrlKey && !event.target.matches('input, select, button')) {
    panels[index].focus(); // so that no scan is lost
  }
}

export async function benchPage({fields, signal}) {
  const {fixtures} = await get('fixtures');
  if (fixtures.length === 0) {
    return card(null, empty('This console has no fixture',
      h('p', 'Start it with ', h('code', 'lcdqa serve --fixture PORT'), ', or list the fixtures in the station file.'),
      h('p', h('code', '--fixture sim'), ' gives a simulated one.')));
  }
  const first = fields.lot ? await bringLot(fields.lot, fixtures) : 1;
  const panels = fixtures.map(({fixture}) => new Panel(fixture, fixtures.length > 1));
  const activate = (chosen) => panels.forEach((panel) => panel.setActive(panel === chosen));
  for (const panel of panels) panel.element.addEventListener('focusin', () => activate(panel));
  activate(panels[first - 1]);

  const show = (status) => status.fixtures.forEach((fixture, i) => panels[i] && panels[i].show(fixture));
  show(await get('bench'));
  watch('bench', signal, show, (error) => panels.forEach((panel) => panel.lose(error)));
  document.addEventListener('keydown', (event) => onKey(event, panels), {signal});
  setTimeout(() => panels[first - 1].focus());
  return h(panels.length > 1 ? 'div.bench.several' : 'div.bench', h('h1.unseen', 'Bench'), panels.map((panel) => panel.element));
}
