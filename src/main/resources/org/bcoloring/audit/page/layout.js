// Where things go. A layout is a function from a step and its colors to a picture:
//   nodes  {v, folded, x, y, away, clearance}: a vertex, those counted beside it, and where its label has room
//   edges  {from, to, direct, via, bend}: between nodes, or from a node to a point; by way of points, or in a bow
//   boxes, rows, notes: the co-cluster's scenery

const TURN = 2 * Math.PI;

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

/** The graph with its pendant parts folded. It comes laid out, and is the same at every step. */
function skeletonLayout({skeleton, labelWidth}) {
  const hosted = groupBy(skeleton.hosts.keys(), v => skeleton.hosts[v]);
  const nodes = skeleton.nodes.map(([v, x, y, away, gap]) => ({v, x, y, folded: hosted.get(v).filter(w => w !== v),
    away: away * TURN / 360, clearance: gap < 75 ? Math.min(62, 22 / Math.tan(gap * TURN / 720)) : 0}));
  const byVertex = new Map(nodes.map(node => [node.v, node]));
  const edges = skeleton.edges.map(([u, v, direct, ...way]) => ({from: byVertex.get(u), to: byVertex.get(v), direct,
    via: way.flatMap((x, i) => i % 2 ? [] : {x, y: way[i + 1]})}));
  const bounds = boundsOf(nodes.length > 0 ? nodes : [{x: 0, y: 0}], 45 + Math.max(30, labelWidth));
  const notes = !hosted.has(-1) ? [] : [{x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height - 8,
    text: `Not drawn: ${hosted.get(-1).length} vertices in components that no step marks`}];
  return () => ({nodes, edges, notes, bounds});
}

/**
 * A table with a row for each vertex-type and a column for each set, the sets of one type side by side. The modulator
 * stands to its left, joined to the rows. Twins of one color are one node.
 */
function coClusterLayout({coCluster: {modulator, vertexTypes, setOf, setsByType}, labelWidth}) {
  const ROW = 106;
  /** A row's line runs above its vertices, and each hangs on it. */
  const DROP = 33;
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
  const cell = Math.max(54, labelWidth);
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

  const rowY = type => types.indexOf(type) * ROW + 12;
  const typeName = type => type === 0 ? '∅'
    : `{${modulator.filter((_, j) => type >> j & 1).map(labelOf).join(', ')}}`;
  const port = 16 + 7.5 * types.reduce((most, type) => Math.max(most, typeName(type).length), 0);
  const reach = modulator.length === 0 ? 0 : port + 60 + Math.max(25 * Math.min(modulator.length, 4), height / 2.5);
  const apart = Math.max(ROW, height / (modulator.length + 1));
  const core = modulator.map((v, j) => ({v, folded: [], x: -reach - 30, away: -TURN / 4,
    y: height / 2 - 16 + (j - (modulator.length - 1) / 2) * apart}));
  const edges = core.flatMap((node, j) => [
    ...types.filter(type => type >> j & 1).map(type => ({from: node, to: {x: -port, y: rowY(type)}, direct: true})),
    ...core.filter((other, i) => i < j && vertexTypes[other.v] >> j & 1)
      .map(other => ({from: other, to: node, direct: true, bend: 0.45}))]);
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
          y: rowY(type) + DROP, away: TURN / 4, type};
      })));
    const rows = [...groupBy(nodes, node => node.type)].filter(([type]) => type !== 0).map(([type, row]) =>
      `M${-port} ${rowY(type)}H${Math.max(...row.map(node => node.x))}${row.map(({x, y}) => `M${x} ${y}v${-DROP}`).join('')}`);
    const setNotes = columns.filter(({set}) => step.setNotes[set])
      .map(({set, x, width}) => ({x: x + width / 2, y: height + 16, text: step.setNotes[set], kind: 'note strong'}));
    return {nodes: [...core, ...nodes], edges, boxes, rows, notes: [...notes, ...setNotes], bounds};
  };
}

function emptyLayout() {
  return () => ({nodes: [], edges: [], bounds: {x: -300, y: -200, width: 600, height: 400},
    notes: [{x: 0, y: 0, text: 'Even with its pendant trees and long paths folded, this graph is too large to draw.'}]});
}
