/** Random regexes as `{ source, example }`. The example fits unless an assertion is in its way. */
import fc from 'fast-check'

/** Each atom with a character it accepts. */
const ATOMS = {
  a: 'a',
  b: 'b',
  1: '1',
  '-': '-',
  é: 'é',
  '😀': '😀',
  '.': '😁',
  '\\.': '.',
  '\\/': '/',
  '\\)': ')',
  '\\\\': '\\',
  '\\n': '\n',
  '\\cI': '\t',
  '\\x41': 'A',
  '\\u00e9': 'é',
  '\\u{1F600}': '😀',
  '\\ud83d\\ude01': '😁',
  '\\d': '9',
  '\\D': 'é',
  '\\w': '_',
  '\\W': '😀',
  '\\s': '\u2028',
  '\\S': 'b',
  '\\p{Ll}': 'é',
  '\\P{Ll}': 'A',
  '[ab]': 'b',
  '[^a]': '\n',
  '[a-z]': 'z',
  '[-a]': '-',
  '[\\d_-]': '_',
  '[^\\W1]': 'a',
  '[)(\\]]': ']',
  '[\\b]': '\b',
  '[^]': '\r',
  '[z-😀]': '\uffff',
}

/** Each quantifier with a count it accepts. */
const QUANTIFIERS = {
  '?': 0,
  '??': 1,
  '*': 2,
  '*?': 0,
  '+': 3,
  '+?': 1,
  '{0}': 0,
  '{2}': 2,
  '{2,}': 3,
  '{0,2}': 2,
  '{1,3}?': 3,
}

const entryOf = (table) => fc.constantFrom(...Object.entries(table))
const atom = entryOf(ATOMS).map(([source, example]) => ({ source, example }))
const assertion = fc
  .constantFrom('\\b', '\\B', '^', '$', '')
  .map((source) => ({ source, example: '' }))
const join = (items, key, separator = '') => items.map((item) => item[key]).join(separator)

function expression(depth) {
  const unit = depth === 0 ? atom : fc.oneof(atom, atom, groupOf(expression(depth - 1)))
  const repeated = fc.tuple(unit, entryOf(QUANTIFIERS)).map(([item, [quantifier, count]]) => ({
    source: item.source + quantifier,
    example: item.example.repeat(count),
  }))
  const term = fc.oneof({ weight: 4, arbitrary: fc.oneof(unit, repeated) }, assertion)
  const sequence = fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map((terms) => ({ source: join(terms, 'source'), example: join(terms, 'example') }))
  return fc
    .tuple(fc.array(sequence, { minLength: 1, maxLength: 2 }), fc.nat(1))
    .map(([choices, i]) => ({ ...choices.at(-i), source: join(choices, 'source', '|') }))
}

function groupOf(inner) {
  return fc
    .tuple(fc.constantFrom('(', '(?:'), inner)
    .map(([open, { source, example }]) => ({ source: `${open}${source})`, example }))
}

export const regexes = fc.noBias(expression(2))

export const CHARACTERS = [...new Set(Object.values(ATOMS))]
