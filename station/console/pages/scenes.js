// The patterns and rasters: on the bench as a likeness, and on the raster page as the real thing.
import {h} from './dom.js';

export const RASTERS = {
  white: '#fff',
  black: '#000',
  red: '#f00',
  green: '#0f0',
  blue: '#00f',
  grey: '#808080',
  window: '#808080',
  flash: '#fff',
};

const PATTERNS = {
  'all on': () => true,
  'all off': () => false,
  'checkerboard': (x, y) => (x + y) % 2 === 0,
  'rows': (x, y) => y % 2 === 0,
  'columns': (x) => x % 2 === 0,
};

const RIM_MM = 10;
const PROBE_MM = 20; // the marks stay this far from a point, outside what the probe sees

// Points 1 to 5 lie at the quarters and the centre, 6 to 13 around the rim. As fractions.
function measuringPoints({length_mm: length, width_mm: width}) {
  const [left, top] = [RIM_MM / length, RIM_MM / width];
  const [right, bottom] = [1 - left, 1 - top];
  return [
    [0.25, 0.25], [0.75, 0.25], [0.5, 0.5], [0.25, 0.75], [0.75, 0.75],
    [left, top], [0.5, top], [right, top], [left, 0.5], [right, 0.5], [left, bottom], [0.5, bottom], [right, bottom],
  ];
}

function markPoint(pen, scene, number) {
  const {width, height} = pen.canvas;
  const [across, down] = measuringPoints(scene)[number - 1];
  const [x, y, reach] = [across * width, down * height, PROBE_MM * width / scene.length_mm];
  pen.strokeStyle = pen.fillStyle = ['black', 'blue', 'flash'].includes(scene.picture) ? '#707070' : '#303030';
  pen.lineWidth = Math.max(1, width / 500);
  pen.beginPath();
  pen.arc(x, y, reach, 0, 2 * Math.PI);
  pen.stroke();
  pen.font = `${reach / 2.5}px sans-serif`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.fillText(number, x + (across > 0.6 ? -1.35 : 1.35) * reach, y);
}

// `scene` is {picture, point, length_mm, width_mm}; the point 'all' marks every one.
export function paintRaster(canvas, scene, flashIsDark = false) {
  const pen = canvas.getContext('2d');
  const {width, height} = canvas;
  pen.fillStyle = scene.picture === 'flash' && flashIsDark ? '#000' : RASTERS[scene.picture];
  pen.fillRect(0, 0, width, height);
  if (scene.picture === 'window') {
    pen.fillStyle = '#000';
    pen.fillRect(Math.round(width / 4), Math.round(height / 4), Math.round(width / 2), Math.round(height / 2));
  }
  measuringPoints(scene).forEach((_, i) => [i + 1, 'all'].includes(scene.point) && markPoint(pen, scene, i + 1));
}

function dots(module, isOn, columns, rows, pitch) {
  const canvas = h('canvas', {width: (columns + 2) * pitch, height: (rows + 2) * pitch});
  const pen = canvas.getContext('2d');
  const [on, off, gap] = module.on_is_bright ? ['#eef4ff', '#1d3fa8', '#16338c'] : ['#1b231c', '#c5d2b2', '#d3dec2'];
  pen.fillStyle = gap;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      pen.fillStyle = isOn(x, y) ? on : off;
      pen.fillRect((x + 1) * pitch, (y + 1) * pitch, 0.9 * pitch, 0.9 * pitch);
    }
  }
  return canvas;
}

// Single dots are too fine for a screen at arm's length, so a pattern is drawn as under a loupe.
export function likeness(module, scene) {
  const figure = (picture, caption) => h('figure.likeness', picture, h('figcaption', caption));
  if (scene.picture in PATTERNS) {
    const rows = Math.max(8, Math.min(20, Math.round(32 * module.rows / module.columns)));
    return figure(dots(module, PATTERNS[scene.picture], 32, rows, 20),
      `Enlarged: the same on all ${module.columns} × ${module.rows} dots`);
  }
  if (!(scene.picture in RASTERS)) return figure(null, 'The module is not powered');
  const canvas = h('canvas', {width: 640, height: Math.round(640 * module.rows / module.columns)});
  paintRaster(canvas, scene);
  return figure(canvas, scene.picture === 'flash' ? 'White and black in turn' : 'The raster page shows this by itself');
}
