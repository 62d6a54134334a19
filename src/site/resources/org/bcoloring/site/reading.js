
/* The keys, the folds, and the place in the contents. */
{
  const menu = document.querySelector('.menu');
  const unfold = document.querySelector('.unfold');
  const stops = all('main section[id]');

  const showContents = open => menu.setAttribute('aria-expanded', document.body.classList.toggle('menu-open', open));
  menu.addEventListener('click', () => showContents());
  document.querySelector('.contents').addEventListener('click', event => event.target.closest('a') && showContents(false));

  /* The stop whose start has passed the top of the window. */
  const current = () => stops.findLastIndex(stop => stop.getBoundingClientRect().top < 100);
  addEventListener('scroll', () => all('.contents li li a').forEach(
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

  /* The list of all statements sends the name of one on to its chapter. */
  all('.statements a').filter(link => link.hash && link.hash === location.hash).forEach(link => location.replace(link.href));

  const go = stop => stop && location.replace('#' + stop.id);
  addEventListener('keydown', event => {
    const action = {
      '/': () => document.querySelector('.search').select(),
      j: () => go(stops[current() + 1]),
      k: () => go(stops[current() - 1]),
      n: () => document.querySelector('a[rel=next]')?.click(),
      p: () => document.querySelector('a[rel=prev]')?.click(),
      u: () => unfold.click(),
      Escape: () => showContents(false),
    }[event.key];
    if (action && !event.target.matches('.search') && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
}
