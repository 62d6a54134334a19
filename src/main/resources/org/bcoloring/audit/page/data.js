'use strict';
// The audit's data, and the making of elements. Text only ever enters the document as text nodes.

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const {steps, names} = data;
const labelOf = v => data.labels[v] ?? names[v];

function fill(node, attributes, children) {
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  children.flat(Infinity).filter(child => child !== false).forEach(child => node.append(child));
  return node;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

function replace(id, children) {
  byId(id).replaceChildren();
  fill(byId(id), {}, children);
}

/** Words that act like a button. Unlike one, they wrap with their line. */
function control(attributes, action, ...children) {
  const node = html('span', {role: 'button', tabindex: 0, ...attributes}, children);
  node.onclick = () => action(node);
  node.onkeydown = event => {
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      action(node);
    }
  };
  return node;
}

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    const group = groups.get(key(item));
    group ? group.push(item) : groups.set(key(item), [item]);
  }
  return groups;
}

/** A folded step shows the colors after its last part. */
function colorsAt(index) {
  const colors = new Int32Array(names.length);
  const last = index + steps[index].parts;
  let first = last;
  while (first > 0 && steps[first].keepsColors) {
    first--;
  }
  steps.slice(first, last + 1).forEach(step => step.colored.forEach((v, i) => colors[v] = step.colors[i]));
  return colors;
}

/** The step that is shown: its index, its colors, its picture, and the section of the paper whose words it uses. */
const shown = {index: 0, step: steps[0], colors: undefined, picture: undefined, section: ''};
