// The part of the drawing that is in view, and the mouse and the fingers that move it.

const drawing = byId('drawing');
/** In pixels for each unit of the drawing. Below it, the digits cannot be read. */
const LEGIBLE = 0.7;
let view;

function look(box) {
  view = box;
  drawing.setAttribute('viewBox', `${box.x} ${box.y} ${box.width} ${box.height}`);
}

const scale = () => drawing.getScreenCTM().a;
const middleOf = box => ({x: box.x + box.width / 2, y: box.y + box.height / 2});
const pointAt = (x, y) => new DOMPoint(x, y).matrixTransform(drawing.getScreenCTM().inverse());

/** Shows a box, but does not blow it up. */
function frame(box) {
  const width = Math.max(box.width, drawing.clientWidth / 1.55);
  const height = Math.max(box.height, drawing.clientHeight / 1.55);
  look({x: middleOf(box).x - width / 2, y: middleOf(box).y - height / 2, width, height});
}

const fit = () => frame(shown.picture.bounds);

function zoom(factor, at = middleOf(view)) {
  const most = 3 * Math.max(shown.picture.bounds.width, 620);
  const share = Math.max(150, Math.min(view.width / factor, most)) / view.width;
  look({x: at.x + (view.x - at.x) * share, y: at.y + (view.y - at.y) * share, width: view.width * share,
    height: view.height * share});
}

/** Moves the view so that one point of the drawing comes to where another is. */
const shift = (from, to) => look({...view, x: view.x + from.x - to.x, y: view.y + from.y - to.y});

/** By a fifth of what is in view. */
function pan(right, down) {
  shift({x: right * drawing.clientWidth / 5 / scale(), y: down * drawing.clientHeight / 5 / scale()}, {x: 0, y: 0});
}

function isInView(node) {
  const {x, y} = middleOf(view);
  return Math.abs(node.x - x) * scale() < drawing.clientWidth / 2 && Math.abs(node.y - y) * scale() < drawing.clientHeight / 2;
}

/** Brings a node to the middle, large enough to be read, unless all is in view and legible already. */
function goClose(node) {
  if (scale() < LEGIBLE || !shown.picture.nodes.every(isInView)) {
    zoom(Math.max(1, LEGIBLE * 1.3 / scale()));
    shift(node, middleOf(view));
  }
}

function listenToMouse() {
  let grabbed;
  drawing.addEventListener('wheel', event => {
    event.preventDefault();
    zoom(1.15 ** -Math.sign(event.deltaY), pointAt(event.clientX, event.clientY));
  }, {passive: false});
  drawing.addEventListener('pointerdown', event => {
    grabbed = event.pointerType === 'touch' ? undefined : pointAt(event.clientX, event.clientY);
  });
  window.addEventListener('pointermove', event => {
    grabbed = event.buttons === 1 ? grabbed : undefined;
    grabbed && shift(grabbed, pointAt(event.clientX, event.clientY));
  });
  window.addEventListener('pointerup', () => grabbed = undefined);
}

/** One finger scrolls the page. Two move and zoom the drawing, and the point between them stays there. */
function listenToFingers() {
  const between = ([a, b]) => pointAt((a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
  const spread = ([a, b]) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  let pinch;
  drawing.addEventListener('touchstart', event => {
    pinch = event.touches.length === 2 && {held: between(event.touches), spread: spread(event.touches)};
    pinch && event.cancelable && event.preventDefault();
  }, {passive: false});
  drawing.addEventListener('touchmove', event => {
    if (pinch && event.touches.length === 2) {
      event.cancelable && event.preventDefault();
      zoom(spread(event.touches) / pinch.spread);
      shift(pinch.held, between(event.touches));
      pinch.spread = spread(event.touches);
    }
  }, {passive: false});
}
