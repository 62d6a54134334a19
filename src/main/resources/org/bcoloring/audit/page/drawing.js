// Turns a picture into SVG.

const radiusOf = roles => ['core', 'bag', 'candidate', 'chosen', 'pivot'].some(role => roles.includes(role)) ? 17 : 13;

/** A vertex at the origin: a square in the core or the bag, a diamond for the pivot, and otherwise a circle. */
function glyph(roles, color, paint) {
  const r = radiusOf(roles);
  const outline = (size, attributes) => ['core', 'bag', 'pivot'].some(role => roles.includes(role))
    ? svg('rect', {x: -size, y: -size, width: 2 * size, height: 2 * size, rx: 3,
      transform: `rotate(${roles.includes('pivot') ? 45 : 0})`, ...attributes})
    : svg('circle', {r: size, ...attributes});
  return svg('g', {class: ['vertex', ...roles, r < 17 ? 'plain' : ''].join(' ')},
    roles.includes('focus') && svg('circle', {class: 'spot', r: r + 13}),
    roles.includes('chosen') && outline(r + 4.5, {class: 'ring'}),
    outline(r, color ? {class: 'shape', fill: paint} : {class: 'shape blank'}),
    roles.includes('tight') && svg('circle', {class: 'tightness', cx: 15, cy: -15, r: 6}),
    svg('text', {class: 'color'}, color ? String(color) : roles.includes('pivot') ? '?' : ''));
}

function countBadge(count, colored, x, y) {
  const text = `+${count}`;
  const width = 10 + 7 * text.length;
  return svg('g', {class: colored ? 'count colored' : 'count', transform: `translate(${x} ${y})`},
    svg('rect', {x: -width / 2, y: -8, width, height: 16, rx: 8}), svg('text', {}, text));
}

/** The name, under it the count of folded vertices, just outside the glyph. */
function caption(node, roles, letter, colors) {
  const text = (letter ? `${letter} = ` : '') + labelOf(node.v);
  const counted = node.folded.length > 0;
  const halfWidth = Math.max(counted ? 16 : 0, text.length * (letter ? 5.2 : 4.1));
  const halfHeight = counted ? 17 : 8;
  const [cos, sin] = [Math.cos(node.away), Math.sin(node.away)];
  const rim = radiusOf(roles)
    + (roles.includes('pivot') || roles.includes('focus') || letter ? 14 : roles.includes('core') || roles.includes('bag') ? 10 : 7);
  const distance = Math.max(node.clearance ?? 0, rim + Math.abs(cos) * halfWidth + Math.abs(sin) * halfHeight);
  const [x, y] = [node.x + distance * cos, node.y + distance * sin];
  return [svg('text', {class: letter ? 'label lettered' : 'label', x, y: y - halfHeight + 8}, text),
    counted && countBadge(node.folded.length, node.folded.every(v => colors[v] > 0), x, y + 9)];
}

function bowTip(from, to, bend) {
  return {x: (from.x + to.x) / 2 - bend * (to.y - from.y), y: (from.y + to.y) / 2 + bend * (to.x - from.x)};
}

function curve(from, to, bend = 0) {
  const middle = bowTip(from, to, bend);
  return `M${from.x} ${from.y}Q${middle.x} ${middle.y} ${to.x} ${to.y}`;
}

/** A bent arrow that carries a color from one node to another, on the course where it and that color are clearest. */
function arrow(from, to, color, nodes) {
  const least = Math.max(0.12, 60 / Math.hypot(to.x - from.x, to.y - from.y));
  const others = nodes.filter(node => node !== from && node !== to);
  const courses = [0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8].flatMap(extra => {
    const middle = bowTip(from, to, least + extra);
    const toward = (node, distance) => {
      const share = distance / Math.hypot(middle.x - node.x, middle.y - node.y);
      return {x: node.x + share * (middle.x - node.x), y: node.y + share * (middle.y - node.y)};
    };
    const [start, end] = [toward(from, 24), toward(to, 36)];
    const along = t => ['x', 'y'].map(axis => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * middle[axis] + t * t * end[axis]);
    const lineClear = Math.min(30, ...Array.from({length: 21}, (_, i) => along(i / 20))
      .map(([x, y]) => Math.min(...others.map(node => Math.hypot(node.x - x, node.y - y)))));
    return [0.5, 0.4, 0.6, 0.3, 0.7].map(along).map(([x, y]) => ({start, middle, end, x, y,
      clear: 4 * lineClear + Math.min(60, ...nodes.flatMap(node => [0, 40].map(out =>
        Math.hypot(node.x + out * Math.cos(node.away) - x, node.y + out * Math.sin(node.away) - y))))}));
  });
  const {start, middle, end, x, y} = courses.reduce((a, b) => b.clear > a.clear + 4 ? b : a);
  const d = `M${start.x} ${start.y}Q${middle.x} ${middle.y} ${end.x} ${end.y}`;
  const angle = Math.atan2(end.y - middle.y, end.x - middle.x) * 360 / TURN;
  const half = 6 + 5 * String(color).length;
  return svg('g', {class: 'move'}, svg('path', {class: 'casing', d}), svg('path', {d}),
    svg('polygon', {points: '13,0 -3,8 -3,-8', transform: `translate(${end.x} ${end.y}) rotate(${angle})`}),
    svg('rect', {x: x - half, y: y - 10, width: 2 * half, height: 20, rx: 4}), svg('text', {x, y}, String(color)));
}

function route({from, to, via = [], bend}) {
  return bend ? curve(from, to, bend) : `M${[from, ...via, to].map(({x, y}) => `${x} ${y}`).join('L')}`;
}

function draw({picture, step, colors}) {
  const sets = Object.entries(step.roles).map(([role, vertices]) => [role, new Set(vertices)]);
  const rolesOf = node => sets.filter(([, vertices]) => vertices.has(node.v)).map(([role]) => role);
  const nodeOf = v => picture.nodes.find(node => node.v === v);
  const kindOf = ({from, to, direct}) => {
    const ends = [rolesOf(from), rolesOf(to)];
    const joins = (a, b) => ends[0].includes(a) && ends[1].includes(b) || ends[0].includes(b) && ends[1].includes(a);
    return !direct ? 'folded' : joins('pivot', 'pivoted') ? 'pivot' : joins('core', 'core') ? 'core'
      : ends.some(roles => roles.includes('link')) ? 'link' : '';
  };
  const having = role => picture.nodes.filter(node => rolesOf(node).includes(role));
  return [
    (picture.boxes ?? []).map(({kind, ...box}) => svg('rect', {class: kind, rx: 8, ...box})),
    (picture.rows ?? []).map(d => svg('path', {class: 'row', d})),
    [...having('core'), ...having('bag')].map(node => svg('path', {class: 'ground core', d: curve(node, node)})),
    picture.edges.filter(edge => kindOf(edge) === 'core' && !edge.bend)
      .map(edge => svg('path', {class: 'ground core', d: route(edge)})),
    ['pivoted', 'q'].map(role => having(role).map(node =>
      svg('circle', {class: `ground ${role}`, cx: node.x, cy: node.y, r: rolesOf(node).includes('core') ? 34 : 27}))),
    picture.edges.map(edge => svg('path', {class: `edge ${kindOf(edge)}`, d: route(edge)})),
    step.moves.filter(([, from]) => nodeOf(from))
      .map(([color, from, to]) => arrow(nodeOf(from), nodeOf(to), color, picture.nodes)),
    picture.nodes.map(node => fill(glyph(rolesOf(node), colors[node.v], data.fills[colors[node.v]]),
      {transform: `translate(${node.x} ${node.y})`, 'data-vertex': node.v}, [svg('title', {}, names[node.v])])),
    picture.nodes.flatMap(node => caption(node, rolesOf(node), step.letters[node.v], colors)),
    picture.notes.map(({x, y, text, kind}) => svg('text', {class: kind ?? 'note', x, y}, text)),
  ];
}

/** The chosen vertices are b-vertices only once their neighbors have colors. */
function roleWords(step) {
  return {
    core: data.coCluster ? 'in the modulator S' : 'in the core S',
    bag: 'in the bag',
    candidate: 'candidate',
    chosen: ['States', 'Extension', 'Finish', 'Converse'].includes(step.stage) || step.title.startsWith('Yes') ? 'b-vertex'
      : 'chosen',
    tight: 'tight',
    link: 'link',
    pivot: 'pivot',
    pivoted: 'in D',
    q: 'in Q',
    focus: 'in question',
  };
}

/** Explains what the step shows. */
function legend({picture, step, colors}) {
  const {coCluster} = data;
  const entry = (words, ...parts) => html('span', {}, svg('svg', {viewBox: '-27 -27 54 54'}, ...parts), words);
  const someColor = picture.nodes.map(node => colors[node.v]).find(color => color > 0);
  return picture.nodes.length === 0 ? [] : [
    html('span', {}, html('span', {class: 'name'}, 'name')),
    someColor > 0 && entry('color', glyph(['candidate'], someColor, data.fills[someColor])),
    Object.entries(roleWords(step)).filter(([role]) => step.roles[role]?.length > 0).map(([role, words]) =>
      entry(words, role === 'pivoted' || role === 'q' ? svg('circle', {class: `ground ${role}`, r: 22}) : glyph([role], 0))),
    step.moves.length > 0 && entry('moved', svg('g', {class: 'move'}, svg('path', {d: 'M-24 0h30'}),
      svg('polygon', {points: '24,0 2,11 2,-11'}))),
    picture.nodes.some(node => node.folded.length > 0) && entry(coCluster ? 'twins' : 'folded (filled: colored)',
      fill(countBadge('n', false, 0, 0), {transform: 'scale(1.8)'}, [])),
  ];
}
