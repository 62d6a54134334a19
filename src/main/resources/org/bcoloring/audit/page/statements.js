// Beside a step: each statement in the book's words, the values of its call, and what became of its clauses.

const FATES = {
  held: ['✓', 'held in this call'],
  false: ['✗', 'false in this call'],
  waived: ['waived', 'a bound on k, which is false here and is waived below the threshold'],
  idle: ['–', 'not reached in this call, or true only vacuously'],
};

/** Where the book has a statement. Only a page that is in the book links to it. */
function bookLink(mark, text) {
  return html('a', {href: `${data.book}go.html#${mark.replace(/\(.*/, '').replace(' ', '-').toLowerCase()}`}, text);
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

/** Without a fate, the counts of the whole run stand beside the clause. */
function clauseRow({kind, text, source, held, violated}, fate) {
  const code = linesOf(`${kind} ${text}`).map(line => html('code', {}, splitting(line, /(^\w+|\\\w+|<==>|==>|\.)/,
    part => part === '.' ? [html('wbr', {}), part] : html('b', {}, part), part => part)));
  const inAll = `In the whole run: held ${held} ×, false ${violated} ×.`;
  const [sign, meaning] = fate ? FATES[fate] : [violated > 0 ? `✗ ${violated}` : held > 0 ? `✓ ${held}` : '–', inAll];
  return html('div', {class: 'clause', title: `${source}\n${inAll}`}, html('div', {}, code),
    html('span', {class: fate ?? (violated > 0 ? 'false' : held > 0 ? 'held' : 'idle'), role: 'img', 'aria-label': meaning,
      title: meaning}, sign));
}

/** One line of a value. A set of vertices can be shown in the drawing. */
function valueLine(line) {
  const vertices = mentioned(line);
  return html('div', {}, told(line), vertices.length > 1 && /^(\S+ = )?\{[^↦]*$/.test(line)
    && [' ', control({class: 'more show', 'aria-label': 'Show this set in the drawing'}, () => showSet(vertices), 'show')]);
}

function valueTable(values) {
  const rows = values.filter(([, lines]) => lines.length > 0);
  return rows.length > 0 && html('table', {class: 'values'}, rows.map(([name, lines]) =>
    html('tr', {}, html('th', {scope: 'row'}, name), html('td', {}, lines.map(line => valueLine(data.phrases[line]))))));
}

/** A variable at its start keeps its case. The items of its list follow it after tabs. */
function claimOf(mark, claim, isOneOfSeveral, seen) {
  return claim.replace(/^(a(?= )|[a-z](?=[a-z]))/, letter => letter.toUpperCase()).split('\t').map((part, i) =>
    html('p', {class: i > 0 ? 'claim item' : 'claim'}, i === 0 && isOneOfSeveral && html('strong', {}, `${mark}. `),
      withTerms(part, seen)));
}

function statement({member, values, fates}, position) {
  const {marks, clauses} = data.members[member];
  const seen = new Set();
  return html('details', position === 0 ? {open: ''} : {},
    html('summary', {}, marks.map(([mark, summary]) => [html('strong', {}, `${mark}. `), typeset(`${summary} `)])),
    marks.map(([mark, , claim]) => claimOf(mark, claim, marks.length > 1, seen)),
    data.book !== undefined && html('p', {class: 'book'}, marks.map(([mark]) => [bookLink(mark, `${mark} in the book`), ' '])),
    clauses.length > 0 && html('h3', {}, fates ? 'This call of ' : 'All calls of ', html('code', {}, member)),
    fates !== undefined && valueTable([['with', shown.step.setting], ...Object.entries(values)]),
    clauses.map((clause, i) => clauseRow(clause, fates?.[i])),
    fates?.includes('idle') === true && html('p', {class: 'key'}, `– ${FATES.idle[1]}`));
}

function violationBox(lines, advice = []) {
  return lines.length > 0 && html('div', {class: 'violation'}, lines.map(line => html('p', {}, told(line))),
    advice.map(line => html('p', {class: 'advice'}, line)));
}

/** The last step sums up the run. */
function outcome(statements) {
  return [html('p', {class: data.violation.length > 0 ? 'false' : data.gaveWay ? 'waived' : 'held'}, data.outcome),
    violationBox(data.violation, data.advice),
    statements,
    html('table', {class: 'checks'}, html('tr', {}, html('th', {}, 'Statement'), html('th', {}, 'Evaluations')),
      data.checks.map(([mark, summary, count]) => html('tr', {title: summary},
        html('td', {}, data.book === undefined ? mark : bookLink(mark, mark)), html('td', {}, count))))];
}
