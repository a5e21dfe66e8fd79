/**
 * Random tables with requests aimed at them: `{ options, routes, requests }`.
 *
 * Independent random patterns rarely overlap and random targets rarely match. So a table's routes
 * draw on one small pool of segments, and a target is a form of one route, filled in and disguised.
 */
import fc from 'fast-check'
import { formsOf, print, SLASH } from './patterns.ts'

export const pick = (...values) => fc.constantFrom(...values)
export const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))
export const rarely = (arbitrary, usual) => weighted([4, fc.constant(usual)], [1, arbitrary])
export const list = (arbitrary, minLength, maxLength) =>
  fc.array(arbitrary, { minLength, maxLength, size: 'max' })
export const index = fc.noBias(fc.nat(9999))
export const cycle = (values, i) => values[i % values.length]

// Labels on both sides of one and two 16-byte blocks, which differ only late.
const LONG = 'abcdefghijklmnopqrstuvwxyz0123456789'
const LONG_WORDS = [14, 15, 16, 17, 31, 32, 33].flatMap((length) => [
  LONG.slice(0, length),
  `${LONG.slice(0, length - 1)}_`,
])
// U+012F and U+013F have the low bytes of '/' and '?'; the rest change oddly with case.
const WIDE_WORDS = ['é', 'É', 'į', 'Ŀ', 'ß', 'ẞ', 'İ', 'ı', 'ſ', '\u212a', 'Σς', '😀', '𐐀', '😁a']
const ODD_WORDS = [
  '%',
  '%41',
  'a b',
  ':',
  '*',
  '?',
  '#',
  '(a)',
  '{',
  '\\',
  '+;',
  '@[`',
  '.a',
  '...',
]

const word = weighted(
  [8, pick('a', 'b', 'ab', 'abc', 'A', 'k', 's', 'i', '1', '12', 'a-b', 'a.b')],
  [2, pick(...LONG_WORDS)],
  [2, pick(...WIDE_WORDS)],
  [1, pick(...ODD_WORDS)],
)
const value = weighted(
  [8, word],
  [3, list(fc.oneof(word, pick('-', '.', '/')), 2, 4).map((words) => words.join(''))],
  [1, pick('', '.', '..', '\n', '\0', '\x7f', '\x80', '\ud83d', '\ude00')],
)

/** Each regex with some values that fit it. */
const REGEXES = {
  '\\d+': ['1', '12', '012345678901234567'],
  '^\\d+$': ['1', '12'],
  '[a-z]+': ['a', 'ab', 'abc'],
  '\\w+': ['a', '12', 'A'],
  'a|ab|1': ['a', 'ab', '1'],
  '.{1,2}': ['a', '😀😀', '/'],
  '[^.]*': ['a-b', 'é', 'a/b'],
  '\\w+(-\\w+)*': ['a-b', 'a-1-b'],
}

// Patterns

const slash = { text: '/' }
const text = word.map((text) => ({ text }))
const separator = pick('-', '.', '-', '.', '.a', '--', 'é').map((text) => ({ text }))
const param = fc.record({
  param: fc.constant('unnamed'),
  regex: weighted([2, fc.constant(undefined)], [1, pick(...Object.keys(REGEXES))]),
})
const wildcard = weighted(
  [5, pick({ wildcard: '*' }, { wildcard: 'rest' })],
  [1, pick({ wildcard: 'rest', regex: '[^.]*' }, { wildcard: '*', regex: '\\w+' })],
)
const optional = param.map((part) => ({ ...part, optional: true }))
const group = (parts) => fc.record({ group: parts, optional: fc.boolean() })
const segmentOf = (...parts) => fc.tuple(fc.constant(slash), ...parts)
const suffix = group(fc.tuple(separator, param))
const basicSegment = fc.oneof(segmentOf(text), segmentOf(param))
const nestedGroup = fc.tuple(basicSegment, group(basicSegment)).map((parts) => parts.flat())

const segment = weighted(
  [12, segmentOf(text)],
  [8, segmentOf(param)],
  [1, segmentOf()],
  [2, segmentOf(text, param)],
  [2, segmentOf(param, fc.oneof(text, separator))],
  [3, segmentOf(param, separator, param)],
  [1, segmentOf(param, param)],
  [1, segmentOf(param, separator, optional, separator, param)],
  [2, segmentOf(optional)],
  [1, segmentOf(text, optional)],
  [1, segmentOf(fc.oneof(param, text), suffix)],
  [2, fc.tuple(group(fc.oneof(basicSegment, nestedGroup)))],
  [3, segmentOf(wildcard)],
  [1, segmentOf(text, wildcard)],
  [1, segmentOf(wildcard, fc.oneof(separator, suffix, param))],
)

/** Joins segments, keeping only the first that has a wildcard, and names the parameters. */
function patternOf(segments, prefix) {
  const hasWildcard = (parts) => parts.some((part) => part.wildcard)
  const first = segments.findIndex(hasWildcard)
  let count = 0
  const named = (part) => {
    if (part.group) return { ...part, group: part.group.map(named) }
    return part.param ? { ...part, param: `${prefix}${count++}` } : part
  }
  return segments
    .filter((parts, i) => i === first || !hasWildcard(parts))
    .flat()
    .map(named)
}

const methods = weighted([5, pick('GET')], [3, pick('POST', 'HEAD', '*', ['GET', 'POST'])])
const routePlan = fc.record({
  method: methods,
  picks: list(index, 1, 4),
  prefix: pick('p', 'q'),
  whole: weighted([40, fc.constant(undefined)], [1, fc.tuple(wildcard)]),
})

function routeOf({ method, picks, prefix, whole }, pool) {
  const segments = picks.map((i) => cycle(pool, i))
  const parts = whole ?? patternOf(segments, prefix)
  const { wildcard, regex } = parts.find((part) => part.wildcard) ?? {}
  return { method, parts, pattern: print(parts), where: regex && { [wildcard]: new RegExp(regex) } }
}

// Targets

const toEscapes = (char) =>
  [...new TextEncoder().encode(char)]
    .map((byte) => `%${byte.toString(16).padStart(2, '0')}`)
    .join('')

/** Ways to write one character of a segment. */
const SPELLINGS = {
  raw: (char) => ('/?#%'.includes(char) ? encodeURIComponent(char) : char),
  browser: (char) => (char.isWellFormed() ? encodeURIComponent(char) : char),
  escaped: (char) => (char.isWellFormed() ? toEscapes(char) : char),
  upper: (char) => SPELLINGS.raw(char.toUpperCase()),
  lower: (char) => SPELLINGS.browser(char.toLowerCase()),
}

const DETOURS = ['/', '/.', '/..', '/x/..', '/%2e', '/x/.%2E', '//..', '/%/..', '/a']
const JUNK = ['%', '%2', '%zz', '%E9', '%C0%AF', '%ED%A0%80', '%2F', '/', '.', 'a', '?', '#', 'į']

const LONG_QUERIES = [`?${'q=😀/'.repeat(1200)}`, `?${'q=a/'.repeat(2000)}`]

const requestPlan = fc.record({
  method: weighted([6, pick('GET')], [3, pick('POST', 'HEAD', 'PUT', 'get', '*')]),
  route: index,
  form: index,
  values: list(fc.record({ value, fitting: rarely(pick(false), true), index }), 3, 3),
  spellings: weighted(
    [3, pick(['raw'], ['browser'])],
    [1, list(pick(...Object.keys(SPELLINGS)), 1, 3)],
  ),
  detour: rarely(fc.record({ at: index, text: pick(...DETOURS) })),
  damage: rarely(fc.record({ at: index, cut: fc.nat(1), text: pick('', ...JUNK) })),
  origin: weighted(
    [20, pick('')],
    [1, pick('http://h', 'https://h:1', 'HTTP://%zz', 'http://', 'ftp://h', 'http:/', 'x')],
  ),
  query: rarely(pick('?', '?a=/b', '#/a', '?%zz#é', '#?', ...LONG_QUERIES), ''),
})

function fill(form, values) {
  return form.flatMap((token, i) => {
    const { value, fitting, index } = cycle(values, i)
    if (token.wildcard) return [...value].map((char) => (char === '/' && fitting ? SLASH : char))
    if (token.regex && fitting) return [...cycle(REGEXES[token.regex], index)]
    return token.param ? [...value] : [token]
  })
}

function requestOf({ method, route, form, values, spellings, ...disguise }, routes) {
  const { detour, damage, origin, query } = disguise
  const tokens = fill(cycle(formsOf(cycle(routes, route).parts), form), values)
  const spell = (token, i) => (token === SLASH ? '/' : SPELLINGS[cycle(spellings, i)](token))
  let path = tokens.map(spell).join('')
  if (detour) {
    const segments = path.split(/(?=\/)/)
    path = segments.toSpliced(detour.at % (segments.length + 1), 0, detour.text).join('')
  }
  if (damage) {
    const at = damage.at % (path.length + 1)
    path = path.slice(0, at) + damage.text + path.slice(at + damage.cut)
  }
  return { method, target: origin + path + query }
}

// Tables

export const defaultOptions = fc.constant({})

export const anyOptions = fc.record(
  {
    caseSensitive: fc.boolean(),
    ignoreTrailingSlash: fc.boolean(),
    ignoreDuplicateSlashes: fc.boolean(),
    maxParamLength: pick(2, 3, 16, 17, 100, 100),
    maxUrlLength: rarely(pick(20, 100), 10_000),
  },
  { requiredKeys: [], noNullPrototype: true },
)

/** With the options that make the engine follow other routers. */
export const foreignOptions = fc
  .tuple(anyOptions, fc.boolean(), fc.boolean())
  .map(([options, allowEmptyParams, resolveDots]) => ({
    ...options,
    allowEmptyParams,
    resolveDots,
  }))

export function scenarios(options) {
  const plans = fc.tuple(
    options,
    list(segment, 2, 7),
    list(routePlan, 1, 12),
    list(requestPlan, 1, 30),
  )
  return fc.noBias(plans).map(([options, pool, routePlans, requestPlans]) => {
    const routes = routePlans.map((plan) => routeOf(plan, pool))
    return { options, routes, requests: requestPlans.map((plan) => requestOf(plan, routes)) }
  })
}

/** One route with many parameters in a row, and long targets that it could split in many ways. */
export function crowdedScenarios(options) {
  const regex = pick(undefined, undefined, '[a-]+', '(a|--)+', '.*a', '(..)+', '[^b]{3,}', 'b.*')
  const parameter = fc.record({ param: fc.constant('unnamed'), regex })
  const piece = fc
    .tuple(parameter, pick([], [{ text: '-' }], [{ text: 'a' }]))
    .map((parts) => parts.flat())
  const head = pick([slash], [slash, { wildcard: 'rest' }])
  const target = list(weighted([30, pick('a', '-')], [1, pick('b', 'é', '%2F', '/')]), 40, 120)
  const plans = fc.tuple(options, head, list(piece, 3, 5), list(target, 4, 4))
  return fc.noBias(plans).map(([options, head, pieces, targets]) => {
    const parts = patternOf([head, ...pieces], 'p')
    const requests = targets.map((chars) => ({ method: 'GET', target: `/${chars.join('')}` }))
    return { options, routes: [{ method: 'GET', parts, pattern: print(parts) }], requests }
  })
}

/** Short routes of a few kinds, which often tie, and plain targets, which the fast walkers keep. */
export function contendedScenarios(options) {
  const bare = fc.constant({ param: 'unnamed' })
  const rest = fc.constant({ wildcard: 'rest' })
  const short = pick({ text: 'a' }, { text: 'ab' })
  const kind = weighted(
    [3, segmentOf(short)],
    [5, segmentOf(bare)],
    [2, segmentOf(bare, bare)],
    [1, segmentOf(param)],
    [1, segmentOf(bare, short)],
    [1, segmentOf(optional)],
    [2, segmentOf(rest)],
    [1, segmentOf(rest, bare)],
  )
  const route = fc.tuple(methods, list(kind, 1, 3)).map(([method, segments]) => {
    const parts = patternOf(segments, 'p')
    return { method, parts, pattern: print(parts) }
  })
  const path = list(pick('/a', '/ab', '/a', '/ab', '/A', '/1', '/aba', '/'), 1, 3)
  const request = fc.record({
    method: pick('GET', 'GET', 'HEAD', 'POST', 'PUT'),
    target: fc.tuple(path, rarely(pick('?a', '#'), '')).map((parts) => parts.flat().join('')),
  })
  return fc.noBias(
    fc.record({ options, routes: list(route, 2, 8), requests: list(request, 12, 12) }),
  )
}
