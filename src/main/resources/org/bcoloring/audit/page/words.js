// The audit's sentences. A vertex stands in them as @{number}, and the end of a long list as @[length|end@].

/** Splits a text at a pattern with one group, and makes something of the matches and of what is between them. */
const splitting = (text, pattern, match, between) => text.split(pattern).map((part, i) => (i % 2 ? match : between)(part));

/** B_ρ and 2^(p + 1) get their indices. */
function typeset(text) {
  return splitting(text, /((?<=\S)(?:_\p{L}(?!\p{L})|[_^]\((?:[^()]|\([^()]*\))*\)|\^\|\p{L}\||\^[\p{L}\d]+(?:\([^()]*\))?))/u,
    index => html(index[0] === '_' ? 'sub' : 'sup', {}, typeset(index.slice(1).replace(/^\((.*)\)$/, '$1'))), plain => plain);
}

/** For each section of the paper: the glossary's entry for each form of a term, and a pattern that finds them. */
const glossaries = Object.fromEntries(['', '2', '3', '4'].map(section => {
  const entries = new Map(data.terms.filter(([own]) => own === '' || own === section).flatMap(entry => entry[1].split(', ')
    .filter(form => /^([\p{L} -]{3,}|[A-Zα-ω][⁺*]?(_\p{L})?)$/u.test(form) && form !== 'set').map(form => [form, entry])));
  const forms = [...entries.keys()].sort((a, b) => b.length - a.length).map(form => form.replace('*', '\\*'));
  return [section, {entries, pattern: new RegExp(`(?<![\\p{L}_]|\\p{L}-)((?:${forms.join('|') || '$^'})s?)(?![\\p{L}\\d_⁺*-])`, 'u')}];
}));

/** Opens a definition under the paragraph that uses its term, or closes it. */
function define(term, entry) {
  if (term.definition) {
    term.definition.remove();
    term.definition = undefined;
  } else {
    term.definition = html('div', {class: 'definition', role: 'note'},
      html('p', {}, html('strong', {}, typeset(entry[1]), '. '), withTerms(entry[2], new Set([entry]))));
    term.closest('p, ul, table').after(term.definition);
  }
  term.setAttribute('aria-expanded', term.definition !== undefined);
}

/** Each term that is not among the seen opens its definition. */
function withTerms(text, seen) {
  const {entries, pattern} = glossaries[shown.section];
  return splitting(text, pattern, form => {
    const entry = entries.get(form) ?? entries.get(form.slice(0, -1));
    return seen.has(entry) ? typeset(form) : seen.add(entry)
      && control({class: 'term', 'aria-expanded': false}, term => define(term, entry), typeset(form));
  }, typeset);
}

const nameOf = v => control({class: 'name', title: 'Find it in the drawing'}, () => find(v), names[v]);

const mentioned = sentence => [...sentence.matchAll(/@\{(\d+)\}/g)].map(([, v]) => Number(v));

/** A sentence as plain text, for where nothing can be pressed. */
const plainly = sentence => sentence.replace(/@\{(\d+)\}/g, (_, v) => names[v]);

/** Where the list that opens at an index is closed. */
function closing(sentence, from) {
  let depth = 0;
  return from + [...sentence.slice(from).matchAll(/@[[\]]/g)].find(([mark]) => (depth += mark === '@[' ? 1 : -1) === 0).index;
}

/** A sentence whose names find their vertices and whose lists open. With a set of the terms seen, the others open too. */
function told(sentence, seen) {
  const list = /@\[(\d+)\|/.exec(sentence);
  if (!list) {
    return splitting(sentence, /@\{(\d+)\}/, v => nameOf(Number(v)), text => seen ? withTerms(text, seen) : text);
  }
  const end = closing(sentence, list.index);
  const more = control({class: 'more'}, () => {
    const rest = html('span', {tabindex: -1}, ', ', told(sentence.slice(list.index + list[0].length, end), seen));
    more.parentNode.replaceWith(rest);
    rest.focus({preventScroll: true});
  }, `${list[1]} more`);
  return [told(sentence.slice(0, list.index), seen), html('span', {}, ' and ', more), told(sentence.slice(end + 2), seen)];
}
