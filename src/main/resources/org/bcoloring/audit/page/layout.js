'use strict';
// Where things go. A layout is a function from a step and its colors to a picture:
//   nodes  {v, folded, x, y, away, clearance}: a vertex, those counted beside it, and where its label has room
//   edges  {from, to, direct, bend}: between nodes, or from a node to a point
//   boxes, rows, notes: the co-cluster's scenery

const TURN = 2 * Math.PI;
const LONGEST_LABEL = 14;

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    const group = groups.get(key(item));
    group ? group.push(item) : groups.set(key(item), [item]);
  }
  return groups;
}

function boundsOf(points, margin) {
  const box = {left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity};
  for (const {x, y} of points) {
    box.left = Math.min(box.left, x - margin);
    box.right = Math.max(box.right, x + margin);
    box.top = Math.min(box.top, y - margin);
    box.bottom = Math.max(box.bottom, y + margin);
  }
  return {x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top};
}

/** The angles between the edges from a node to the given ones, each as a start and a size. */
function gapsAt(node, others) {
  const angles = others.map(other => Math.atan2(other.y - node.y, other.x - node.x)).sort((a, b) => a - b);
  return angles.length === 0 ? [{start: -TURN / 4, size: TURN}]
    : angles.map((start, i) => ({start, size: (i + 1 < angles.length ? angles[i + 1] : angles[0] + TURN) - start}));
}

/** Every pair of hubs with its distance in the graph, where an edge is long enough for the fans at both ends. */
function hubDistances(hubs) {
  const pairs = [];
  for (const source of hubs) {
    const distance = new Map([[source, 0]]);
    const queue = [source];
    for (const node of queue) {
      for (const next of node.inner) {
        const through = distance.get(node) + node.room + next.room;
        if (through < (distance.get(next) ?? Infinity)) {
          distance.set(next, through);
          queue.push(next);
        }
      }
    }
    distance.forEach((d, node) => node.v < source.v && pairs.push({a: source, b: node, d}));
  }
  return pairs;
}

/** Minimizes stress by stochastic gradient descent, from a few seeded starts. */
function placeHubs(hubs) {
  let state = 1;
  const random = () => (state = state * 48271 % 2147483647) / 2147483647;
  const pairs = hubDistances(hubs);
  const longest = pairs.reduce((most, pair) => Math.max(most, pair.d), 1);
  const rounds = hubs.length > 200 ? 20 : 60;
  let best = {stress: Infinity};
  for (let start = 0; start < (hubs.length > 60 ? 1 : 8); start++) {
    hubs.forEach(hub => Object.assign(hub, {x: random() * longest, y: random() * longest}));
    for (let round = 0; round < rounds; round++) {
      const rate = longest ** 2 * (100 / longest ** 2) ** (round / (rounds - 1));
      for (let i = pairs.length - 1; i >= 0; i--) {
        const j = Math.floor(random() * (i + 1));
        [pairs[i], pairs[j]] = [pairs[j], pairs[i]];
        pull(pairs[i].a, pairs[i].b, pairs[i].d, Math.min(1, rate / pairs[i].d ** 2));
      }
    }
    const stress = pairs.reduce((sum, {a, b, d}) => sum + (Math.hypot(a.x - b.x, a.y - b.y) / d - 1) ** 2, 0);
    best = stress < best.stress ? {stress, places: hubs.map(({x, y}) => ({x, y}))} : best;
  }
  hubs.forEach((hub, i) => Object.assign(hub, best.places[i]));
}

/** Moves two nodes the given share of the way to a distance. */
function pull(a, b, distance, share) {
  const dx = a.x - b.x || 0.01;
  const dy = a.y - b.y;
  const step = share * (1 - distance / Math.sqrt(dx * dx + dy * dy)) / 2;
  a.x -= step * dx;
  a.y -= step * dy;
  b.x += step * dx;
  b.y += step * dy;
}

function pushApart(nodes, least) {
  for (let round = 0, moved = true; moved && round < 60; round++) {
    moved = false;
    nodes.forEach((a, i) => {
      for (let j = 0; j < i; j++) {
        const b = nodes[j];
        if ((a.x - b.x) ** 2 + (a.y - b.y) ** 2 < (least(a, b) - 1) ** 2) {
          pull(a, b, least(a, b), 1);
          moved = true;
        }
      }
    });
  }
}

/** Spreads a hub's fan over the angles that its other edges leave free. */
function placeFan(hub) {
  const gaps = gapsAt(hub, hub.inner).map(gap => ({...gap, count: 0}));
  hub.fan.forEach(() => gaps.reduce((a, b) => b.size / (b.count + 3) > a.size / (a.count + 3) ? b : a).count++);
  const waiting = [...hub.fan];
  for (const {start, size, count} of gaps) {
    const apart = hub.inner.length === 0 ? size / count : Math.min(0.9, size / (count + 2));
    waiting.splice(0, count).forEach((node, i) => {
      const angle = start + size / 2 + (i - (count - 1) / 2) * apart;
      Object.assign(node, {x: hub.x + hub.radius * Math.cos(angle), y: hub.y + hub.radius * Math.sin(angle)});
    });
  }
}

/** Turns a component to the angle at which it fills a screen best, with its first vertex on the left. */
function turnToFit(nodes) {
  const turned = angle => nodes.map(({x, y}) =>
    ({x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle)}));
  const cost = points => {
    const box = boundsOf(points, 60);
    return Math.max(box.width / 1.4, box.height) + box.height / 2 + (points[0].x > box.x + box.width / 2 ? 0.5 : 0);
  };
  const best = Array.from({length: 72}, (_, i) => turned(i * TURN / 72)).reduce((a, b) => cost(b) < cost(a) ? b : a);
  nodes.forEach((node, i) => Object.assign(node, best[i]));
}

/** A node with one neighbor sits in that neighbor's fan. The others are hubs. */
function placeComponent(nodes, spacing) {
  const inFan = node => node.neighbors.length === 1 && node.neighbors[0].neighbors.length > 1;
  const hubs = nodes.filter(node => !inFan(node));
  for (const hub of hubs) {
    hub.fan = hub.neighbors.filter(inFan);
    hub.inner = hub.neighbors.filter(node => !inFan(node));
    hub.radius = Math.max(85, (hub.fan.length + 2 * hub.inner.length) * spacing / TURN);
    hub.room = hub.fan.length > 3 ? hub.radius + 42 : Math.min(100, 22 + 12 * hub.neighbors.length);
  }
  placeHubs(hubs);
  pushApart(hubs, (a, b) => 0.85 * (a.room + b.room));
  hubs.forEach(placeFan);
  pushApart(nodes, () => 50);
  turnToFit(nodes);
}

function componentsOf(nodes) {
  const seen = new Set();
  return nodes.flatMap(first => {
    if (seen.has(first)) {
      return [];
    }
    const component = new Set([first]);
    component.forEach(node => node.neighbors.forEach(next => component.add(next)));
    component.forEach(node => seen.add(node));
    return [[...component]];
  });
}

/** Sets the components in rows, the tallest first. */
function pack(components) {
  const boxes = components.map(nodes => ({nodes, ...boundsOf(nodes, 45)})).sort((a, b) => b.height - a.height);
  const width = 1.5 * Math.sqrt(boxes.reduce((area, box) => area + box.width * box.height, 0));
  let [left, top, bottom] = [0, 0, 0];
  for (const box of boxes) {
    [left, top] = left > 0 && left + box.width > width ? [0, bottom] : [left, top];
    box.nodes.forEach(node => Object.assign(node, {x: node.x + left - box.x, y: node.y + top - box.y}));
    left += box.width;
    bottom = Math.max(bottom, top + box.height);
  }
}

function shortened(name) {
  const letters = [...name];
  return letters.length <= LONGEST_LABEL ? name : letters.slice(0, LONGEST_LABEL - 1).join('') + '…';
}

function labelWidth(names, vertices) {
  return 7.5 * Math.min(LONGEST_LABEL, vertices.reduce((most, v) => Math.max(most, names[v].length), 0));
}

/** The graph with its pendant parts folded. It is the same at every step. */
function skeletonLayout({skeleton: {hosts, edges}, names}) {
  const hosted = groupBy(hosts.keys(), v => hosts[v]);
  const leftOut = hosted.get(-1) ?? [];
  hosted.delete(-1);
  const byVertex = new Map([...hosted].map(([v, all]) => [v, {v, folded: all.filter(w => w !== v), neighbors: []}]));
  const nodes = [...byVertex.values()].sort((a, b) => a.v - b.v);
  const lines = edges.map(([u, v, direct]) => ({from: byVertex.get(u), to: byVertex.get(v), direct}));
  for (const {from, to} of lines) {
    from.neighbors.push(to);
    to.neighbors.push(from);
  }
  const components = componentsOf(nodes);
  const widest = labelWidth(names, [...byVertex.keys()]);
  components.forEach(component => placeComponent(component, Math.max(56, widest)));
  pack(components);
  for (const node of nodes) {
    const gap = gapsAt(node, node.neighbors).reduce((a, b) => b.size > a.size + 0.01 ? b : a);
    node.away = gap.start + gap.size / 2;
    node.clearance = gap.size < 1.3 ? Math.min(62, 22 / Math.tan(gap.size / 2)) : 0;
  }
  const bounds = boundsOf(nodes.length > 0 ? nodes : [{x: 0, y: 0}], 45 + Math.max(30, widest));
  const notes = leftOut.length === 0 ? [] : [{x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height - 8,
    text: `Not drawn: ${leftOut.length} vertices in components that no step marks`}];
  return () => ({nodes, edges: lines, notes, bounds});
}

/**
 * A table with a row for each vertex-type and a column for each set, the sets of one type side by side. The modulator
 * stands to its left, joined to the rows. Twins of one color are one node.
 */
function coClusterLayout({coCluster: {modulator, vertexTypes, setOf, setsByType}, names, steps}, colorsAt) {
  const ROW = 88;
  const MOST_SETS = 12;
  const members = groupBy(setOf.keys(), v => setOf[v]);
  members.delete(-1);
  const cellsOf = (set, colors) => [...groupBy(members.get(set), v => vertexTypes[v])]
    .map(([type, twins]) => ({type, groups: [...groupBy(twins, v => colors[v]).values()]}));
  const colorings = steps.map((_, i) => colorsAt(i));
  const isSpecial = set => steps.some(step => (step.setNotes[set] ?? 'in C') !== 'in C');
  const allSets = [...members.keys()];
  const drawn = new Set([...new Set([...allSets.filter(isSpecial), ...setsByType.map(sets => sets[0]), ...allSets])]
    .slice(0, MOST_SETS));
  const types = [...new Set([...drawn].flatMap(set => members.get(set)).map(v => vertexTypes[v]))].sort((a, b) => a - b);
  const cell = Math.max(54, labelWidth(names, [...names.keys()]));
  const height = Math.max(types.length, 1) * ROW;

  const columns = [];
  const boxes = [];
  const notes = [];
  let left = 0;
  setsByType.forEach((sets, index) => {
    const shown = sets.filter(set => drawn.has(set));
    if (shown.length === 0) {
      return;
    }
    const start = left;
    for (const set of shown) {
      const most = Math.max(...colorings.flatMap(colors => cellsOf(set, colors).map(({groups}) => groups.length)));
      columns.push({set, x: left + 8, width: most * cell + 10});
      left += most * cell + 18;
    }
    left += 8;
    boxes.push({kind: 'set-type', x: start, y: -32, width: left - start, height: height + 64});
    notes.push({x: (start + left) / 2, y: -16, text: `type ${index + 1}`});
    if (shown.length < sets.length) {
      notes.push({x: (start + left) / 2, y: height + 46, text: `+${sets.length - shown.length} alike`});
    }
    left += 10;
  });
  boxes.push(...columns.map(({x, width}) => ({kind: 'set', x, y: 0, width, height})));
  notes.push({x: left / 2, y: -52, text: 'Rows: neighbors in S. Vertices in different boxes are adjacent.'
    + (drawn.size < members.size ? ` Of the ${members.size} sets, ${drawn.size} are drawn.` : '')});

  const rowY = type => types.indexOf(type) * ROW + 28;
  const typeName = type => type === 0 ? '∅'
    : `{${modulator.filter((_, j) => type >> j & 1).map(v => shortened(names[v])).join(', ')}}`;
  const port = 16 + 7.5 * types.reduce((most, type) => Math.max(most, typeName(type).length), 0);
  const reach = modulator.length === 0 ? 0 : port + 60 + 25 * Math.min(modulator.length, 4);
  const apart = Math.max(ROW, height / (modulator.length + 1));
  const core = modulator.map((v, j) => ({v, folded: [], x: -reach - 30, away: -TURN / 4,
    y: height / 2 - 16 + (j - (modulator.length - 1) / 2) * apart}));
  const edges = core.flatMap((node, j) => [
    ...types.filter(type => type >> j & 1).map(type => ({from: node, to: {x: -port, y: rowY(type)}, direct: true})),
    ...core.filter((other, i) => i < j && vertexTypes[other.v] >> j & 1)
      .map(other => ({from: other, to: node, direct: true, bend: 0.45}))]);
  const rows = types.filter(type => type !== 0).map(type => ({x: -port, y: rowY(type), width: left + port - 10}));
  notes.push(...types.filter(() => modulator.length > 0)
    .map(type => ({x: -port / 2, y: rowY(type) - 12, text: typeName(type), kind: 'label'})));
  const bend = core.length < 2 ? 0 : (core.length - 1) * apart * 0.23;
  const bounds = boundsOf([...core, {x: Math.min(-reach - 30 - bend, left / 2 - 220), y: -30},
    {x: Math.max(left, left / 2 + 250) - 30, y: height + 15}], 50);

  return (step, colors) => {
    const chosen = new Set(step.roles.chosen);
    const nodes = columns.flatMap(({set, x, width}) => cellsOf(set, colors).flatMap(({type, groups}) =>
      groups.map((twins, i) => {
        const v = twins.find(w => chosen.has(w)) ?? twins[0];
        return {v, folded: twins.filter(w => w !== v), x: x + width / 2 + (i - (groups.length - 1) / 2) * cell,
          y: rowY(type), away: TURN / 4};
      })));
    const setNotes = columns.filter(({set}) => step.setNotes[set])
      .map(({set, x, width}) => ({x: x + width / 2, y: height + 16, text: step.setNotes[set], kind: 'note strong'}));
    return {nodes: [...core, ...nodes], edges, boxes, rows, notes: [...notes, ...setNotes], bounds};
  };
}

function emptyLayout() {
  return () => ({nodes: [], edges: [], bounds: {x: -300, y: -200, width: 600, height: 400},
    notes: [{x: 0, y: 0, text: 'Even with its pendant trees and long paths folded, this graph is too large to draw.'}]});
}
