// The frame of the console: which page is shown, who is signed in, and Stop.
import {get, pageUrl, pause, post, session} from './api.js';
import {benchPage} from './bench.js';
import {fill, focusFirst, h} from './dom.js';
import {valuesOf} from './forms.js';
import {lotPage} from './lot.js';
import {lotsPage} from './lots.js';
import {card, clearToast, empty, toast} from './parts.js';
import {peoplePage, signInPage} from './people.js';
import {runPage, runsPage} from './runs.js';
import {samplingPage} from './sampling.js';
import {searchPage} from './search.js';
import {trendsPage} from './trends.js';
import {unitPage} from './unit.js';

// A page is an async function of {fields, signal, reload} that returns its elements. The signal
// fires when it is left. Beside each is its place in the menu.
const PAGES = new Map(Object.entries({
  lots: [lotsPage, 'lots'],
  lot: [lotPage, 'lots'],
  unit: [unitPage, 'lots'],
  bench: [benchPage, 'bench'],
  sampling: [samplingPage, 'sampling'],
  runs: [runsPage, 'runs'],
  run: [runPage, 'runs'],
  trends: [trendsPage, 'trends'],
  search: [searchPage, ''],
  people: [peoplePage, 'people'],
}));

const byId = (id) => document.getElementById(id);
const main = document.querySelector('main');
let visit = new AbortController();

const troublePage = (message) =>
  card(null, empty(message, h('div.buttons',
    h('a.button', {href: pageUrl('lots')}, 'All lots'), h('button', {onclick: show}, 'Try again'))));

async function drawPage(page, context) {
  try {
    session.me = await get('me');
    document.body.classList.toggle('signed-out', !session.me.role);
    byId('who').textContent = session.me.name || '';
    if (!session.me.role) return signInPage(context);
    return page ? await page(context) : troublePage('There is no such page.');
  } catch (error) {
    return troublePage(error.message);
  }
}

async function show() {
  visit.abort();
  visit = new AbortController();
  const {signal} = visit;
  const [name, query] = location.hash.slice('#/'.length).split('?');
  const [page, place] = PAGES.get(name || 'lots') || [];
  const fields = Object.fromEntries(new URLSearchParams(query));
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
  clearToast();
  main.setAttribute('aria-busy', 'true');
  const content = await drawPage(page, {fields, signal, reload: show});
  if (signal.aborted) return;
  fill(main, content).removeAttribute('aria-busy');
  for (const link of document.querySelectorAll('#bar a')) {
    link.setAttribute('aria-current', link.hash === pageUrl(place) ? 'page' : 'false');
  }
  const first = main.querySelector('h1');
  document.title = first ? `${first.textContent} · lcdqa` : 'lcdqa';
  if (!focusFirst(main)) main.focus({preventScroll: true});
}

// Also tells that the station is still there.
async function keepStopAtHand() {
  for (;;) {
    const status = session.me && session.me.role ? await get('fixtures').catch((error) => error) : {};
    byId('offline').hidden = status.status !== 0;
    byId('stop-all').hidden = !(status.fixtures || []).some((fixture) => fixture.state === 'testing');
    await pause(1500);
  }
}

byId('stop-all').addEventListener('click', () => post('fixture/stop').catch((error) => toast(error.message)));
byId('search').addEventListener('submit', (event) => {
  event.preventDefault();
  location.hash = pageUrl('search', valuesOf(event.target));
  event.target.reset();
});
session.onSignedOut = () => session.me.role && show();
addEventListener('hashchange', () => show().then(() => scrollTo(0, 0)));
show().then(keepStopAtHand);
