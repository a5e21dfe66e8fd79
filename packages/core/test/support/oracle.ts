/**
 * The matching rules by brute force: try every form of every route in every way, then rank what
 * matched. It shares no code with the engine, and is written to be checked by eye.
 */
import { formsOf, SLASH } from './patterns.ts'

export class Oracle {
  /** One for each form and method of each route, in the order of adding. */
  entries = []

  constructor(options = {}) {
    this.options = options
  }

  /**
   * Returns false, and adds nothing, if the route conflicts with an earlier one. `path` is a list of
   * parts or a RegExp, `host` is a list of parts, and `tests` are the custom constraints by name.
   */
  add(methods, path, value, { host, tests = {} } = {}) {
    const hostForm = host && hostFormOf(host)
    const hostSteps = host ? stepsOf(hostForm, HOST_OPTIONS) : [ANY_HOST]
    const added = this.#formsOf(path).flatMap(({ form, steps }, at) => {
      const shape = JSON.stringify([steps, hostSteps].map((list) => list.map((step) => step.key)))
      const entry = { value, form, steps, hostForm, hostSteps, tests, shape, isShortened: at > 0 }
      return [methods].flat().map((method) => ({ ...entry, method }))
    })
    const isTaken = ({ method, shape, isShortened }) =>
      this.entries.some(
        (entry) =>
          entry.method === method &&
          entry.shape === shape &&
          entry.isShortened === isShortened &&
          areSame(entry.tests, tests),
      )
    // Of a route's forms that have one shape, the first stands.
    const isFirst = (entry) =>
      entry === added.find(({ method, shape }) => method === entry.method && shape === entry.shape)
    added.splice(0, added.length, ...added.filter(isFirst))
    if (added.some(isTaken)) return false
    this.entries.push(...added)
    return true
  }

  #formsOf(path) {
    if (path instanceof RegExp) return [{ form: path, steps: [{ key: `${path}` }] }]
    return formsOf(path).map((tokens) => {
      const form = applySlashOptions(tokens, this.options)
      return { form, steps: stepsOf(form, this.options) }
    })
  }

  remove(value) {
    this.entries = this.entries.filter((entry) => entry.value !== value)
  }

  replace(value, newValue) {
    for (const entry of this.entries) if (entry.value === value) entry.value = newValue
  }

  /** Every route that matches, best first, each with the params of its best form. */
  findAll(method, target, request = {}) {
    const accepted = acceptedMethods(method)
    const takesMethod = (entry) => accepted.includes(entry.method)
    const matches = this.#matches(target, request, this.options).filter(takesMethod)
    const rankAlike = (alike) => rankOneShape(alike, accepted)

    const patterns = matches.filter(({ form }) => !(form instanceof RegExp))
    const ranked = rank(patterns, (match) => match.steps, rankAlike)
    // The routes of one RegExp are tried together, at the place of the first that takes the method.
    const keyOf = ({ steps }) => steps[0].key
    const regExps = this.entries.filter(({ form }) => form instanceof RegExp).filter(takesMethod)
    for (const key of new Set(regExps.map(keyOf))) {
      ranked.push(...rankAlike(matches.filter((match) => keyOf(match) === key)))
    }
    return ranked
      .filter((match, i, all) => all.findIndex((other) => other.value === match.value) === i)
      .map(({ value, params }) => ({ value, params }))
  }

  explainMiss(method, target, request = {}) {
    const { path, status } = readTarget(target, this.options)
    if (!path) return { status }

    const unlimited = this.#matches(target, request, { ...this.options, maxParamLength: undefined })
    if (unlimited.some((m) => acceptedMethods(method).includes(m.method))) return { status: 414 }

    const allow = new Set(this.#matches(target, request, this.options).map((match) => match.method))
    if (allow.has('GET')) allow.add('HEAD')
    return allow.size > 0 ? { status: 405, allow: [...allow].sort() } : { status: 404 }
  }

  /** The entries, of any method, whose path, host and custom constraints all fit. */
  #matches(target, request, options) {
    const { path } = readTarget(target, options)
    if (!path) return []
    const host = readHost(request.host ?? /^https?:\/\/([^/?#]*)/i.exec(target)?.[1])
    return this.entries.flatMap((entry, order) => {
      const { form, hostForm, tests } = entry
      const fromHost = hostForm ? matchHost(hostForm, host) : {}
      if (!fromHost || !Object.values(tests).every((test) => passes(test, request))) return []
      const params = (form instanceof RegExp ? matchRegExp : matchForm)(form, path, options)
      return params ? [{ ...entry, order, params: { ...params, ...fromHost } }] : []
    })
  }
}

function acceptedMethods(method) {
  return method === 'HEAD' ? ['HEAD', 'GET', '*'] : [method, '*']
}

// Targets

/** Gives `{ path }`, a list of SLASH and decoded characters, or the `{ status }` of a bad target. */
function readTarget(target, options) {
  if (target.length > (options.maxUrlLength ?? 65_536)) return { status: 414 }
  const [beforeQuery] = target.split(/[?#]/)
  if (beforeQuery === '*') return { status: 404 }
  const raw = beforeQuery.replace(/^https?:\/\/[^/]*\/?/i, '/')
  if (!raw.startsWith('/')) return { status: 400 }

  let segments = raw.slice(1).split('/')
  try {
    segments = segments.map(decodeURIComponent)
  } catch {
    return { status: 400 }
  }
  if (options.resolveDots !== false) segments = resolveDots(segments)
  const path = segments.flatMap((segment) => [SLASH, ...segment])
  return { path: applySlashOptions(path, options) }
}

function resolveDots(segments) {
  const kept = []
  for (const [i, segment] of segments.entries()) {
    if (segment === '..') kept.pop()
    if (segment !== '.' && segment !== '..') kept.push(segment)
    else if (i === segments.length - 1) kept.push('')
  }
  return kept
}

function applySlashOptions(tokens, { ignoreDuplicateSlashes, ignoreTrailingSlash }) {
  const isRepeat = (token, i) => token === SLASH && tokens[i - 1] === SLASH
  const kept = tokens.filter((token, i) => !(ignoreDuplicateSlashes && isRepeat(token, i)))
  if (ignoreTrailingSlash && kept.length > 1 && kept.at(-1) === SLASH) kept.pop()
  return kept
}

function fold(char, { caseSensitive = true }) {
  if (caseSensitive || char === SLASH) return char
  const candidates = [char.toUpperCase().toLowerCase(), char.toLowerCase(), char]
  const folded = candidates.find((candidate) => [...candidate].length === 1)
  return folded < '\x80' === char < '\x80' ? folded : char
}

// Hosts and custom constraints

/** A host is matched as a path is, with dots for slashes. */
const HOST_OPTIONS = { separator: '.', regexFlags: 'i' }

const labelsOf = (text) => [...text.toLowerCase()].map((char) => (char === '.' ? SLASH : char))

function hostFormOf(parts) {
  const form = parts.flatMap((part) => (part.text ? labelsOf(part.text) : [part]))
  return form.at(-1) === SLASH ? form.slice(0, -1) : form
}

/** Gives a list of SLASH and characters, or null for what is neither a name nor an IPv6 address. */
function readHost(authority = '') {
  const name = authority.replace(/:\d*$/, '').replace(/\.$/, '')
  const isName = name.split('.').every((label) => /^[\w~-]+$/.test(label))
  return isName || /^\[[\da-f:.]+\]$/i.test(name) ? labelsOf(name) : null
}

function matchHost(form, host) {
  const params = host && matchForm(form, host, HOST_OPTIONS)
  if (params) delete params['*']
  return params
}

function passes(test, request) {
  return typeof test === 'function' ? test(request) : test.test(request)
}

function areSame(tests, others) {
  const identity = (test) => test?.value ?? test
  const names = Object.keys({ ...tests, ...others })
  return names.every((name) => identity(tests[name]) === identity(others[name]))
}

// One form against one path

/** It sees the path decoded, but for `%2F` and `%25`. Its groups must all have names. */
function matchRegExp({ source, flags }, path) {
  const spell = (token) => (token === SLASH ? '/' : token.replace(/[/%]/, encodeURIComponent))
  const found = new RegExp(`^(?:${source})$`, flags).exec(path.map(spell).join(''))
  const groups = Object.entries(found?.groups ?? {}).filter(([, value]) => value !== undefined)
  return found && Object.fromEntries(groups.map(([name, text]) => [name, decodeURIComponent(text)]))
}

/** Gives the params, or null. */
function matchForm(form, path, options) {
  // Each question is answered once, or adjacent parameters would take exponential time.
  const known = form.map(() => [])
  function match(at, from) {
    if (at === form.length) return from === path.length ? {} : null
    if (known[at][from] === undefined) known[at][from] = matchToken(at, from)
    return known[at][from]
  }

  function matchToken(at, from) {
    const token = form[at]
    const name = token.param ?? token.wildcard
    if (!name) {
      const isSame = from < path.length && fold(token, options) === fold(path[from], options)
      return isSame ? match(at + 1, from + 1) : null
    }
    const ends = []
    for (let end = from; end <= path.length; end++) ends.push(end)
    if (token.wildcard || token.regex) ends.reverse()
    const fits = (end) =>
      (token.wildcard ? fitsRegex : fitsParam)(token, path.slice(from, end), options)
    const end = ends.find((end) => match(at + 1, end) && fits(end))
    return end === undefined
      ? null
      : { [name]: textOf(path.slice(from, end), options), ...match(at + 1, end) }
  }

  return match(0, 0)
}

function fitsParam(token, taken, options) {
  const { maxParamLength = Infinity, allowEmptyParams } = options
  const value = textOf(taken, options)
  if (value === '' && !allowEmptyParams) return false
  if (value.length > maxParamLength || taken.includes(SLASH)) return false
  return fitsRegex(token, taken, options)
}

function fitsRegex({ regex }, taken, options) {
  const flags = `u${options.regexFlags ?? ''}`
  return !regex || new RegExp(`^(?:${regex})$`, flags).test(textOf(taken, options))
}

function textOf(tokens, { separator = '/' }) {
  return tokens.map((token) => (token === SLASH ? separator : token)).join('')
}

// Ranking

const [END, TEXT, PARAM, WILDCARD] = [0, 1, 2, 3]

/** The one step of a route without a host constraint, which every host pattern beats. */
const ANY_HOST = { kind: WILDCARD + 1, key: 'any host', text: 0, regexes: 0 }

/**
 * Cuts a form into the steps at which routes are compared: one character, a parameter with the
 * rest of its segment, or a wildcard with the rest of the pattern.
 */
function stepsOf(form, options) {
  if (form.length === 0) return [{ kind: END, key: '', text: 0, regexes: 0 }]
  const kind = form[0].wildcard ? WILDCARD : form[0].param ? PARAM : TEXT
  const segmentEnd = form.includes(SLASH) ? form.indexOf(SLASH) : form.length
  const tokens = form.slice(0, { [TEXT]: 1, [PARAM]: segmentEnd, [WILDCARD]: form.length }[kind])
  const step = {
    kind,
    key: JSON.stringify(tokens.map((token) => keyOf(token, options))),
    text: tokens.filter((token) => !token.param && !token.wildcard).length,
    regexes: tokens.filter((token) => token.regex).length,
  }
  return [step, ...stepsOf(form.slice(tokens.length), options)]
}

function keyOf(token, options) {
  const regex = token.regex?.replace(/^\^|\$$/g, '') ?? ''
  if (token.wildcard) return `wildcard ${regex}`
  if (token.param) return `param ${regex}`
  return token === SLASH ? 'slash' : fold(token, options)
}

/** Ranks matches that agree on every step before `depth`. `rankAlike` takes those that agree on all. */
function rank(matches, stepsIn, rankAlike, depth = 0) {
  if (matches.length === 0 || depth === stepsIn(matches[0]).length) return rankAlike(matches)
  const stepOf = (match) => stepsIn(match)[depth]
  const queues = [...new Set(matches.map((match) => stepOf(match).key))].map((key) => {
    const alike = matches.filter((match) => stepOf(match).key === key)
    return rank(alike, stepsIn, rankAlike, depth + 1)
  })
  const compareHeads = ([a], [b]) => compareSteps(stepOf(a), stepOf(b)) || a.order - b.order
  return matches.map(() => {
    const [best] = queues.filter((queue) => queue.length > 0).sort(compareHeads)
    return best.shift()
  })
}

/** By method, then more constraints, the more exact host, `compare`, and the order of adding. */
function rankOneShape(matches, methods) {
  const countOf = ({ hostForm, tests }) => Object.keys(tests).length + (hostForm ? 1 : 0)
  const counts = [...new Set(matches.map(countOf))].sort((a, b) => b - a)
  const rankOneHost = (alike) =>
    alike.toSorted(
      (a, b) => compareTests(a, b) || a.isShortened - b.isShortened || a.order - b.order,
    )
  return [...new Set(methods)].flatMap((method) =>
    counts.flatMap((count) => {
      const equals = matches.filter((match) => match.method === method && countOf(match) === count)
      return rank(equals, (match) => match.hostSteps, rankOneHost)
    }),
  )
}

function compareTests(a, b) {
  const orders = Object.entries(a.tests).map(
    ([name, { compare, value }]) => b.tests[name]?.compare && compare?.(value, b.tests[name].value),
  )
  return orders.find(Boolean)
}

function compareSteps(a, b) {
  return a.kind - b.kind || b.text - a.text || b.regexes - a.regexes
}
