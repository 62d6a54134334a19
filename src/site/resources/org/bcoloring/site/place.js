'use strict';

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

/*
 * What the reader has done to a page is kept in its entry of the history, so that Back finds it as it was left. A browser
 * does that by itself only while it holds the page in memory, which it does not for a page on disk.
 */
const visit = {
  earlier: history.state ?? {},
  parts: {},
  /* Registers something to keep, and returns what it was when the page was left. */
  keep(name, read) {
    visit.parts[name] = read;
    return visit.earlier[name];
  },
  save() {
    history.replaceState(Object.fromEntries(Object.entries(visit.parts).map(([name, read]) => [name, read()])), '');
  },
};

/* Once the other scripts have set the page up. Browsers limit how often an entry may change, so saving waits for a pause. */
addEventListener('DOMContentLoaded', () => {
  const folds = all('main details');
  visit.keep('folds', () => folds.map(fold => fold.open))?.forEach((open, i) => folds[i]?.toggleAttribute('open', open));
  const top = visit.keep('top', () => scrollY);
  if (top !== undefined) {
    scrollTo(0, top);
    addEventListener('load', () => scrollTo(0, top));
  }
  let pause;
  for (const type of ['scroll', 'toggle', 'change', 'keyup', 'click']) {
    addEventListener(type, () => {
      clearTimeout(pause);
      pause = setTimeout(visit.save, 150);
    }, {capture: true, passive: true});
  }
  addEventListener('click', event => event.target.closest('a') && visit.save(), {capture: true});
});
