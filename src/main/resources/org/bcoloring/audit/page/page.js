// The steps, the panel beside the drawing, and the mouse and keyboard.

const data = JSON.parse(document.getElementById('data').textContent);
const byId = id => document.getElementById(id);
const replace = (id, children) => {
  byId(id).replaceChildren();
  fill(byId(id), {}, children);
};
const {steps, names} = data;
const layout = (data.coCluster ? coClusterLayout : data.skeleton ? skeletonLayout : emptyLayout)(data, colorsAt);
const tree = data.tree && treeLayout(data.tree);
/** The indices of the steps that are part of no other. A folded step is followed by its parts. */
const heads = [];
for (let i = 0; i < steps.length; i += 1 + steps[i].parts) {
  heads.push(i);
}
/** The index of the first step of each stage. */
const stageStarts = heads.filter((head, i) => i === 0 || steps[head].stage !== steps[heads[i - 1]].stage);
const headOf = index => heads.findLast(head => head <= index);
/** As in "9", or "9.2" for the second part of the ninth step. */
const addressOf = index => heads.indexOf(headOf(index)) + 1 + (heads.includes(index) ? '' : `.${index - headOf(index)}`);

let current = 0;
let picture;
let view;
let inspected;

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

/** A sentence of the audit, in which a vertex stands as @{number}. */
function withNames(sentence) {
  return sentence.split(/@\{(\d+)\}/).map((part, i) => i % 2 ? html('span', {class: 'name'}, names[part]) : part);
}

/** Breaks a clause before each connective outside all parentheses. */
function linesOf(clause) {
  const lines = [''];
  let depth = 0;
  for (const word of clause.split(/(?= )/)) {
    depth === 0 && /^ (&&|==>|<==>)$/.test(word) ? lines.push(word) : lines[lines.length - 1] += word;
    depth += word.split('(').length - word.split(')').length;
  }
  return lines;
}

function clauseRow({kind, text, source, held, violated}) {
  const code = linesOf(`${kind} ${text}`).map(line => html('code', {}, line.split(/(^\w+|\\\w+|<==>|==>|\.)/)
    .flatMap((part, i) => i % 2 === 0 ? part : part === '.' ? [html('wbr', {}), part] : html('b', {}, part))));
  return html('div', {class: 'clause', title: source}, html('div', {}, code),
    violated > 0 ? html('span', {class: 'violated', title: `false ${violated} times in this run`}, `✗ ${violated}`)
      : held > 0 ? html('span', {class: 'held', title: `held ${held} times in this run`}, `✓ ${held}`)
        : html('span', {class: 'vacuous', title: 'not checked in this run, or only vacuously'}, '–'));
}

function statement(member, position) {
  const {marks, summaries, clauses} = data.members[member];
  return html('details', position === 0 ? {open: ''} : {},
    html('summary', {}, marks.flatMap((mark, i) => [html('strong', {}, `${mark}. `), `${summaries[i]} `])),
    html('p', {class: 'member'}, member), clauses.map(clauseRow));
}

function violationBox(lines, advice = []) {
  return lines.length > 0 && html('div', {class: 'violation'}, lines.map(line => html('p', {}, withNames(line))),
    advice.map(line => html('p', {class: 'advice'}, line)));
}

function table([heading, ...rows]) {
  const cells = (tag, row) => html('tr', {}, row.map(cell => html(tag, {}, withNames(cell))));
  return heading !== undefined && html('table', {class: 'rows'}, cells('th', heading), rows.map(row => cells('td', row)));
}

/** The button that opens a folded step, or that closes the one that is open. */
function foldButton() {
  const head = headOf(current);
  return steps[head].parts > 0 && Object.assign(html('button', {id: 'fold', 'aria-expanded': current !== head},
    current === head ? `▸ Open the ${steps[head].parts} steps` : `▾ Close the ${steps[head].title}`), {onclick: toggleFold});
}

function toggleFold() {
  const head = headOf(current);
  const hadFocus = document.activeElement?.id === 'fold';
  go(current === head && steps[head].parts > 0 ? head + 1 : head);
  hadFocus && byId('fold').focus();
}

function outcome(statements) {
  return [html('p', {class: data.violation.length > 0 ? 'violated' : data.gaveWay ? 'excused' : 'held'}, data.outcome),
    violationBox(data.violation, data.advice),
    ...statements,
    html('table', {}, html('tr', {}, html('th', {}, 'Statement'), html('th', {}, 'Evaluations')),
      data.checks.map(([mark, summary, count]) =>
        html('tr', {title: summary}, html('td', {}, mark), html('td', {}, count))))];
}

function show(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  const step = steps[current];
  const colors = colorsAt(current);
  picture = layout(step, colors);
  replace('drawing', draw(picture, step, colors, data));
  replace('legend', legend(picture, step, colors, data));
  replace('story', [html('h2', {}, withNames(step.title)), foldButton(),
    step.cases.map(words => html('p', {class: 'case'}, `Case ${words}`)),
    step.sentences.map(sentence => html('p', {}, withNames(sentence))),
    table(step.rows), violationBox(step.violation),
    tree !== undefined && ['Tables', 'States'].includes(step.stage) && treeFigure(data.tree, tree, step.node),
    step.invariants.length > 0 && html('ul', {class: 'invariants'},
      step.invariants.map(({holds, words}) => html('li', holds ? {} : {class: 'fails'}, withNames(words))))]);
  const statements = step.members.map(statement);
  replace('statements', current === steps.length - 1 ? outcome(statements) : statements);
  byId('panel').scrollTop = 0;
  byId('position').textContent = `${addressOf(current)} / ${heads.length}`;
  byId('previous').disabled = current === 0;
  byId('next').disabled = current === steps.length - 1;
  document.querySelectorAll('.ticks button').forEach((tick, i) => {
    tick.classList.toggle('past', heads[i] < current);
    heads[i] === headOf(current) ? tick.setAttribute('aria-current', 'step') : tick.removeAttribute('aria-current');
  });
  document.querySelectorAll('.stage').forEach((stage, i) => stage.classList.toggle('current', i === stageOf(current)));
  inspect(inspected);
}

function go(index) {
  show(index);
  history.replaceState(null, '', `#${addressOf(current)}`);
}

const stageOf = index => stageStarts.filter(start => start <= index).length - 1;

function buildStages() {
  const button = (index, attributes, ...children) =>
    Object.assign(html('button', attributes, ...children), {onclick: () => go(index)});
  replace('stages', stageStarts.map((start, i) => {
    const own = heads.filter(head => stageOf(head) === i);
    const ticks = own.map(head => {
      const title = html('p', {}, withNames(steps[head].title)).textContent;
      const kind = steps[head + steps[head].parts].violation.length > 0 ? 'gave-way' : steps[head].parts > 0 ? 'folded' : '';
      return button(head, {title, 'aria-label': title, tabindex: -1, class: kind});
    });
    return html('div', {class: 'stage', style: `flex-grow: ${Math.min(own.length, 8)}`},
      button(start, {}, steps[start].stage), html('div', {class: own.length > 40 ? 'ticks dense' : 'ticks'}, ticks));
  }));
}

/** Shows a vertex in full, with the vertices that are folded into it. */
function inspect(v) {
  const MOST_LISTED = 200;
  const node = picture.nodes.find(candidate => candidate.v === v);
  inspected = node?.v;
  byId('inspector').hidden = !node;
  if (node) {
    const colors = colorsAt(current);
    const listed = node.folded.slice(0, MOST_LISTED).map(w => `@{${w}}` + (colors[w] ? ` ↦ ${colors[w]}` : ''));
    replace('inspector', withNames(`@{${v}} has degree ${data.degrees[v]} and ${colors[v] ? `color ${colors[v]}` : 'no color'}.`
      + (listed.length > 0 ? ` Folded into it: ${listed.join(', ')}${node.folded.length > MOST_LISTED ? ', …' : '.'}` : '')));
  }
}

function look(box) {
  view = box;
  byId('drawing').setAttribute('viewBox', `${box.x} ${box.y} ${box.width} ${box.height}`);
}

/** Shows all, but does not blow a small graph up. */
function fit() {
  const {x, y, width, height} = picture.bounds;
  const [wide, high] = [Math.max(width, 620), Math.max(height, 440)];
  look({x: x - (wide - width) / 2, y: y - (high - height) / 2, width: wide, height: high});
}

function zoom(factor, at = {x: view.x + view.width / 2, y: view.y + view.height / 2}) {
  const width = Math.max(150, Math.min(view.width / factor, 3 * Math.max(picture.bounds.width, 620)));
  const scale = width / view.width;
  look({x: at.x + (view.x - at.x) * scale, y: at.y + (view.y - at.y) * scale, width, height: view.height * scale});
}

function listen() {
  const drawing = byId('drawing');
  const pointOf = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
  const keys = {
    ArrowRight: () => go(current + 1 + steps[current].parts),
    ArrowLeft: () => go(heads.includes(current) ? headOf(Math.max(0, current - 1)) : current - 1),
    o: toggleFold,
    PageDown: () => go(stageStarts[stageOf(current) + 1] ?? steps.length),
    PageUp: () => go(stageStarts[Math.max(0, stageOf(current - 1))]),
    Home: () => go(0),
    End: () => go(steps.length),
    '+': () => zoom(1.3),
    '=': () => zoom(1.3),
    '-': () => zoom(1 / 1.3),
    0: fit,
    Escape: () => inspect(undefined),
  };
  Object.entries({next: 'ArrowRight', previous: 'ArrowLeft', 'zoom-in': '+', 'zoom-out': '-', 'zoom-fit': 0})
    .forEach(([id, key]) => byId(id).addEventListener('click', () => keys[key]()));
  document.addEventListener('keydown', event => {
    if (keys[event.key] && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  drawing.addEventListener('wheel', event => {
    event.preventDefault();
    zoom(1.15 ** -Math.sign(event.deltaY), pointOf(event));
  }, {passive: false});
  let grabbed;
  drawing.addEventListener('pointerdown', event => {
    grabbed = pointOf(event);
    inspect(Number(event.target.closest('[data-vertex]')?.dataset.vertex));
  });
  window.addEventListener('pointermove', event => {
    grabbed = event.buttons === 1 ? grabbed : undefined;
    if (grabbed) {
      const point = pointOf(event);
      look({...view, x: view.x + grabbed.x - point.x, y: view.y + grabbed.y - point.y});
    }
  });
  window.addEventListener('pointerup', () => grabbed = undefined);
  window.addEventListener('hashchange', showLinkedStep);
}

function showLinkedStep() {
  const [number, part] = location.hash.slice(1).split('.').map(digits => Math.max(0, parseInt(digits, 10) || 0));
  const head = heads[Math.max(1, Math.min(heads.length, number)) - 1];
  show(head + Math.min(part ?? 0, steps[head].parts));
}

document.title = `bcolor audit: ${data.title}`;
byId('title').textContent = data.title;
byId('subtitle').textContent = data.subtitle;
buildStages();
showLinkedStep();
fit();
listen();
