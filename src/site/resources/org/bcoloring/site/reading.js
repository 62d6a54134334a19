
/* The keys, the folds, the place in the contents, and the map's answer to the pointer. */
{
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const menu = document.getElementById('menu');
  const unfold = document.getElementById('unfold');
  const stops = all('main section[id]');

  const showContents = open => menu.setAttribute('aria-expanded', document.body.classList.toggle('contents', open));
  menu.addEventListener('click', () => showContents());
  document.getElementById('contents').addEventListener('click', event => event.target.closest('a') && showContents(false));

  /* The stop whose start has passed the top of the window. */
  const current = () => stops.findLastIndex(stop => stop.getBoundingClientRect().top < 100);
  addEventListener('scroll', () => all('#contents li li a').forEach(
    link => link.classList.toggle('here', link.hash === '#' + stops[current()]?.id)), {passive: true});

  const fold = () => all('details.formal').forEach(details => details.open = unfold.checked);
  /* A browser may refuse storage to a page on disk. The choice then lasts for one page. */
  const remember = use => {
    try {
      use(localStorage);
    } catch (refused) {
      console.info(refused.message);
    }
  };
  remember(storage => unfold.checked = storage.getItem('unfold') === 'true');
  fold();
  unfold.addEventListener('change', () => {
    const stop = stops[current()];
    fold();
    stop?.scrollIntoView();
    remember(storage => storage.setItem('unfold', unfold.checked));
  });

  /* Paper cannot be unfolded, and a statement must not be printed without its repair. */
  addEventListener('beforeprint', () => all('details.erratum').forEach(details => details.open = true));

  const go = stop => stop && location.replace('#' + stop.id);
  addEventListener('keydown', event => {
    const action = {
      '/': () => document.getElementById('search').select(),
      j: () => go(stops[current() + 1]),
      k: () => go(stops[current() - 1]),
      n: () => document.querySelector('a[rel=next]')?.click(),
      p: () => document.querySelector('a[rel=prev]')?.click(),
      u: () => unfold.click(),
      Escape: () => showContents(false),
    }[event.key];
    if (action && event.target.id !== 'search' && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });

  /* Pointing at a statement lights all that it rests on and all that rests on it, in every map of the page. */
  const nodes = all('.map a');
  const uses = nodes.flatMap(node => node.dataset.uses.split(',').map(used => [node.dataset.name, used]));
  const reached = (name, from, to) => {
    const names = new Set([name]);
    names.forEach(next => uses.forEach(use => use[from] === next && use[to] && names.add(use[to])));
    return names;
  };
  const light = event => {
    const name = event.type.endsWith('out') ? undefined : event.target.closest('a')?.dataset.name;
    const above = reached(name, 0, 1);
    const below = reached(name, 1, 0);
    document.body.classList.toggle('lit', name !== undefined);
    nodes.forEach(node => node.classList.toggle('on', above.has(node.dataset.name) || below.has(node.dataset.name)));
    all('.map path').forEach(edge => edge.classList.toggle('on', above.has(edge.dataset.to) || below.has(edge.dataset.from)));
  };
  for (const map of all('.map')) {
    ['mouseover', 'mouseout', 'focusin', 'focusout'].forEach(type => map.addEventListener(type, light));
    map.scrollLeft = (map.scrollWidth - map.clientWidth) / 2;
  }
}
