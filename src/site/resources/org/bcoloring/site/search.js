
/* The search box, and the preview of a link. Both read PLACES. */
{
  const root = document.documentElement.dataset.root;
  const input = document.querySelector('.search');
  const results = document.querySelector('.results');
  const preview = document.querySelector('.preview');
  const places = PLACES.map(([rank, name, subtitle, href, shown, rest]) => ({rank, name, subtitle, href, shown, rest}));
  const GREEK = {'ρ': 'rho', 'χ': 'chi', 'ψ': 'psi', 'π': 'pi', 'σ': 'sigma', 'ζ': 'zeta', 'ℓ': 'l'};
  const KINDS = ['lemma', 'observation', 'theorem', 'definition', 'proposition', 'algorithm', 'section', 'supplement',
    'appendix'];
  const SHORT = {'§': 'section', thm: 'theorem', defn: 'definition'};
  const MOST = 30;

  const plain = text => text.toLowerCase().replace(/[ρχψπσζℓ]/g, letter => GREEK[letter]).replace(/\s+/g, ' ');
  const textOf = place => place.text ??= place.shown.replace(/<[^>]*>/g, '').replace(/&nbsp;/g, ' ')
    .replace(/&lt;/g, '<').replace(/&gt;/g, '>').replace(/&amp;/g, '&').concat(' ', place.rest).trim();
  const element = (tag, text) => Object.assign(document.createElement(tag), {textContent: text});

  /* Lower is better: the name itself, a word of it, a part of it, a word of the subtitle, the text. A number is whole. */
  const distance = (place, query, words) => {
    place.keys ??= [place.name, place.subtitle, textOf(place)].map(plain);
    const [name, subtitle, text] = place.keys;
    const within = where => words.every(word => word.test(where));
    const identifier = place.rank === 3;
    if (identifier && name.endsWith('.' + query)) {
      return 1.4;
    }
    if (name === query || name.split(', ').includes(query) || place.rank === 0 && name.endsWith(' ' + query)) {
      return identifier ? 1.5 : 0;
    }
    if (place.rank === 0 && within(name + ' ' + subtitle)) {
      return subtitle === query ? 0.5 : 1;
    }
    if (within(name)) {
      return identifier ? 4 : 2;
    }
    return !within(name + ' ' + subtitle + ' ' + text) ? Infinity : identifier ? 5 : text.includes(query) ? 3 : 3.5;
  };

  const snippet = (place, word) => {
    const text = textOf(place);
    const at = word.test(plain(place.name + ' ' + place.subtitle)) ? 0 : text.toLowerCase().search(word);
    const from = at < 70 ? 0 : text.indexOf(' ', at - 50);
    return (from ? '…' : '') + text.slice(from, from + 200);
  };

  const select = option => {
    results.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({block: 'nearest'});
    input.setAttribute('aria-activedescendant', option?.id ?? '');
  };

  const show = open => {
    results.hidden = !open;
    input.setAttribute('aria-expanded', open);
  };

  /* A citation as it is written in running text, such as "(Obs. 4.4)", "§4.3" or "Lemma 4.43c.", becomes the plain name. */
  const meant = query => {
    const citation = /^[([]?(§|\p{L}*)[.~ ]*(\d+(?:\.\d+)*|(?<=app\S* )[a-z]) ?(?:\(?[a-z]\)?)?[.,;:)\] (]*$/u.exec(query);
    const kinds = !citation ? [] : citation[1] === '' ? [''] : KINDS.filter(kind =>
      kind.startsWith(citation[1].replace(/(?<=..)s$/, '')) || SHORT[citation[1]] === kind);
    if (!kinds.length) {
      return query.replace(/(?<=[\p{L}\d])(\(\)?|[.,;:?])$/u, '');
    }
    /* The paper's numbers are unique without the word before them, so a wrong word is forgiven. */
    const names = kinds.map(kind => kind + ' ' + citation[2]);
    return names.find(name => places.some(place => plain(place.name) === name))
      ?? (kinds[0] === 'section' ? names[0] : citation[2]);
  };

  const search = () => {
    const query = meant(plain(input.value).trim());
    const words = query.split(' ').map(word =>
      new RegExp(word.replace(/[^\p{L}\d]/gu, '\\$&') + (/\d$/.test(word) ? '(?!\\d)' : '')));
    const found = places.map(place => [distance(place, query, words), place]).filter(([far]) => far < Infinity)
      .sort(([a, p], [b, q]) => a - b || p.rank - q.rank).slice(0, MOST);
    results.replaceChildren(...found.map(([, place], i) => {
      const option = Object.assign(element('a', ''), {href: root + place.href, id: 'book.result.' + i, role: 'option', tabIndex: -1});
      option.append(element(place.rank === 3 ? 'code' : 'b', place.name), ' ', element('span', place.subtitle),
        element('small', snippet(place, words[0])));
      return option;
    }));
    if (!found.length) {
      results.append(element('p', 'Nothing found.'));
    }
    show(query !== '');
    select(results.querySelector('a'));
  };

  input.addEventListener('input', search);
  input.addEventListener('focus', search);
  input.addEventListener('blur', () => show(false));
  results.addEventListener('mousedown', event => event.preventDefault());
  results.addEventListener('click', () => input.blur());
  input.addEventListener('keydown', event => {
    const current = results.hidden ? null : results.querySelector('[aria-selected]');
    const action = {
      ArrowDown: () => select(current?.nextElementSibling ?? current),
      ArrowUp: () => select(current?.previousElementSibling ?? current),
      Enter: () => current?.click(),
      Escape: () => input.blur(),
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  });

  const previews = new Map(places.filter(place => place.shown)
    .map(place => [new URL(root + place.href, location.href).href, place]));
  let timer;
  const hide = () => {
    clearTimeout(timer);
    preview.hidden = true;
  };
  const point = event => {
    hide();
    const link = event.target.closest?.('main a');
    const place = link && !link.closest('h3, .pinned') && previews.get(new URL(link.getAttribute('href'), location.href).href);
    if (place) {
      timer = setTimeout(() => {
        preview.innerHTML = place.shown;
        preview.prepend(element('h4', place.name + (place.rank === 0 ? ' · ' + place.subtitle : '')));
        preview.hidden = false;
        const box = link.getBoundingClientRect();
        const below = box.bottom + preview.offsetHeight + 12 < innerHeight;
        preview.style.left = Math.max(8, Math.min(box.left, innerWidth - preview.offsetWidth - 24)) + 'px';
        preview.style.top = Math.max(8, below ? box.bottom + 8 : box.top - preview.offsetHeight - 8) + 'px';
      }, 250);
    }
  };
  addEventListener('mouseover', point);
  addEventListener('focusin', point);
  addEventListener('wheel', hide, {passive: true});
  addEventListener('click', hide);
  addEventListener('keydown', hide);
}
