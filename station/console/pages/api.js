// Requests to the station, as docs/api.md describes them.

export const session = {me: null, onSignedOut: null};

function query(fields) {
  const given = Object.entries(fields).filter(([, value]) => ![null, undefined, ''].includes(value));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}

export const apiUrl = (path, fields = {}) => `api/${path}${query(fields)}`;
export const pageUrl = (page, fields = {}) => `#/${page}${query(fields)}`;
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// The station words its errors for the command line too; that part is no help here.
function readable(message) {
  const clauses = message.split('; ').filter((clause, i) => i === 0 || !/"lcdqa (lot|unit)| --\w/.test(clause));
  const text = clauses.join('; ').replace(/^(no lot ".*") in \S+$/, '$1').replace(/\b(?:pos_)?(length|width|depth|x|y)_mm\b/g, '$1');
  return `${text[0].toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? '' : '.'}`;
}

export const failure = (message, status) => Object.assign(new Error(readable(message)), {status});

export async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw failure('the station does not answer', 0);
  });
  if (response.ok) return response;
  if (response.status === 401 && url !== apiUrl('sign-in') && session.onSignedOut) session.onSignedOut();
  throw failure((await response.json()).error, response.status);
}

export const get = async (path, fields, signal) => (await request(apiUrl(path, fields), {signal})).json();

async function send(url, type, body) {
  return (await request(url, {method: 'POST', headers: {'Content-Type': type}, body})).json();
}

export const post = (path, fields = {}) => send(apiUrl(path), 'application/json', JSON.stringify(fields));
export const upload = (path, fields, blob) => send(apiUrl(path, fields), blob.type, blob);

// Calls `show` with each new state of the fixtures, and `lost` with each failure, until `signal`.
// No timer paces it while all is well, since a browser slows those in a window behind another.
export async function watch(path, signal, show, lost) {
  for (let after = null; !signal.aborted;) {
    const status = await get(path, {after}, signal).catch((error) => ({error}));
    if (signal.aborted) return;
    after = status.version;
    if (status.error) {
      lost(status.error);
      await pause(1000);
    } else {
      show(status);
    }
  }
}
