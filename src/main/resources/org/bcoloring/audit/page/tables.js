// The nice tree decomposition of the dynamic program, with the size of each table.

/** Nodes run from the leaves on the left to the root on the right. A side branch gets the first row that is free. */
function treeLayout({parents, path}) {
  const onPath = new Set(path);
  const children = groupBy(parents.keys(), t => parents[t]);
  const weight = parents.map(() => 0);
  parents.forEach((parent, t) => parent >= 0 && (weight[parent] += weight[t] + 1));
  const [depth, row] = [[], []];
  const firstTaken = [];
  // The branches that leave a chain are placed from its deep end up, so that no two cross.
  const place = (top, above, start) => {
    const chain = [top];
    for (let below; (below = children.get(chain.at(-1)));) {
      chain.push(below.reduce((a, b) => onPath.has(b) || !onPath.has(a) && weight[b] > weight[a] ? b : a));
    }
    const own = Math.max(above, firstTaken.findLastIndex(taken => taken <= start + chain.length)) + 1;
    chain.forEach((t, i) => [depth[t], row[t]] = [start + i, own]);
    for (let i = chain.length - 2; i >= 0; i--) {
      children.get(chain[i]).filter(t => t !== chain[i + 1]).forEach(t => place(t, own, start + i + 1));
    }
    for (let between = above + 1; between <= own; between++) {
      firstTaken[between] = start - 1;
    }
  };
  place(parents.length - 1, -1, 0);
  return {depth, row, onPath};
}

function treeFigure({parents, sizes}, {depth, row, onPath}, current) {
  const WIDTH = 400;
  const [deepest, lowest, largest] = [depth, row, sizes].map(numbers => Math.max(1, ...numbers));
  const [across, down] = [(WIDTH - 24) / deepest, Math.min(20, 170 / lowest)];
  const [x, y] = [t => WIDTH - 12 - across * depth[t], t => 12 + down * row[t]];
  const most = Math.max(3.5, Math.min(8, across * 0.8, down * 0.8));
  const edges = wanted => [...parents.keys()].filter(t => parents[t] >= 0 && onPath.has(t) === wanted)
    .map(t => `M${x(t)} ${y(t)}L${x(parents[t])} ${y(parents[t])}`).join('');
  return html('div', {class: 'tree'},
    svg('svg', {viewBox: `0 0 ${WIDTH} ${24 + down * Math.max(...row)}`, role: 'img', 'aria-label': 'The nice decomposition'},
      svg('path', {d: edges(false)}), svg('path', {class: 'told', d: edges(true)}),
      [...sizes.keys()].filter(t => sizes[t] > 0).map(t =>
        svg('circle', {cx: x(t), cy: y(t), r: Math.max(0.8, most * Math.sqrt(sizes[t] / largest))},
          svg('title', {}, `Node ${t + 1}: ${sizes[t]}`))),
      current >= 0 && svg('circle', {class: 'here', cx: x(current), cy: y(current), r: 10})),
    html('p', {}, `The nodes, with the root at the top right. A dot's area is the size of its table, at most ${largest}.`
      + (current >= 0 ? ' This step is at the ring.' : '')));
}
