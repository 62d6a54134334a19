
/* A list that can be narrowed to one kind of entry. The form is hidden where this does not run. */
for (const form of all('.kinds')) {
  const chosen = () => form.querySelector(':checked').value;
  const list = kind => {
    all('input', form).forEach(input => input.checked = input.value === kind);
    all('[data-kind]').forEach(part => part.classList.toggle('unlisted',
      kind !== '' && !part.dataset.kind.split(',').includes(kind)));
  };
  form.classList.remove('unlisted');
  form.addEventListener('change', () => list(chosen()));
  list(visit.keep('kind', chosen) ?? '');
  addEventListener('hashchange', () => {
    const target = document.querySelector(':target');
    if (target?.closest('.unlisted')) {
      list('');
      target.scrollIntoView();
    }
  });
}

/* A table of sentences is read as records where its columns would be narrow. */
{
  const narrow = matchMedia('screen and (max-width: 44rem)');
  const set = () => all('.table.prose').forEach(table => table.classList.toggle('records', narrow.matches));
  narrow.addEventListener('change', set);
  set();
}

/* What is wider than its box says so, and fades at the side where there is more. */
for (const box of all('.table, .map, .drawn, pre:not(.excerpt, .numbered)')) {
  const sign = Object.assign(document.createElement('div'), {className: 'sideways', textContent: '↔ Scroll sideways for more'});
  const mark = () => {
    const hidden = box.scrollWidth - box.clientWidth;
    box.classList.toggle('cut-left', box.scrollLeft > 1);
    box.classList.toggle('cut-right', box.scrollLeft < hidden - 1);
    if (hidden > 1 && !sign.isConnected) {
      box.before(sign);
      box.tabIndex = 0;
    } else if (hidden <= 1) {
      sign.remove();
    }
  };
  box.addEventListener('scroll', mark, {passive: true});
  new ResizeObserver(mark).observe(box);
}
