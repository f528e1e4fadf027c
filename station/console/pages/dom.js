// Building elements. Text only ever becomes text nodes, so nothing stored can become markup.

const present = (value) => value !== null && value !== undefined && value !== false;

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(present));
  return element;
}

function build(create, selector, parts) {
  const [tag, ...classes] = selector.split('.');
  const element = create(tag);
  if (classes.length > 0) element.setAttribute('class', classes.join(' '));
  const hasAttributes = present(parts[0]) && parts[0].constructor === Object;
  for (const [name, value] of Object.entries(hasAttributes ? parts.shift() : {})) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value);
    else if (present(value)) element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, parts);
}

// h('a.button', {href, onclick}, 'Text', child). Null and false children are left out.
export const h = (selector, ...parts) => build((tag) => document.createElement(tag), selector, parts);

export const svg = (selector, ...parts) =>
  build((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag), selector, parts);

// Returns a function that redraws `element` only when what it shows has changed, so that a live
// page does not take a button from under a finger.
export function region(element, draw) {
  let drawn;
  return (...shown) => {
    const key = JSON.stringify(shown);
    if (key !== drawn) fill(element, draw(...shown));
    drawn = key;
  };
}

export function focusFirst(element) {
  const first = element.querySelector('[autofocus]');
  if (first) first.focus();
  return first;
}
