
/* Pointing at a statement lights all that it rests on and all that rests on it, in every map of the page. A click pins that. */
{
  const nodes = all('.map a');
  const bar = document.querySelector('.pin');
  const uses = nodes.flatMap(node => node.dataset.uses.split(',').map(used => [node.dataset.name, used]));
  let pinned = null;

  const reached = (name, from, to) => {
    const names = new Set([name]);
    names.forEach(next => uses.forEach(use => use[from] === next && use[to] && names.add(use[to])));
    return names;
  };

  const light = name => {
    const above = reached(name, 0, 1);
    const below = reached(name, 1, 0);
    document.body.classList.toggle('lit', Boolean(name));
    nodes.forEach(node => node.classList.toggle('on', above.has(node.dataset.name) || below.has(node.dataset.name)));
    all('.map path').forEach(edge => edge.classList.toggle('on', above.has(edge.dataset.to) || below.has(edge.dataset.from)));
  };

  const pin = name => {
    const node = nodes.find(each => each.dataset.name === name);
    pinned = node ? name : null;
    light(pinned);
    nodes.forEach(each => each.classList.toggle('pinned', each.dataset.name === pinned));
    bar.hidden = !node;
    if (node) {
      Object.assign(bar.querySelector('a'), {href: node.getAttribute('href'), textContent: 'Read ' + name});
      bar.querySelector('span').textContent = 'Lit: what it rests on, and what rests on it.';
    }
  };

  const nameAt = event => event.target.closest('a')?.dataset.name;
  for (const map of all('.map')) {
    ['mouseover', 'focusin'].forEach(type => map.addEventListener(type, event => light(pinned ?? nameAt(event))));
    ['mouseout', 'focusout'].forEach(type => map.addEventListener(type, () => light(pinned)));
    /* A second click follows the link, and so do Enter and a click for a new tab. */
    map.addEventListener('click', event => {
      if (nameAt(event) !== pinned && event.detail > 0 && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
        event.preventDefault();
        pin(nameAt(event));
      }
    });
    map.addEventListener('keydown', event => {
      if (event.key === ' ' && nameAt(event)) {
        event.preventDefault();
        pin(nameAt(event) === pinned ? null : nameAt(event));
      } else if (event.key === 'Enter' && nameAt(event) && !event.ctrlKey && !event.metaKey) {
        /* Not every browser follows a link in a drawing on Enter. */
        event.preventDefault();
        visit.save();
        location.assign(event.target.closest('a').getAttribute('href'));
      }
    });
  }
  bar.querySelector('button').addEventListener('click', () => pin(null));
  addEventListener('keydown', event => event.key === 'Escape' && pin(null));
  pin(visit.keep('pinned', () => pinned));
}
