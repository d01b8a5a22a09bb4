// The evidence for the two bounds of a cell, step by step. Chains.java describes the data.
'use strict';

const TABLE = readData('table');

/** The parameters in a name such as q2-n10-d3, q2-n12-d4-w6 or q2-n7.json#k4. */
function parameters(name) {
  const found = {};
  for (const [, letter, value] of name.matchAll(/(?:^|[-#])([qndwkm])(\d+)(?=$|[-.])/g)) {
    found[letter] ??= letter === 'm' ? value : Number(value);
  }
  return found;
}

function codeParameters(reference) {
  return parameters(reference.replace(/-\w+$/, ''));
}

function shape(reference) {
  const {q, n, k, m} = codeParameters(reference);
  return [k === undefined ? `(${n},${m ?? 'M'})` : `[${n},${k}]`, q > 2 && el('sub', {}, q)];
}

/** A name such as A_3(6,3) or 2^12, in type. */
function typeset(text) {
  return text.split(/([_^]\d+)/).map((part, i) =>
    i % 2 ? el(part[0] === '_' ? 'sub' : 'sup', {}, part.slice(1)) : part);
}

function shellWord(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function constructCommand(words) {
  return 'codewright construct ' + words.map(shellWord).join(' ');
}

/** One step to a line. Where the chain forks, each branch unfolds on request. */
function chainView(start, describe, supports) {
  const list = el('ol', {class: 'chain'});
  for (let step = start; step !== undefined;) {
    const next = supports(step);
    const item = el('li', {}, describe(step));
    if (next.length > 1) {
      const branches = el('details', {}, el('summary', {}, `${next.length} branches`));
      const unfold = () => {
        if (branches.children.length === 1) {
          branches.append(...next.map(branch => chainView(branch, describe, supports)));
        }
      };
      branches.addEventListener('toggle', unfold);
      item.append(branches);
    }
    list.append(item);
    step = next.length === 1 ? next[0] : undefined;
  }
  return list;
}

function positions(numbers) {
  return (numbers.length === 1 ? 'position ' : 'positions ') + numbers.map(i => i + 1).join(', ');
}

const OPERATIONS = {
  'shorten': numbers => 'by shortening at ' + positions(numbers.filter((_, i) => i % 2 === 0)),
  'puncture': numbers => 'by puncturing at ' + positions(numbers),
  'extend': () => 'by adding a check symbol to',
  'pad': numbers => `by appending ${numbers.length} fixed symbol${numbers.length > 1 ? 's' : ''} to`,
  'dual': () => 'as the dual of',
  'subcode': () => 'as a subcode of',
  'direct-sum': () => 'as the direct sum of',
  'plotkin-sum': () => 'by the (u | u + v) construction from',
  'construction-x': () => 'by Construction X from',
  'juxtapose': () => 'by juxtaposing',
  'concatenate': () => 'by concatenating',
  'union': () => 'as the union of',
  'partitioning': () => 'by the partitioning construction from',
  'translate': () => 'as a translate of',
  'shell': numbers => `as the words of weight ${numbers[0]} in`,
};

function describeCode(reference) {
  const [kind, details, ...parents] = TABLE.codes[reference];
  const name = el('b', {}, shape(reference));
  if (kind === 'construct') return [name, ' from ', el('code', {}, constructCommand(details))];
  if (kind === 'search') return [name, ` found by the ${details[0]} search, seed ${details[1]}: ${details[2]}`];
  if (kind === 'supplied') return [name, ` supplied as the file ${details}`];
  const phrase = OPERATIONS[kind]?.(details.split(' ').map(Number)) ?? `by ${kind} from`;
  const named = parents.slice(0, 4).map((parent, i) => [i > 0 && ', ', shape(parent)]);
  return [name, ` ${phrase}${/\d$/.test(phrase) ? ' of' : ''} `, named, parents.length > 4 && ', …'];
}

function codeChain(reference) {
  return chainView(reference, describeCode, step => TABLE.codes[step].slice(2));
}

/** The constructions and searches from which a code is derived. */
function origins(reference) {
  const seen = new Set([reference]);
  for (const step of seen) TABLE.codes[step].slice(2).forEach(parent => seen.add(parent));
  return [...seen].map(step => TABLE.codes[step]).filter(step => step.length === 2);
}

function reason(proof) {
  const [kind, restsOn, rule, text] = TABLE.reasons[TABLE.proofs[proof][2]].split('|');
  return {kind, restsOn, rule, text};
}

function describeProof(proof) {
  const [cell, bound] = TABLE.proofs[proof];
  const {kind, text} = reason(proof);
  const [, q = 2, n, d, w] = /^A(?:_(\d+))?\((\d+),(\d+)(?:,(\d+))?\)$/.exec(cell) ?? [];
  const id = `q${q}-n${n}-d${d}` + (w ? `-w${w}` : '');
  const claim = el('b', {}, typeset(`${cell} ≤ ${bound}`));
  return [id in TABLE.cells && '#' + id !== location.hash ? el('a', {href: '#' + id}, claim) : claim,
    ` ${text} `, el('span', {class: kind === 'solver' ? 'tag weak' : 'tag'}, kind)];
}

function proofChain(proof) {
  return chainView(proof, describeProof, step => TABLE.proofs[step].slice(3));
}
