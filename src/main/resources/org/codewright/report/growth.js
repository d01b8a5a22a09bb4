// The best size against the Hamming bound as n grows. Sizes are exact; only the drawing rounds.
'use strict';

function binomial(n, k) {
  let value = BigInt(k >= 0 && k <= n);
  for (let i = 0; i < k && value; i++) value = value * BigInt(n - i) / BigInt(i + 1);
  return value;
}

/** The words of the space and of one sphere. With a weight, only words of that weight count. */
function packing({q, n, w}, d) {
  let sphere = 0n;
  if (w !== undefined) {
    for (let i = 0; 4 * i < d; i++) sphere += binomial(w, i) * binomial(n - w, i);
    return [binomial(n, w), sphere];
  }
  for (let i = 0; 2 * i < d; i++) sphere += binomial(n, i) * BigInt(q - 1) ** BigInt(i);
  return [BigInt(q) ** BigInt(n), sphere];
}

function isPerfect(cell, size, d) {
  const [space, sphere] = packing(cell, d);
  return cell.w === undefined && size * sphere === space;
}

/** A binary code of even distance is one of odd distance with a parity bit, whose bound is better. */
function isExtended({q, w}, d) {
  return q === 2 && w === undefined && d % 2 === 0;
}

/** The points of each series by its name. A linear table has a series for each distance. */
function growthSeries() {
  const series = new Map();
  const point = (cell, d) => {
    const name = `q = ${cell.q}, d = ${d}` + (cell.w === undefined ? '' : `, w = ${cell.w}`);
    if (!series.has(name)) series.set(name, {q: cell.q, w: cell.w, d, points: new Map()});
    const points = series.get(name).points;
    return points.get(cell.n) ?? points.set(cell.n, {n: cell.n}).get(cell.n);
  };
  for (const cell of Object.keys(TABLE.cells).map(cellOf)) {
    if (!cell.k) {
      Object.assign(point(cell, cell.d), {id: cell.id, lower: BigInt(cell.lower), upper: BigInt(cell.upper)});
      continue;
    }
    // Cells come by increasing k, so the last one that reaches a distance stands.
    const size = BigInt(cell.q) ** BigInt(cell.k);
    for (let d = 1; d <= cell.upper; d++) {
      Object.assign(point(cell, d), {upper: size}, d <= cell.lower && {id: cell.id, lower: size});
    }
  }
  return [...series].sort(([, a], [, b]) => a.q - b.q || a.d - b.d || (a.w ?? -1) - (b.w ?? -1));
}

function growthView(series) {
  const {q, w, d} = series;
  const extended = isExtended(series, d);
  const points = [...series.points.values()].filter(p => p.id).sort((a, b) => a.n - b.n).map(p => {
    const cell = {q, w, n: extended ? p.n - 1 : p.n};
    const [space, sphere] = packing(cell, extended ? d - 1 : d);
    const lg = value => log10(value) / Math.log10(q);
    return {...p, size: p.lower, perfect: isPerfect(cell, p.lower, extended ? d - 1 : d),
      lower: lg(p.lower), upper: lg(p.upper), limit: lg(space) - lg(sphere)};
  });
  if (points.length === 0) return [];
  const plot = (title, axis, value) => {
    const {svg, x, y} = chart({
      title, xName: 'length n', xRange: [points[0].n - 0.5, points.at(-1).n + 0.5], height: 270, ...axis});
    for (const [kind, field] of [['limit', 'limit'], ['upper', 'upper'], ['ours', 'lower']]) {
      const path = points.map(p => `${x(p.n).toFixed(1)} ${y(value(p, field)).toFixed(1)}`);
      svg.append(el('path', {class: kind, d: 'M' + path.join('L')}));
    }
    for (const p of points) {
      const [cx, cy] = [x(p.n), y(value(p, 'lower'))];
      const mark = p.perfect
        ? el('path', {class: 'perfect', d: `M${cx} ${cy - 8}l8 8l-8 8l-8 -8z`})
        : el('circle', {class: 'bar', cx, cy, r: points.length > 40 ? 2.2 : 3.2});
      mark.append(el('title', {}, `n = ${p.n}: ${p.size} words` + (p.perfect ? ', perfect' : '')));
      mark.addEventListener('click', () => location.hash = p.id);
      mark.style.cursor = 'pointer';
      svg.append(mark);
    }
    return el('figure', {}, el('figcaption', {}, title), svg);
  };
  const top = Math.max(1, Math.ceil(Math.max(...points.map(p => Math.max(p.limit, p.upper)))));
  const bound = w === undefined ? 'the Hamming bound' : 'the sphere-packing bound among words of weight w';
  const sample = (kind, path) => el('svg', {viewBox: '0 0 30 14', style: 'width:30px'}, el('path', {class: kind, d: path}));
  return [
    el('ul', {class: 'legend'},
      el('li', {}, sample('ours', 'M0 7H30'), 'best code'),
      el('li', {}, sample('upper', 'M0 7H30'), 'best upper bound'),
      el('li', {}, sample('limit', 'M0 7H30'), bound + (extended ? ' at n − 1, d − 1' : '')),
      w === undefined && el('li', {}, sample('perfect', 'M15 0l7 7l-7 7l-7 -7z'), extended ? 'perfect, with a parity bit' : 'perfect')),
    el('div', {class: 'figures'},
      plot('Words', {yRange: [0, top], yLabel: k => q + superscript(k)}, (p, field) => p[field]),
      plot('As a share of ' + bound, {yRange: [0, 100], yLabel: share => share + '%'},
        (p, field) => Math.min(100, 100 * q ** (p[field] - p.limit))))];
}

{
  const all = growthSeries();
  const longest = Math.max(...all.map(([, series]) => series.d > 2 ? series.points.size : 0));
  const choice = el('select', {'aria-label': 'Which codes'}, all.map(([name]) => el('option', {}, name)));
  choice.selectedIndex = Math.max(0, all.findIndex(([, series]) => series.d > 2 && series.points.size === longest));
  const plots = el('div', {});
  const draw = () => plots.replaceChildren(...growthView(all[choice.selectedIndex][1]));
  choice.addEventListener('change', draw);
  document.getElementById('growth').append(all.length > 1 ? choice : '', plots);
  draw();
}
