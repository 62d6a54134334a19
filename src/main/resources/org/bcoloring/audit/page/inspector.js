// Finding vertices in the drawing, and telling all about one.

const MOST_LISTED = 12;
const MOST_KEPT = 500;
/** The vertex that is told about, and the element that had the focus before. */
let inspected;
let opener;

const nodeOf = v => shown.picture.nodes.find(node => node.v === v || node.folded.includes(v));

/** Vertices with their colors, as a sentence has them. */
function listOf(vertices) {
  const phrases = vertices.slice(0, MOST_KEPT).map(v => `@{${v}}` + (shown.colors[v] ? ` ↦ ${shown.colors[v]}` : ''));
  const unkept = vertices.length > MOST_KEPT ? ` and ${vertices.length - MOST_KEPT} more` : '';
  return phrases.slice(0, MOST_LISTED).join(', ') + (vertices.length <= MOST_LISTED ? ''
    : `@[${vertices.length - MOST_LISTED}|${phrases.slice(MOST_LISTED).join(', ')}${unkept}@]`);
}

function about(v) {
  const node = nodeOf(v);
  const roles = Object.entries(roleWords(shown.step)).filter(([role]) => shown.step.roles[role]?.includes(v));
  const neighbors = shown.picture.edges.filter(({from, to, direct}) => data.skeleton && direct && (from.v === v || to.v === v))
    .map(({from, to}) => from.v === v ? to.v : from.v);
  return [`@{${v}} has degree ${data.degrees[v]} and ${shown.colors[v] ? `color ${shown.colors[v]}` : 'no color'}.`,
    roles.length > 0 && `Marked: ${roles.map(([, words]) => words).join(', ')}.`,
    !node ? 'It is not drawn.' : node.v !== v && `It is folded into @{${node.v}}.`,
    neighbors.length > 0 && `Drawn neighbors: ${listOf(neighbors)}.`,
    node?.v === v && node.folded.length > 0 && `Folded into it: ${listOf(node.folded)}.`].filter(Boolean);
}

/** Rings the nodes that stand for some vertices, and no others. */
function ring(vertices) {
  const wanted = new Set(vertices);
  const nodes = shown.picture.nodes.filter(node => wanted.has(node.v) || node.folded.some(v => wanted.has(v)));
  drawing.querySelectorAll('.found').forEach(circle => circle.remove());
  fill(drawing, {}, nodes.map(({x, y}) => svg('circle', {class: 'found', cx: x, cy: y, r: 28})));
  return nodes;
}

/** Tells about a vertex, or about none. */
function inspect(v) {
  inspected = v;
  byId('inspector').hidden = v === undefined;
  replace('about', v === undefined ? [] : about(v).map(sentence => html('p', {}, told(sentence))));
  return ring(v === undefined ? [] : [v]);
}

/** Brings a vertex into view, and the focus to what is told about it. */
function find(v) {
  opener = byId('inspector').contains(document.activeElement) ? opener : document.activeElement;
  inspect(v).forEach(goClose);
  byId('inspector').focus({preventScroll: true});
  byId('figure').scrollIntoView({block: 'nearest'});
}

function closeInspector() {
  const hadFocus = byId('inspector').contains(document.activeElement);
  inspect(undefined);
  hadFocus && opener?.focus();
}

function showSet(vertices) {
  inspect(undefined);
  const nodes = ring(vertices);
  nodes.every(isInView) || frame(boundsOf(nodes, 75));
  byId('figure').scrollIntoView({block: 'nearest'});
}

/** The vertices that the step is about, the foremost first. */
function subjects({letters, moves, roles}) {
  return [...new Set([...moves.flatMap(([, from, to]) => [from, to]), ...roles.focus ?? [], ...Object.keys(letters).map(Number),
    ...roles.bag ?? []])];
}

/** Goes on to the next vertex or back, those of the step first. */
function findNext(way) {
  const order = [...new Set([...subjects(shown.step), ...shown.picture.nodes.map(node => node.v)])];
  const next = order.includes(inspected) ? order.indexOf(inspected) + way : Math.min(way, 0);
  order.length > 0 && find(order.at(next % order.length));
}

function findByName(text) {
  const v = names.includes(text) ? names.indexOf(text) : names.findIndex(name => name.toLowerCase().includes(text.toLowerCase()));
  if (v >= 0) {
    find(v);
  } else {
    inspect(undefined);
    byId('inspector').hidden = false;
    replace('about', [html('p', {}, `No vertex has “${text}” in its name.`)]);
  }
}

function listenForVertices() {
  drawing.addEventListener('click', event => {
    const vertex = event.target.closest('[data-vertex]');
    inspect(vertex ? Number(vertex.dataset.vertex) : undefined);
  });
  byId('find').addEventListener('keydown', event => event.key === 'Enter' && findByName(event.target.value.trim()));
  byId('close').addEventListener('click', closeInspector);
}
