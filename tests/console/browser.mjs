// Headless Chromium through WebDriver, and a station for it to look at.
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, readdirSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';

const PATIENCE_MS = 90000; // only a failure waits this long
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

export const Key = {
  tab: '\uE004', enter: '\uE007', escape: '\uE00C', space: ' ', right: '\uE014', down: '\uE015', f2: '\uE032', f4: '\uE034',
};

export async function until(what, look) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const seen = await look();
    if (seen) return seen;
    if (Date.now() > deadline) throw new Error(`waited in vain for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

// Resolves once the program has printed `pattern`.
async function launch(program, words, options, pattern) {
  const child = spawn(program, words, {stdio: ['ignore', 'pipe', 'inherit'], ...options});
  const exited = once(child, 'exit');
  let said = '';
  child.stdout.on('data', (piece) => {
    said += piece;
  });
  const [, found] = await until(`${program} to start`, () => {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${program} ended: ${said}`);
    return said.match(pattern);
  });
  return {found, end: async () => (child.kill(), (await exited)[0])};
}

// A home and a database of its own.
export class Station {
  constructor(build) {
    this.program = join(build, 'lcdqa');
    this.folder = mkdtempSync(join(tmpdir(), 'lcdqa-console-'));
    const own = {HOME: this.folder, XDG_CONFIG_HOME: this.folder, XDG_DATA_HOME: this.folder, LCDQA_DB: join(this.folder, 'test.db')};
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('LCDQA_'));
    this.options = {cwd: this.folder, env: {...Object.fromEntries(inherited), ...own}};
  }

  // The words are split at spaces.
  lcdqa(words, input = '') {
    return JSON.parse(execFileSync(this.program, [...words.split(' '), '--json'], {...this.options, input, stdio: 'pipe'}));
  }

  async serve(...fixtures) {
    const words = ['serve', '--port', '0', '--unattended', '600', ...fixtures.flatMap((fixture) => ['--fixture', fixture])];
    this.server = await launch(this.program, words, this.options, /(http:\S+) /);
    this.url = this.server.found;
  }

  // Returns the server's exit status, which tells of a sanitizer's report.
  async end() {
    const status = this.server ? await this.server.end() : 0;
    rmSync(this.folder, {recursive: true});
    return status;
  }
}

export class Browser {
  async start() {
    this.folder = mkdtempSync(join(tmpdir(), 'lcdqa-browser-'));
    this.driver = await launch('chromedriver', ['--port=0'], {}, /successfully on port (\d+)\./);
    this.base = `http://127.0.0.1:${this.driver.found}/session`;
    // The sandbox cannot start as root, which is who runs the tests in a container.
    const args = ['--headless=new', '--disable-gpu', '--disable-dev-shm-usage', '--disable-background-networking',
      '--disable-component-update', `--user-data-dir=${join(this.folder, 'profile')}`,
      ...(process.getuid() === 0 ? ['--no-sandbox'] : [])];
    const prefs = {'download.default_directory': this.folder, 'credentials_enable_service': false};
    const {sessionId} = await this.call('', {
      capabilities: {alwaysMatch: {'goog:chromeOptions': {args, prefs}, 'goog:loggingPrefs': {browser: 'SEVERE'}}},
    });
    this.base += `/${sessionId}`;
    await this.resize(1366, 768);
  }

  async end() {
    await this.call('', null, 'DELETE').catch(() => {});
    await this.driver?.end();
    rmSync(this.folder, {recursive: true, maxRetries: 5});
  }

  async call(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(this.base + path, {method, body: body ? JSON.stringify(body) : undefined});
    const {value} = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.message}`);
    return value;
  }

  resize(width, height) {
    const params = {width, height, deviceScaleFactor: 1, mobile: false};
    return this.call('/goog/cdp/execute', {cmd: 'Emulation.setDeviceMetricsOverride', params});
  }

  open(url) {
    return this.call('/url', {url});
  }

  // Runs a function in the page.
  run(script, ...args) {
    return this.call('/execute/sync', {script: `return (${script})(...arguments)`, args});
  }

  text(selector = 'body') {
    return this.run((css) => [...document.querySelectorAll(css)].map((element) => element.innerText).join('\n'), selector);
  }

  see(text, selector = 'body') {
    return until(`"${text}" in ${selector}`, async () => (await this.text(selector)).replace(/\s+/g, ' ').includes(text));
  }

  hasFocus(name) {
    return this.run((wanted) => {
      const element = document.activeElement;
      return /^[a-z]/.test(wanted) ? element.name === wanted : element.matches('a, button') && element.innerText.includes(wanted);
    }, name);
  }

  // `name` is a field's name, or with a capital the words on a link or button.
  awaitFocus(name) {
    return until(`the focus on "${name}"`, () => this.hasFocus(name));
  }

  async tabTo(name) {
    for (let presses = 0; !await this.hasFocus(name); presses++) {
      if (presses === 60) throw new Error(`Tab does not reach "${name}"`);
      await this.type(Key.tab);
    }
  }

  type(...keys) {
    const actions = [...keys.join('')].flatMap((value) => [{type: 'keyDown', value}, {type: 'keyUp', value}]);
    return this.call('/actions', {actions: [{type: 'key', id: 'keyboard', actions}]});
  }

  // At fractions of the width and height of the first element that matches and holds `text`.
  async click(selector, text = '', across = 0.5, down = 0.5) {
    const box = await until(`${selector} "${text}"`, () => this.run((css, words) => {
      const element = [...document.querySelectorAll(css)].find((each) => each.textContent.includes(words));
      if (element) element.scrollIntoView({block: 'center'});
      return element && element.getBoundingClientRect().toJSON();
    }, selector, text));
    const move = {type: 'pointerMove', x: Math.round(box.x + across * box.width), y: Math.round(box.y + down * box.height)};
    const actions = [move, {type: 'pointerDown', button: 0}, {type: 'pointerUp', button: 0}];
    await this.call('/actions', {actions: [{type: 'pointer', id: 'mouse', actions}]});
  }

  async chooseFile(path) {
    const input = await this.call('/element', {using: 'css selector', value: 'input[type=file]'});
    await this.call(`/element/${input[ELEMENT]}/value`, {text: path});
  }

  async downloaded(name) {
    await until(`the download of ${name}`, () => readdirSync(this.folder).includes(name));
    return join(this.folder, name);
  }

  async screenshot() {
    return Buffer.from(await this.call('/screenshot'), 'base64');
  }

  // Exceptions and breaches of the content policy since the last call. Refused requests are normal.
  async scriptErrors() {
    const entries = await this.call('/se/log', {type: 'browser'});
    return entries.filter((entry) => entry.source !== 'network').map((entry) => entry.message);
  }
}
