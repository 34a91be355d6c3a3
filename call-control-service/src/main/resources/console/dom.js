// Builds the page. Strings only ever become text nodes, so nobody's text can become markup.

/** Attributes named onX are listeners. Those that are false or absent are left out, and so are such children. */
export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      node.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      node.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(node, ...children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(2).filter(child => child !== false && child != null));
  return node;
}

export const field = (label, control) => el('label', {}, label, control);

export const check = (label, attributes) => el('label', {class: 'check'}, el('input', {type: 'checkbox', ...attributes}), label);

/** Each option is a value, or a value and its label. */
export function select(attributes, options, chosen) {
  return el('select', attributes, options.map(option => {
    const [value, label = value] = [option].flat();
    return el('option', {value, selected: value === chosen}, label);
  }));
}

export const row = (...cells) => el('tr', {}, cells.map(cell => el('td', {}, cell)));

export function table(headings, body) {
  return el('table', {}, el('thead', {}, el('tr', {}, headings.map(text => el('th', {scope: 'col'}, text)))), body);
}

export function facts(entries) {
  return el('dl', {}, Object.entries(entries)
    .filter(([, value]) => value != null && value !== false)
    .map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)]));
}

const drawn = new WeakMap();

/** Shows one child for each item. What has not changed stays, and the keyboard's focus stays with what has. */
export function show(parent, items, draw) {
  const focused = parent.contains(document.activeElement) ? document.activeElement.dataset.key : null;
  const old = new Map([...parent.children].map(child => [drawn.get(child), child]));
  const children = items.map(item => {
    const content = JSON.stringify(item);
    const child = old.get(content) ?? draw(item);
    old.delete(content);
    drawn.set(child, content);
    return child;
  });
  old.forEach(child => child.remove());
  children.forEach((child, i) => parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null));
  if (focused && !parent.contains(document.activeElement)) {
    parent.querySelector(`[data-key="${CSS.escape(focused)}"]`)?.focus({preventScroll: true});
  }
}

/** A line that says how the last attempt went. */
export function outcome() {
  const node = el('p', {role: 'status'});
  node.attempt = async work => {
    try {
      const words = await work();
      node.className = '';
      fill(node, words);
    } catch (problem) {
      node.className = 'fault';
      fill(node, problem.message);
    }
  };
  return node;
}

export function form(attributes, onSubmit, ...children) {
  return el('form', {
    ...attributes,
    onsubmit: event => {
      event.preventDefault();
      onSubmit(event.target.elements);
    },
  }, children);
}

/** Does the work now, and again that long after each end of it, until the page is left. A hidden tab asks for nothing. */
export async function every(milliseconds, left, work) {
  for (let first = true; !left.aborted; first = false) {
    if (first || !document.hidden) {
      await work();
    }
    await new Promise(resume => setTimeout(resume, milliseconds));
  }
}
