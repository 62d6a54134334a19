// The steps, the reader's place among them, and the keyboard.

const layout = (data.coCluster ? coClusterLayout : data.skeleton ? skeletonLayout : emptyLayout)(data);
const tree = data.tree && treeLayout(data.tree);
/** The indices of the steps that are part of no other. A folded step is followed by its parts. */
const heads = [];
for (let i = 0; i < steps.length; i += 1 + steps[i].parts) {
  heads.push(i);
}
/** The index of the first step of each stage. */
const stageStarts = heads.filter((head, i) => i === 0 || steps[head].stage !== steps[heads[i - 1]].stage);
const stageOf = index => stageStarts.filter(start => start <= index).length - 1;
const headOf = index => heads.findLast(head => head <= index);
/** As in "9", or "9.2" for the second part of the ninth step. */
const addressOf = index => heads.indexOf(headOf(index)) + 1 + (heads.includes(index) ? '' : `.${index - headOf(index)}`);
const folds = () => [...document.querySelectorAll('#statements details')];

/** That of the last statement so far. The algorithms and the supplements belong to Section 4. */
function sectionAt(index) {
  const member = steps.slice(0, index + 1).findLast(step => step.calls.length > 0)?.calls[0].member;
  return member === undefined ? '' : / (\d)\./.exec(data.members[member].marks[0][0])?.[1].replace('1', '') ?? '4';
}

function table([heading, ...rows]) {
  const cells = (tag, row) => html('tr', {}, row.map(cell => html(tag, {}, told(cell))));
  return heading !== undefined && html('table', {class: 'rows'}, cells('th', heading), rows.map(row => cells('td', row)));
}

/** The button that opens a folded step, or that closes the one that is open. */
function foldButton() {
  const head = headOf(shown.index);
  const isOpen = shown.index !== head;
  return steps[head].parts > 0 && Object.assign(html('button', {id: 'fold', 'aria-expanded': isOpen},
    isOpen ? `▾ Close the ${steps[head].title}` : `▸ Open the ${steps[head].parts} steps`), {onclick: toggleFold});
}

function toggleFold() {
  const head = headOf(shown.index);
  steps[head].parts > 0 && jump(shown.index === head ? head + 1 : head);
}

function story(step) {
  const seen = new Set();
  return [html('h2', {tabindex: -1}, told(step.title)), foldButton(),
    step.cases.map(words => html('p', {class: 'case'}, `Case ${words.split(' ', 1)}`, told(words.replace(/^\S+/, ''), seen))),
    step.sentences.map(sentence => html('p', {}, told(sentence, seen))),
    table(step.rows), violationBox(step.violation),
    tree !== undefined && ['Tables', 'States'].includes(step.stage) && treeFigure(data.tree, tree, step.node),
    step.invariants.length > 0 && html('ul', {class: 'invariants'}, step.invariants.map(({holds, words}) =>
      html('li', holds ? {} : {class: 'fails'}, told(words, new Set()))))];
}

function showProgress(index) {
  byId('position').textContent = `${addressOf(index)} / ${heads.length}`;
  byId('previous').setAttribute('aria-disabled', index === 0);
  byId('next').setAttribute('aria-disabled', index === steps.length - 1);
  byId('stage').selectedIndex = stageOf(index);
  document.querySelectorAll('.ticks button').forEach((tick, i) => {
    tick.classList.toggle('past', heads[i] < index);
    heads[i] === headOf(index) ? tick.setAttribute('aria-current', 'step') : tick.removeAttribute('aria-current');
  });
  document.querySelectorAll('.stage').forEach((stage, i) => stage.classList.toggle('current', i === stageOf(index)));
}

function show(index) {
  const step = steps[index];
  const colors = colorsAt(index);
  const focused = document.activeElement;
  const focusWasInInspector = byId('inspector').contains(focused);
  Object.assign(shown, {index, step, colors, picture: layout(step, colors), section: sectionAt(index)});
  replace('drawing', draw(shown));
  replace('legend', legend(shown));
  replace('story', story(step));
  const statements = step.calls.map(statement);
  replace('statements', index === steps.length - 1 ? outcome(statements) : statements);
  showProgress(index);
  inspect(inspected);
  if (!focused.isConnected) {
    (focusWasInInspector ? byId('inspector') : focused.id && byId(focused.id) || byId('story').firstChild)
      .focus({preventScroll: true});
  }
  byId('panel').scrollTop = 0;
  window.scrollTo(0, 0);
}

/** A browser limits how often the address may change, so a key that is held down changes it once. */
let rememberTimer;

function rememberSoon() {
  clearTimeout(rememberTimer);
  rememberTimer = setTimeout(remember, 100);
}

/** Writes the reader's place into the current entry of the history. */
function remember() {
  clearTimeout(rememberTimer);
  history.replaceState({open: folds().map(fold => fold.open), panel: byId('panel').scrollTop, page: window.scrollY, view}, '',
    `#${addressOf(shown.index)}`);
}

/** Shows the step in the address, as the reader left it. */
function restore() {
  clearTimeout(rememberTimer);
  const [number, part] = location.hash.slice(1).split('.').map(digits => Math.max(0, parseInt(digits, 10) || 0));
  const head = heads[Math.max(1, Math.min(heads.length, number)) - 1];
  show(head + Math.min(part ?? 0, steps[head].parts));
  const place = history.state;
  place ? look(place.view) : fit();
  if (place) {
    folds().forEach((fold, i) => fold.open = place.open[i]);
    byId('panel').scrollTop = place.panel;
    window.scrollTo(0, place.page);
  }
}

/** Goes to a step. A view that is zoomed in follows it. */
function walk(index) {
  show(Math.max(0, Math.min(steps.length - 1, index)));
  const nodes = subjects(shown.step).map(nodeOf).filter(Boolean);
  nodes.length > 0 && !nodes.some(isInView) && shift(nodes[0], middleOf(view));
  rememberSoon();
}

/** Goes to a step so that Back returns. */
function jump(index) {
  if (index !== shown.index) {
    remember();
    history.pushState(null, '', `#${addressOf(index)}`);
    walk(index);
  }
}

function buildStages() {
  const button = (index, attributes, ...children) =>
    Object.assign(html('button', attributes, ...children), {onclick: () => jump(index)});
  replace('stages', stageStarts.map((start, i) => {
    const own = heads.filter(head => stageOf(head) === i);
    const ticks = own.map(head => {
      const title = plainly(steps[head].title);
      const kind = steps[head + steps[head].parts].violation.length > 0 ? 'gave-way' : steps[head].parts > 0 ? 'folded' : '';
      return button(head, {title, 'aria-label': title, tabindex: -1, class: kind});
    });
    return html('div', {class: 'stage', style: `flex-grow: ${Math.min(own.length, 8)}`},
      button(start, {}, steps[start].stage), html('div', {class: own.length > 40 ? 'ticks dense' : 'ticks'}, ticks));
  }));
  replace('stage', stageStarts.map(start => html('option', {}, steps[start].stage)));
  byId('stage').onchange = event => jump(stageStarts[event.target.selectedIndex]);
}

const KEYS = {
  ArrowRight: () => walk(shown.index + 1 + shown.step.parts),
  ArrowLeft: () => walk(heads.includes(shown.index) ? headOf(Math.max(0, shown.index - 1)) : shown.index - 1),
  o: toggleFold,
  PageDown: () => jump(stageStarts[stageOf(shown.index) + 1] ?? steps.length - 1),
  PageUp: () => jump(stageStarts[Math.max(0, stageOf(shown.index - 1))]),
  Home: () => jump(0),
  End: () => jump(steps.length - 1),
  '+': () => zoom(1.3),
  '=': () => zoom(1.3),
  '-': () => zoom(1 / 1.3),
  0: fit,
  'Shift+ArrowLeft': () => pan(-1, 0),
  'Shift+ArrowRight': () => pan(1, 0),
  'Shift+ArrowUp': () => pan(0, -1),
  'Shift+ArrowDown': () => pan(0, 1),
  v: () => findNext(1),
  V: () => findNext(-1),
  '/': () => byId('find').select(),
  '?': () => byId('keys').open = !byId('keys').open,
  Escape: () => {
    byId('keys').open = false;
    byId('find').blur();
    closeInspector();
  },
};

function listen() {
  Object.entries({next: 'ArrowRight', previous: 'ArrowLeft', 'zoom-in': '+', 'zoom-out': '-', 'zoom-fit': 0})
    .forEach(([id, key]) => byId(id).addEventListener('click', () => KEYS[key]()));
  document.addEventListener('keydown', event => {
    const action = event.shiftKey && KEYS[`Shift+${event.key}`] || KEYS[event.key];
    const isTyping = event.target.matches('input, select') && event.key !== 'Escape';
    if (action && !isTyping && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
  document.addEventListener('click', event => event.target.closest('a') && remember());
  ['scroll', 'toggle'].forEach(change => document.addEventListener(change, rememberSoon, true));
  window.addEventListener('popstate', restore);
  let closed = [];
  window.addEventListener('beforeprint', () => {
    closed = folds().filter(fold => !fold.open);
    closed.forEach(fold => fold.open = true);
  });
  window.addEventListener('afterprint', () => closed.forEach(fold => fold.open = false));
  listenToMouse();
  listenToFingers();
  listenForVertices();
}

document.title = `bcolor audit: ${data.title}`;
byId('title').textContent = data.title;
byId('subtitle').textContent = data.subtitle;
data.book !== undefined && byId('brand').before(html('a', {href: `${data.book}index.html`}, 'The book'), ' › ');
history.scrollRestoration = 'manual';
buildStages();
restore();
listen();
