// What the page of a table and the page of a code share. Data becomes text nodes, never markup.
'use strict';

const SVG_TAGS = new Set(['svg', 'line', 'rect', 'path', 'circle', 'text', 'title']);

function el(tag, attributes, ...children) {
  const node = SVG_TAGS.has(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) node.append(child);
  }
  return node;
}

function readData(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

/** The logarithm to base 10 of an integer of any size. */
function log10(integer) {
  const digits = String(integer);
  return digits.length + Math.log10(Number('0.' + digits.slice(0, 15)));
}

function superscript(number) {
  return String(number).replace(/./g, c => c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[c]);
}

function copyButton(text) {
  const click = async event => {
    const button = event.target;
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(button.closest('div').querySelector('pre, code'));
      button.textContent = 'Selected';
    }
  };
  return el('button', {click}, 'Copy');
}

/** Rows of symbols, with the zeros faint so that the pattern shows. */
function matrixView(title, rows) {
  const text = rows.join('\n');
  const runs = text.includes(' ') ? [text] : text.split(/(0+)/);
  return el('div', {},
    el('h4', {}, title, rows.length > 0 && copyButton(text + '\n')),
    rows.length === 0
      ? el('p', {class: 'soft'}, 'It has no rows.')
      : el('pre', {class: 'matrix', tabindex: 0}, runs.map((run, i) => i % 2 ? el('i', {}, run) : run)));
}

/** Round values that span a range, about so many of them, and never closer than the least step. */
function ticks(low, high, count, least) {
  const rough = Math.max(least, (high - low) / count);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, 5, 10].find(factor => unit * factor >= rough);
  const values = [];
  for (let i = Math.ceil(low / step); i * step <= high + 1e-9; i++) values.push(i * step);
  return values;
}

/** Axes, with the maps x and y from values to the picture. */
function chart({title, xName, xRange: [x0, x1], yRange: [y0, y1], yLabel, yStep = 1, height = 220}) {
  const width = innerWidth < 500 ? 370 : 500;
  const x = value => 46 + (width - 62) * (value - x0) / (x1 - x0);
  const y = value => height - 36 - (height - 48) * (value - y0) / (y1 - y0);
  const svg = el('svg', {viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': title},
    ticks(y0, y1, 6, yStep).map(value => [
      el('line', {class: 'rule', x1: x(x0), x2: x(x1), y1: y(value), y2: y(value)}),
      el('text', {x: 40, y: y(value) + 4, 'text-anchor': 'end'}, yLabel(value))]),
    ticks(x0, x1, 10, 1).map(value =>
      el('text', {x: x(value), y: height - 20, 'text-anchor': 'middle'}, String(value))),
    el('text', {x: x((x0 + x1) / 2), y: height - 4, 'text-anchor': 'middle'}, xName));
  return {svg, x, y};
}

/** The counts are exact integers or fractions, by distance. The scale is logarithmic. */
function distributionView(counts) {
  const bars = counts.map((count, distance) => {
    const [top, bottom = 1] = count.split('/');
    return {distance, count, height: log10(top) - log10(bottom)};
  }).filter(bar => bar.count !== '0');
  const floor = bars.reduce((least, bar) => Math.min(least, bar.height), 0) - 0.3;
  const ceiling = Math.ceil(bars.reduce((most, bar) => Math.max(most, bar.height), 1));
  const {svg, x, y} = chart({
    title: 'The distance distribution', xName: 'distance', height: 190,
    xRange: [-0.7, counts.length - 0.3], yRange: [floor, ceiling],
    yLabel: power => power >= 0 && power < 4 ? String(10 ** power) : '10' + superscript(power)});
  const half = Math.max(0.4, Math.min(12, 0.4 * (x(1) - x(0))));
  for (const {distance, count, height} of bars) {
    svg.append(el('rect',
      {class: 'bar', x: x(distance) - half, width: 2 * half, y: y(height), height: y(floor) - y(height)},
      el('title', {}, `${count} at distance ${distance}`)));
  }
  return [svg, el('details', {}, el('summary', {}, 'The numbers'),
    el('table', {class: 'facts numbers'},
      bars.map(bar => el('tr', {}, el('th', {}, 'A', el('sub', {}, bar.distance)), el('td', {}, bar.count)))))];
}
