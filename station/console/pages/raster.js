// The picture for a panel on the station's second video output. It follows a fixture's test, or keys.
import {watch} from './api.js';
import {fill, h} from './dom.js';
import {action, capital} from './parts.js';
import {paintRaster, RASTERS} from './scenes.js';

const FLASH_MS = 125;
const POINTS = [0, 'all', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13];
const names = Object.keys(RASTERS);
const fixture = Number(new URLSearchParams(location.search).get('fixture')) || 1;
const canvas = document.querySelector('canvas');
const help = document.getElementById('help');
const following = h('p.muted');
const scene = {picture: 'white', point: 0, length_mm: 310, width_mm: 174};
let asked = 'null';

// One canvas pixel for each of the panel's, whatever the zoom.
function paint(now = 0) {
  const [width, height] = [innerWidth, innerHeight].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, {width, height});
  paintRaster(canvas, scene, Math.floor(now / FLASH_MS) % 2 === 1);
}

function flash(now) {
  if (scene.picture === 'flash') paint(now);
  requestAnimationFrame(flash);
}

function show(changes) {
  Object.assign(scene, changes);
  help.hidden = true;
  paint();
}

const cycle = (list, item, step) => list[(list.indexOf(item) + step + list.length) % list.length];

async function fullScreen() {
  await document.documentElement.requestFullscreen();
  show({});
}

const KEYS = {
  ArrowRight: () => show({picture: cycle(names, scene.picture, 1)}),
  ArrowLeft: () => show({picture: cycle(names, scene.picture, -1)}),
  ArrowDown: () => show({point: cycle(POINTS, scene.point, 1)}),
  ArrowUp: () => show({point: cycle(POINTS, scene.point, -1)}),
  f: fullScreen,
  h: () => help.toggleAttribute('hidden'),
  ...Object.fromEntries(names.map((picture, i) => [i + 1, () => show({picture})])),
};

function follow({fixtures}) {
  const own = fixtures[fixture - 1];
  following.textContent = own ? `It follows the test on fixture ${fixture} by itself.` : `There is no fixture ${fixture} to follow.`;
  const wanted = own && own.scene && own.scene.picture in RASTERS ? own.scene : null;
  if (wanted && JSON.stringify(wanted) !== asked) show(wanted);
  asked = JSON.stringify(wanted);
}

// A stale picture must not be measured as if it were the one asked for.
function lose(error) {
  following.textContent = `Not following the test. ${error.message}`;
  if (asked !== 'null') help.hidden = false;
  asked = 'null';
}

fill(help,
  h('h1', 'Rasters'),
  h('p', 'Move this window to the panel under test, and fill its screen.'),
  following,
  h('div.buttons', names.map((picture, i) => action('', [capital(picture), h('kbd', i + 1)], () => show({picture})))),
  h('p.muted', '← → raster · ↑ ↓ measuring points · H or a tap brings this back. Flash flickers four times a second.'),
  h('div.buttons', action('.primary', ['Full screen', h('kbd', 'F')], fullScreen),
    action('', 'All 13 points', () => show({point: 'all'}))));
addEventListener('keydown', (event) => !event.ctrlKey && event.key in KEYS && KEYS[event.key]());
addEventListener('resize', () => paint());
canvas.addEventListener('click', KEYS.h);
paint();
requestAnimationFrame(flash);
watch('fixtures', new AbortController().signal, follow, lose);
