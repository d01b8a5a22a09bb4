// The panel of the cell that the address names. Extras.java describes the data that it computes.
'use strict';

const EXTRAS = readData('extras');
const FILL_IN = 'codewright export . --to html';

const BOUND_NAMES = {
  'gilbert-varshamov': 'Gilbert–Varshamov', 'hamming': 'Hamming (sphere packing)',
  'johnson-refined': 'Johnson, refined', 'delsarte': 'Delsarte’s linear program', 'packing': 'Johnson (packing)', 'overlap': 'Johnson (overlap)',
};
const TRUST = {
  certificate: 'Every step is checked in exact arithmetic.',
  exhaustive: 'It rests on the record of a complete search, which verify --replay runs again.',
  solver: 'It rests on a solver’s word alone, which cannot be checked.',
};

function cellOf(id) {
  const [lower, upper, code, proof, published, certificate, linear] = TABLE.cells[id];
  return {id, ...parameters(id), lower, upper, code, proof, published, certificate, linear};
}

function cellName({q, n, d, w, k}) {
  const subscript = q > 2 ? '_' + q : '';
  return k ? `d${subscript}[${n},${k}]` : `A${subscript}(${n},${d}${w === undefined ? '' : ',' + w})`;
}

function statement(cell) {
  return cell.lower === cell.upper
    ? `${cellName(cell)} = ${cell.lower}` : `${cell.lower} ≤ ${cellName(cell)} ≤ ${cell.upper}`;
}

function standing(cell) {
  const tags = [el('span', {class: 'tag'}, cell.lower === cell.upper ? 'exact' : 'open')];
  if (cell.k ? isPerfect(cell, BigInt(cell.q) ** BigInt(cell.k), Number(cell.lower))
    : isPerfect(cell, BigInt(cell.lower), cell.d)) tags.push(el('span', {class: 'tag'}, '◆ perfect'));
  if (cell.published.length === 0) return [...tags, el('span', {class: 'tag'}, 'no published value')];
  const date = TABLE.sources[cell.published[2]].split('|')[1];
  for (const [side, ours, theirs, sign, mark] of [
    ['lower', cell.lower, cell.published[0], 1n, '▼'], ['upper', cell.upper, cell.published[1], -1n, '▽']]) {
    if (theirs === '') continue;
    const lead = sign * (BigInt(ours) - BigInt(theirs));
    tags.push(
      lead > 0n ? el('span', {class: 'tag beats'}, `★ ${side} bound beats ${theirs}, in the table of ${date}`)
        : lead < 0n ? el('span', {class: 'tag weak'}, `${mark} ${side} bound trails the published ${theirs}`)
          : el('span', {class: 'tag'}, `= ${side} bound as published`));
  }
  return tags;
}

/** Name and value. For a linear cell, the value is the last distance at which a bound allows k. */
function textbookBounds(cell) {
  const known = Object.entries(EXTRAS.bounds[cell.k ? `q${cell.q}-n${cell.n}` : cell.id] ?? {});
  return known.filter(([name]) => name !== 'partial').flatMap(([name, values]) => {
    if (!cell.k) return [[name, values]];
    const dimensions = values.split(' ');
    if (name === 'gilbert-varshamov') {
      return [[name, dimensions.findLastIndex(k => k !== '-' && k >= cell.k) + 1]];
    }
    const first = dimensions.findIndex(k => k !== '-' && k < cell.k);
    return first >= 0 ? [[name, first]] : dimensions.includes('-') ? [] : [[name, cell.n]];
  });
}

function boundsView(cell) {
  const row = (name, lower, upper, kind = '') =>
    el('tr', {class: kind}, el('th', {}, name), el('td', {}, lower), el('td', {}, upper));
  const rows = textbookBounds(cell).map(([name, value]) => {
    const label = BOUND_NAMES[name] ?? name[0].toUpperCase() + name.slice(1);
    return name === 'gilbert-varshamov' ? row(label, value, '') : row(label, '', value);
  });
  const [source, date] = TABLE.sources[cell.published[2]]?.split('|') ?? [];
  const entry = EXTRAS.bounds[cell.k ? `q${cell.q}-n${cell.n}` : cell.id];
  return [
    el('table', {class: 'facts numbers'},
      el('thead', {}, el('tr', {}, el('th', {}), el('th', {}, 'lower'), el('th', {}, 'upper'))),
      row('This table', cell.lower, cell.upper, 'ours'),
      source && row(`Published (${date})`, cell.published[0], cell.published[1]),
      cell.linear && row('Best linear code here',
        String(BigInt(cell.q) ** BigInt(codeParameters(cell.linear[0]).k)), ''),
      rows),
    source && el('p', {class: 'soft'}, `Published values are for comparison only: ${source}.`),
    (!entry || entry.partial) && notComputed('The slower bounds are')];
}

function notComputed(subject) {
  return el('p', {class: 'soft'}, `${subject} not on this page yet. In the table’s folder, `,
    el('code', {}, FILL_IN), ' adds what is missing.');
}

/** G = (I | P) and H = (-P^T | I), with the columns where the code has them. */
function unpackMatrices({q, n}, packed) {
  const bytes = atob(packed);
  let position = 0;
  const read = bits => {
    let value = 0;
    for (let i = 0; i < bits; i++, position++) {
      value |= (bytes.charCodeAt(position >> 3) >> (position & 7) & 1) << i;
    }
    return value;
  };
  const information = [], checks = [];
  for (let i = 0; i < n; i++) (read(1) ? information : checks).push(i);
  let p = 2;
  while (q % p) p++;
  const negate = s => s && (p - s % p) % p + p * negate(Math.floor(s / p));
  const unit = at => Array.from({length: n}, (_, i) => Number(i === at));
  const g = information.map(unit), h = checks.map(unit);
  information.forEach((column, i) => checks.forEach((check, j) => {
    g[i][check] = read(32 - Math.clz32(q - 1));
    h[j][column] = negate(g[i][check]);
  }));
  return [g, h].map(rows => rows.map(row => row.join(q > 10 ? ' ' : '')));
}

function matricesView(reference) {
  const packed = EXTRAS.matrices[reference];
  if (!packed) return notComputed('G and H are');
  const [g, h] = unpackMatrices(codeParameters(reference), packed);
  return [matrixView('Generator matrix G, in systematic form', g), matrixView('Parity-check matrix H', h)];
}

function codeView(cell) {
  const [counts, sample] = (EXTRAS.distances[cell.code] ?? '').split('~');
  const isLinear = codeParameters(cell.code).k !== undefined;
  const words = EXTRAS.words[cell.code];
  return [
    el('h3', {}, 'Distance distribution of the code'),
    counts ? distributionView(counts.split(' ').map(count => count || '0'))
      : cell.code in EXTRAS.distances
        ? el('p', {class: 'soft'}, 'It takes too long for this page; codewright analyze computes it.')
        : notComputed('It is'),
    sample && el('p', {class: 'soft'}, `An estimate: the average as seen from ${sample} of the words.`),
    isLinear ? [el('h3', {}, 'The ', shape(cell.code), ' code'), matricesView(cell.code)]
      : words && [el('h3', {}, 'The code'), matrixView(`Its ${codeParameters(cell.code).m} words`, words.split(','))],
    cell.linear && cell.linear[0] !== cell.code
      && [el('h3', {}, 'The best linear code here, ', shape(cell.linear[0])), matricesView(cell.linear[0])]];
}

function filesView(cell) {
  const link = (label, reference) => {
    const path = reference.replace(/#.*/, '');
    const href = './' + path.split('/').map(encodeURIComponent).join('/');
    return el('tr', {}, el('th', {}, label), el('td', {}, el('a', {href}, path), reference.slice(path.length)));
  };
  return el('table', {class: 'facts'},
    link('Code', 'codes/' + cell.code), link('Proof', cell.certificate),
    cell.linear && [link('G', cell.linear[1]), link('H', cell.linear[2])], link('Table', 'table.csv'));
}

function commandsView(cell) {
  const command = (purpose, line) =>
    [el('h4', {}, purpose), el('div', {class: 'command'}, el('code', {}, line), copyButton(line))];
  const question = (cell.q > 2 ? `--q ${cell.q} ` : '') + (cell.k ? `--linear --n ${cell.n} --k ${cell.k}`
    : `--n ${cell.n} --d ${cell.d}` + (cell.w === undefined ? '' : ` --w ${cell.w}`));
  const starts = origins(cell.code);
  const seed = starts.find(step => step[0] === 'search')?.[1][1];
  const form = codeParameters(cell.code).k === undefined ? 'words' : 'generator';
  return [
    command('Rebuild this very code, in the table’s folder',
      `codewright export ${shellWord('codes/' + cell.code)} --to ${form}`),
    command('Check both bounds again, in the table’s folder',
      'codewright verify .' + (reason(cell.proof).restsOn === 'exhaustive' ? ' --replay' : '')),
    TABLE.codes[cell.code][0] === 'construct' && command('Construct the code', constructCommand(starts[0][1])),
    command('Search from nothing; a hard cell needs a longer --time-limit',
      `codewright search ${question} --fresh` + (seed ? ` --seed ${shellWord(seed)}` : ''))];
}

function cellView(cell) {
  const next = Number(cell.upper) + 1;
  return [
    el('header', {}, el('h2', {}, typeset(statement(cell))), el('button', {click: closeCell}, 'Close')),
    el('div', {}, standing(cell)),
    el('h3', {}, `Lower bound: a code of ${cell.k ? 'distance ' + cell.lower : cell.lower + (cell.lower === '1' ? ' word' : ' words')}`),
    codeChain(cell.code),
    el('h3', {}, cell.k ? `Upper bound: there is no [${cell.n},${cell.k},${next}] code`
      : `Upper bound: no code has more than ${cell.upper}`),
    proofChain(cell.proof),
    el('p', {class: 'soft'}, cell.k && 'B(n,d) is the most words in a linear code. ', TRUST[reason(cell.proof).restsOn]),
    el('h3', {}, 'All bounds side by side'), boundsView(cell),
    codeView(cell),
    el('h3', {}, 'Files'), filesView(cell),
    el('h3', {}, 'Commands'), commandsView(cell)];
}

function closeCell() {
  const link = document.querySelector('.grid [aria-current]');
  location.hash = '#/';
  link?.focus({preventScroll: true});
}

function showCell() {
  const id = location.hash.slice(1);
  const panel = document.getElementById('cell');
  const known = Object.hasOwn(TABLE.cells, id);
  document.querySelector('.grid [aria-current]')?.removeAttribute('aria-current');
  document.body.classList.toggle('chosen', known);
  panel.hidden = !known;
  panel.replaceChildren(...(known ? el('div', {}, cellView(cellOf(id))).childNodes : []));
  if (known) {
    const link = document.querySelector(`.grid a[href="#${id}"]`);
    link.setAttribute('aria-current', 'true');
    link.scrollIntoView({block: 'nearest', inline: 'nearest'});
    panel.scrollTop = 0;
    panel.focus({preventScroll: true});
  }
}

addEventListener('hashchange', showCell);
addEventListener('keydown', event => event.key === 'Escape' && document.body.matches('.chosen') && closeCell());
addEventListener('DOMContentLoaded', showCell);

document.addEventListener('mouseover', event => {
  const link = event.target.closest?.('.grid a:not([title])');
  if (link) {
    const cell = cellOf(link.hash.slice(1));
    link.title = [statement(cell), ...standing(cell).slice(1).map(tag => tag.textContent)].join('\n');
  }
});

for (const button of document.querySelectorAll('.counts button')) {
  button.addEventListener('click', () => {
    const main = document.querySelector('main');
    main.dataset.only = main.dataset.only === button.value ? '' : button.value;
    for (const other of button.parentNode.children) {
      other.setAttribute('aria-pressed', other.value !== '' && other.value === main.dataset.only);
    }
  });
}
