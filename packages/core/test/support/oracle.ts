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

  /** Returns false, and adds nothing, if the route conflicts with an earlier one. */
  add(methods, parts, value) {
    const added = formsOf(parts).flatMap((tokens) => {
      const form = applySlashOptions(tokens, this.options)
      const steps = stepsOf(form, this.options)
      const shape = JSON.stringify(steps.map((step) => step.key))
      return [methods].flat().map((method) => ({ method, value, form, steps, shape }))
    })
    const isTaken = ({ method, shape }) =>
      this.entries.some((entry) => entry.method === method && entry.shape === shape)
    if (added.some(isTaken)) return false
    this.entries.push(...added)
    return true
  }

  remove(value) {
    this.entries = this.entries.filter((entry) => entry.value !== value)
  }

  /** Every route that matches, best first, each with the params of its best form. */
  findAll(method, target) {
    const { path } = readTarget(target, this.options)
    if (!path) return []
    const accepted = acceptedMethods(method)
    const matches = this.#matches(path, this.options).filter((m) => accepted.includes(m.method))
    return rank(matches, accepted, 0)
      .filter((match, i, all) => all.findIndex((other) => other.value === match.value) === i)
      .map(({ value, params }) => ({ value, params }))
  }

  explainMiss(method, target) {
    const { path, status } = readTarget(target, this.options)
    if (!path) return { status }

    const unlimited = this.#matches(path, { ...this.options, maxParamLength: undefined })
    if (unlimited.some((m) => acceptedMethods(method).includes(m.method))) return { status: 414 }

    const allow = new Set(this.#matches(path, this.options).map((match) => match.method))
    if (allow.has('GET')) allow.add('HEAD')
    return allow.size > 0 ? { status: 405, allow: [...allow].sort() } : { status: 404 }
  }

  #matches(path, options) {
    return this.entries.flatMap((entry, order) => {
      const params = matchForm(entry.form, path, options)
      return params ? [{ ...entry, order, params }] : []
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

// One form against one path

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
      : { [name]: textOf(path.slice(from, end)), ...match(at + 1, end) }
  }

  return match(0, 0)
}

function fitsParam(token, taken, { maxParamLength = Infinity, allowEmptyParams }) {
  const value = textOf(taken)
  if (value === '' && !allowEmptyParams) return false
  if (value.length > maxParamLength || taken.includes(SLASH)) return false
  return fitsRegex(token, taken)
}

function fitsRegex({ regex }, taken) {
  return !regex || new RegExp(`^(?:${regex})$`, 'u').test(textOf(taken))
}

function textOf(tokens) {
  return tokens.map((token) => (token === SLASH ? '/' : token)).join('')
}

// Ranking

const [END, TEXT, PARAM, WILDCARD] = [0, 1, 2, 3]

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

/** Ranks matches that agree on every step before `depth`. */
function rank(matches, methods, depth) {
  if (matches.length === 0 || depth === matches[0].steps.length) {
    return matches.toSorted((a, b) => methods.indexOf(a.method) - methods.indexOf(b.method))
  }
  const keyAt = (match) => match.steps[depth].key
  const queues = [...new Set(matches.map(keyAt))].map((key) => {
    const alike = matches.filter((match) => keyAt(match) === key)
    return rank(alike, methods, depth + 1)
  })
  const compareHeads = ([a], [b]) =>
    compareSteps(a.steps[depth], b.steps[depth]) || a.order - b.order
  return matches.map(() => {
    const [best] = queues.filter((queue) => queue.length > 0).sort(compareHeads)
    return best.shift()
  })
}

function compareSteps(a, b) {
  return a.kind - b.kind || b.text - a.text || b.regexes - a.regexes
}
