// The console as an operator uses it, in headless Chromium. Prints TAP.
// Usage: node test_browser.mjs BUILD [PART OF A TEST'S NAME]
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {Browser, Key, Station, until} from './browser.mjs';

const PATTERNS = ['Every dot is on', 'Every dot is off', 'An even checkerboard', 'Every second row', 'Every second column'];
const browser = new Browser();

async function confirm(patterns, panel = '.panel.active') {
  for (const pattern of patterns) {
    await browser.see(pattern, `${panel} .question`);
    await browser.type(Key.space);
  }
}

async function enterOn(name) {
  await browser.awaitFocus(name);
  await browser.type(Key.enter);
}

// Two units of an LGM240128A1, tested and found clean.
function inspectLot(station, lot, supplier = 'Acme') {
  writeFileSync(join(station.folder, 'units.csv'), 'serial,defect\nS1,none\nS2,none\n');
  station.lcdqa(`lot open ${lot} --module LGM --size 2 --supplier ${supplier} --simulated`);
  station.lcdqa(`lot test ${lot} --fixture sim --serials units.csv`);
  station.lcdqa(`lot findings ${lot} units.csv`);
}

const pdfText = (path) => execFileSync('pdftotext', ['-q', '-layout', path, '-']).toString().replace(/\s+/g, ' ');

async function aLotGoesFromOpeningToPdfByKeyboardAlone(station) {
  station.lcdqa('account add eng engineer', 'first secret\n');
  await station.serve('sim');
  await browser.open(station.url);
  await browser.awaitFocus('name');
  await browser.type('eng', Key.tab, 'first secret', Key.enter);
  await enterOn('Open a lot');
  await browser.awaitFocus('lot');
  await browser.type('K-1', Key.tab, '2', Key.tab, 'LGM', Key.tab, 'Acme');
  await browser.tabTo('simulated');
  await browser.type(Key.space, Key.enter);
  await enterOn('Test at the bench');

  await browser.see('Seat a unit');
  await browser.see('Ac 0 · Re 1');
  await browser.type('K 1', Key.enter);
  await confirm(PATTERNS);
  await browser.see('PASS K 1', '.result');
  await browser.see('≤ 250', '.checks');

  // Two spots that count and have no positions leave the spacing to an engineer.
  await browser.type('K 2', Key.enter);
  await browser.see('Unit 2 of 2');
  await browser.see(PATTERNS[0]);
  await browser.type(Key.f2);
  for (const size of ['0.15', '0.18']) {
    await browser.awaitFocus('defect');
    await browser.type(Key.tab, size, Key.tab, size, Key.escape);
    await browser.see('is not added');
    await browser.type(Key.enter);
    await browser.see(size, '.found');
  }
  await browser.type(Key.escape);
  await browser.awaitFocus('serial');
  await confirm(PATTERNS);
  await browser.see('REVIEW', '.result');
  await browser.type(Key.enter);

  await enterOn('Rule');
  await browser.awaitFocus('conforms');
  await browser.type(Key.down, Key.tab, '14 mm apart', Key.enter);
  await enterOn('Close the lot');
  await browser.see('cannot change', 'dialog');
  await enterOn('Close the lot');
  await enterOn('Sign the disposition');
  await browser.awaitFocus('disposition');
  await browser.type(Key.tab, 'Within the plan', Key.enter);
  await enterOn('Report');

  const report = pdfText(await browser.downloaded('K-1-acceptance.pdf'));
  for (const part of [/ACCEPTED/, /SIMULATED/, /14 mm apart/, /Within the plan/, /by eng/]) assert.match(report, part);
  assert.deepEqual(station.lcdqa('lot show K-1').units.map((unit) => unit.serial), ['K 1', 'K 2']);
}

// The viewing area is 114 × 64 mm. Note 14 wants findings more than 10 mm apart.
async function findingsArePlacedByMouse(station) {
  const findings = () => station.lcdqa('lot show M').units[0].findings;
  const addSpot = async (size, lead) => {
    await browser.click('.kinds button', 'Spot');
    await browser.type(size, Key.tab, size);
    await browser.see(lead, '.foreseen');
    await browser.click('button', 'Add the finding');
    await browser.see(size, '.found');
  };
  inspectLot(station, 'M');
  await station.serve();
  await browser.open(`${station.url}#/lot?lot=M`);
  await browser.click('.tile');
  await browser.click('rect.viewing', '', 0.25, 0.5);
  await addSpot('0.15', 'Pass');
  await browser.click('rect.viewing', '', 0.3, 0.5);
  await addSpot('0.16', 'Minor');
  await browser.see('note 14', '.judgement');
  const [first, second] = findings();
  assert.ok(Math.hypot(first.pos_x_mm - 28.5, first.pos_y_mm - 32) < 0.5, JSON.stringify(first));
  assert.ok(Math.abs(second.pos_x_mm - 34.2) < 0.5, JSON.stringify(second));

  await browser.click('.found li:last-child button', 'Undo');
  await browser.click('dialog button', 'Undo the finding');
  await browser.see('Correction, leaving 1 finding: Entered by mistake');
  await browser.click('rect.outline', '', 0.05, 0.5);
  await addSpot('0.90', 'Pass');
  assert.deepEqual(findings().map((finding) => finding.zone), ['A', 'B']);

  const photo = join(station.folder, 'photo.png');
  writeFileSync(photo, await browser.screenshot());
  await browser.chooseFile(photo);
  await until('the photo', () => browser.run(() => [...document.images].some((image) => image.naturalWidth === 1366)));
  station.lcdqa('report M -o report.pdf');
  assert.match(execFileSync('pdfimages', ['-list', join(station.folder, 'report.pdf')]).toString(), /1366 +768 .*jpeg/);
}

async function aReloadOrAStrayScanLosesNothingAndConfirmsNothing(station) {
  station.lcdqa('lot open R --module LGM --size 50 --supplier Acme --simulated');
  await station.serve('sim', 'sim');
  await browser.open(`${station.url}#/bench?lot=R`);
  await browser.see('Seat a unit');
  await browser.type('R1', Key.enter);
  await confirm(PATTERNS.slice(0, 1));
  await browser.see(PATTERNS[1]);
  await browser.type(Key.f2);
  await browser.awaitFocus('defect');
  await browser.type(Key.tab, '1', Key.escape);
  await browser.see('is not added');
  await browser.type(Key.escape);
  await until('the dialog to go', () => browser.run(() => !document.querySelector('dialog')));
  await browser.type('R2', Key.enter);
  await browser.see('R2 was not taken');
  await browser.call('/refresh', {});
  await browser.see(PATTERNS[1]);
  await browser.awaitFocus('serial');

  await browser.type(Key.f4);
  await browser.tabTo('Start');
  await browser.type(Key.enter);
  await browser.see('Seat a unit', '.panel.active');
  await browser.type('R2', Key.enter);
  await browser.see(PATTERNS[0], '.panel.active');
  await browser.type(Key.escape);
  await browser.see('Stopped', '.panel.active');
  await browser.type(Key.f4);
  await confirm(PATTERNS.slice(1));
  await browser.see('PASS R1');
  assert.deepEqual(station.lcdqa('lot show R').units.map((unit) => unit.verdict), ['pass', 'incomplete']);
}

async function storedTextStaysText(station) {
  const markup = '<i>a&amp;/#?</i>';
  inspectLot(station, markup, markup);
  station.lcdqa(`lot close ${markup}`);
  await station.serve();
  const lot = encodeURIComponent(markup);
  for (const page of ['lots', `lot?lot=${lot}`, `unit?lot=${lot}&serial=S1`, 'search?text=S2', 'trends', `lot?lot=no${lot}`]) {
    await browser.open(`${station.url}#/${page}`);
    await browser.call('/refresh', {});
    await browser.see(markup, 'main');
    assert.equal(await browser.text('i'), '');
  }
}

// MIL-STD-105E: a lot of 1,200 is letter J, and at AQL 1.0 that is 80, Ac 2, Re 3.
async function aPlanAndARunAreCharted(station) {
  writeFileSync(join(station.folder, 'units.csv'), 'serial,defect\nS1,none\n');
  station.lcdqa('reliability start T --simulated --module LGM --test temperature_cycle --serials units.csv --findings units.csv --for 1h');
  await station.serve();
  await browser.open(`${station.url}#/sampling`);
  await browser.tabTo('aql');
  await browser.type('1.0');
  await browser.see('Draw 80. Accept on 2, reject on 3.');
  await browser.click('nav a', 'Reliability');
  await browser.click('a.name', 'T');
  await browser.see('SIMULATED', '.heading');
  const trace = () => browser.run(() => document.querySelector('.chart .main').getAttribute('d'));
  const before = await trace();
  station.lcdqa('reliability resume T --for 1h');
  await until('the chart to grow', async () => (await trace()).length > before.length);
}

async function theRasterPageShowsWhatIsAskedFor(station) {
  const colourAt = (across, down) => browser.run((x, y) => {
    const canvas = document.querySelector('canvas');
    return canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data.slice(0, 3).join();
  }, across, down);
  const order = (name, fields) => fetch(`${station.url}api/fixture/${name}`,
    {method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify({fixture: 1, lot: 'V', ...fields})});
  station.lcdqa('lot open V --module AFE --size 2 --supplier Acme --simulated');
  await station.serve('sim');
  await browser.open(`${station.url}raster.html`);
  await browser.see('follows the test');
  for (const [i, colour] of ['255,255,255', '0,0,0', '255,0,0', '0,255,0', '0,0,255', '128,128,128'].entries()) {
    await browser.type(i + 1);
    assert.equal(await colourAt(0.5, 0.5), colour);
  }
  await browser.type(Key.right);
  assert.deepEqual([await colourAt(0.5, 0.5), await colourAt(0.5, 0.06)], ['0,0,0', '128,128,128']);
  await browser.type(Key.right);
  for (const colour of ['0,0,0', '255,255,255']) await until('the flash', async () => await colourAt(0.5, 0.5) === colour);

  await browser.type('3');
  await order('take');
  await until('the fixture', async () => (await order('test', {serial: 'V1'})).ok);
  await until('the black on which the current is measured', async () => await colourAt(0.5, 0.5) === '0,0,0');
}

async function passes(test) {
  const station = new Station(resolve(process.argv[2]));
  const problems = [];
  await test(station).catch(async (error) => problems.push(error.stack, await browser.text()));
  await browser.open('about:blank');
  problems.push(...await browser.scriptErrors());
  const status = await station.end();
  if (status !== 0) problems.push(`the server ended with status ${status}`);
  for (const problem of problems) console.log(problem.replace(/^/gm, '# '));
  return problems.length === 0;
}

async function main(tests) {
  console.log(`1..${tests.length}`);
  try {
    await browser.start();
    for (const [i, test] of tests.entries()) {
      const passed = await passes(test);
      console.log(`${passed ? 'ok' : 'not ok'} ${i + 1} - ${test.name}`);
      if (!passed) process.exitCode = 1;
    }
  } finally {
    await browser.end();
  }
}

main([
  aLotGoesFromOpeningToPdfByKeyboardAlone, findingsArePlacedByMouse, aReloadOrAStrayScanLosesNothingAndConfirmsNothing,
  storedTextStaysText, aPlanAndARunAreCharted, theRasterPageShowsWhatIsAskedFor,
].filter((test) => test.name.includes(process.argv[3] || '')));
