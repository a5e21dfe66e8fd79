/**
 * Random tables of routes with hosts and custom constraints, and requests aimed at them.
 *
 * Paths and hosts come from a few words, so that many routes match one request. A route is
 * `{ method, path, host, tests }` for the oracle, with the `pattern` and `options` that `add` takes.
 */
import fc from 'fast-check'
import { formsOf, print, SLASH } from './patterns.ts'
import { cycle, index, list, pick, rarely, weighted } from './scenarios.ts'

/** Reads `:name`, `:name(regex)`, `:name?`, `*name` and `*`. A regex has no brackets of its own. */
function partsOf(source) {
  if (source.startsWith('[')) return [{ text: source }]
  const tokens = source.matchAll(/:(\w+)(?:\((.*?)\))?(\?)?|\*(\w*)|[^:*]+/g)
  return [...tokens].map(([text, param, regex, optional, wildcard]) => {
    if (param) return { param, regex, optional: Boolean(optional) }
    return wildcard === undefined ? { text } : { wildcard: wildcard || '*' }
  })
}

const nameOf = (part) => part.param ?? part.wildcard

// Hosts

const DOMAINS = ['example.com', 'example.com', 'x', 't.com', 't.org', 'shop.example.com']
const LABELS = ['a', 'b', 'x', '1', '12', 'shop', 't', 'a-b', 'a-shop', 'shop-a', 'shop-a-shop']
const ADDRESSES = ['[::1]', '[2001:DB8::a]', '[::ffff:10.0.0.1]', '10.0.0.1']

const leftLabels = weighted(
  [5, pick(...LABELS)],
  [4, pick(':tenant', ':tenant', ':tenant(\\d+)', ':tenant([a-z]+)')],
  [4, pick('*', '*name')],
  [4, pick(':env-shop', 'shop-:env', ':env-:tenant', 'a-:env', ':env-b', ':env-a-:tenant')],
  [2, pick('shop-*name', '*name-shop', 's*', '*-:env')],
  [3, pick(':env.:tenant', 'a.:tenant', ':env.a', '*.:tenant', ':env.*name', '*name.a', 'a.*')],
)
const rightLabels = weighted(
  [6, pick(...DOMAINS)],
  [2, pick('t.:tld', 'example.:tld', ':site.com', ':site.:tld', ':tld')],
)
const hostSource = weighted(
  [16, fc.tuple(leftLabels, rightLabels).map((labels) => labels.join('.'))],
  [2, pick('*', '*name', ':tenant', '*.t.:tld', 'a.*name', '*name.com', '*example.com')],
  [1, pick(...DOMAINS, 'A.Example.COM', 'a.example.com.', ':tenant.EXAMPLE.com.')],
  [1, pick(...ADDRESSES)],
)

/** A `where` entry, and the one regex that says the same. */
const WHERES = [
  [['a', 'b', 'com'], 'a|b|com'],
  [['shop', 'a.b', 'org'], 'shop|a\\.b|org'],
  [/\d+/, '\\d+'],
  [/[a-z]+/, '[a-z]+'],
  [/[^.]+/, '[^.]+'],
  [/\w+\.\w+/, '\\w+\\.\\w+'],
  [['A', 'Shop', 'COM'], 'A|Shop|COM'],
  [/[A-S]+/, '[A-S]+'],
]

const host = fc
  .tuple(hostSource, rarely(fc.tuple(index, pick(...WHERES))))
  .map(([source, constraint]) => {
    const parts = partsOf(source)
    const free = parts.filter((part) => nameOf(part) && nameOf(part) !== '*' && !part.regex)
    if (!constraint || free.length === 0) return { source, parts }
    const [at, [given, regex]] = constraint
    const part = Object.assign(cycle(free, at), { regex })
    return { source, parts, where: { [nameOf(part)]: given } }
  })

// Custom constraints

const beta = (request) => request.beta
const staff = { test: (request) => request.staff }
const plan = (value) => ({ value, test: (request) => request.plans?.includes(value) })
const version = (value) => ({
  value,
  test: (request) => value <= request.version,
  compare: (a, b) => b - a,
})

/** Each route gets new objects, so that only `value` can make two of them the same. */
const plans = pick('free', 'paid').map(plan)
const versions = pick(1, 2, 3).map(version)
const someOf = (model, requiredKeys) => fc.record(model, { requiredKeys, noNullPrototype: true })
const orNone = (tests) => fc.oneof(fc.constant({}), tests)

export const noTests = fc.constant({})
export const unorderedTests = orNone(someOf({ beta: pick(beta), staff: pick(staff), plans }, []))
/**
 * All have a version. With v1, a route without one, and v2, added in that order, each would beat the
 * next and the last the first, so the rules name no winner.
 */
export const orderedTests = orNone(someOf({ beta: pick(beta), versions }, ['versions']))

// Routes

const PATHS = [
  '/',
  '/a',
  '/a/b',
  '/:p',
  '/a/:p',
  '/:p/b',
  '/:p(\\d+)',
  '/:p-:q',
  '/:p.:q',
  '/a/:p?',
]
const path = weighted(
  [8, pick(...PATHS).map(partsOf)],
  [3, pick('/*', '/a/*rest').map(partsOf)],
  [2, pick(/\/(?<r>[a-z]+)/, /\/a(?:\/(?<r>.*))?/, /\/.*/)],
)
const method = weighted([6, pick('GET')], [3, pick('POST', 'HEAD', '*', ['GET', 'POST'])])

function routeOf({ method, host, tests }, path, i) {
  const constraints = { ...(host && { host: host.source }), ...tests }
  const pattern = path instanceof RegExp ? path : print(path)
  const options = { name: `r${i}`, where: host?.where, constraints }
  return { method, path, host: host?.parts, tests, pattern, options }
}

// Requests

const hostValue = weighted([6, pick(...LABELS)], [2, pick('com', 'org', 'example', 'a.b', 'b.t.a')])
const pathValue = weighted([8, pick('a', 'b', '1', 'a-b', 'a-b.c')], [1, pick('é', 'a/b', 'abcd')])

/** Ways to send a host: first those that keep its name, then those that change or spoil it. */
const hostSpelling = weighted(
  [10, pick('$')],
  [4, pick('$:8080', '$.', '$.:443', '$:')],
  [2, pick('a.$', 'a$', '$.a', '$m')],
  [1, pick('', '.$', '$..', '$:x', '$:1:2', 'a b.$', 'a/$', 'é.$', '%61.$', '$\n', '*.$', '[$')],
)

const requestPlan = fc.record({
  method: weighted([6, pick('GET')], [2, pick('POST', 'HEAD', 'PUT')]),
  route: index,
  otherRoute: rarely(index),
  form: index,
  pathValues: list(pathValue, 2, 2),
  hostValues: list(hostValue, 4, 4),
  hostSpelling,
  inCapitals: rarely(pick(true), false),
  sentIn: weighted([8, pick('header')], [2, pick('target')], [1, pick('both', 'neither')]),
  tail: rarely(pick('?a=b', '/', '/.', '/x/..', '%'), ''),
  facts: fc.record({
    beta: pick(true, true, false),
    staff: pick(1, 1, undefined),
    plans: pick(['free', 'paid'], ['paid'], undefined),
    version: pick(3, 3, 2, 1, undefined),
  }),
})

/** Gives the text, and the value of each parameter. A value that fits the regex is preferred. */
function fill(tokens, values, encode = (value) => value) {
  const params = {}
  const texts = tokens.map((token) => {
    if (token === SLASH) return '/'
    if (!nameOf(token)) return token.text ?? token
    const wanted = cycle(values, Object.keys(params).length)
    const fits = (value) => new RegExp(`^(?:${token.regex ?? '.*'})$`, 'i').test(value)
    params[nameOf(token)] = [wanted, ...values, 'a', '1', 'shop', 'a.b'].find(fits)
    return encode(params[nameOf(token)], token)
  })
  return { text: texts.join(''), params }
}

function fillPath({ path }, { form, pathValues }) {
  const forms = formsOf(path instanceof RegExp ? partsOf('/:r') : path)
  const encode = (value, { wildcard }) => (wildcard ? encodeURI : encodeURIComponent)(value)
  return fill(cycle(forms, form), pathValues, encode)
}

function requestOf(plan, routes) {
  const { method, route, otherRoute = route, hostValues, inCapitals, sentIn, tail, facts } = plan
  const name = fill(cycle(routes, otherRoute).host ?? [{ text: 'a.x' }], hostValues).text
  const host = plan.hostSpelling.replace('$', inCapitals ? name.toUpperCase() : name)
  const origin = { target: `http://${host}`, both: 'https://a.example.com' }[sentIn] ?? ''
  const target = origin + fillPath(cycle(routes, route), plan).text + tail
  const hasHeader = sentIn === 'header' || sentIn === 'both'
  return { method, target, request: hasHeader ? { ...facts, host } : { ...facts } }
}

/** Values for `url`, with the path and the host that they make. */
function linkOf(plan, routes) {
  const route = cycle(routes, plan.route)
  return { route, path: fillPath(route, plan), host: fill(route.host ?? [], plan.hostValues) }
}

// Tables

function tables(options, paths, routePlans) {
  const plans = fc.tuple(options, paths, routePlans, list(requestPlan, 15, 25))
  return fc.noBias(plans).map(([options, paths, routePlans, requestPlans]) => {
    const routes = routePlans.map((plan, i) => routeOf(plan, cycle(paths, plan.path), i))
    const requests = requestPlans.map((plan) => requestOf(plan, routes))
    return { options, routes, requests, links: requestPlans.map((plan) => linkOf(plan, routes)) }
  })
}

/** A few paths and a few hosts, in many combinations. */
export function smallTables(options, tests) {
  const plan = fc.record({ method, path: index, host: fc.option(index, { freq: 4 }), tests })
  const routePlans = fc
    .tuple(list(host, 1, 6), list(plan, 1, 14))
    .map(([hosts, plans]) =>
      plans.map((plan) => ({ ...plan, host: plan.host === null ? null : cycle(hosts, plan.host) })),
    )
  return tables(options, list(path, 1, 4), routePlans)
}

/** Dozens of hosts on one path, and a few on a second. */
export function largeTables(options, tests) {
  const plan = fc.record({
    method: weighted([3, pick('GET')], [1, method]),
    path: weighted([9, pick(0)], [1, pick(1)]),
    host: weighted([30, host], [1, pick(null)]),
    tests,
  })
  return tables(options, list(path, 2, 2), list(plan, 35, 80))
}

/** Host patterns on one path whose first labels tie, so that the order of adding decides. */
export function tiedTables(options) {
  const regexes = ['\\w+', '[a-z]+', '[\\w-]+', '.{1,4}', '[^.]+']
  const left = pick(':tenant', ':env:tenant', ...regexes.map((regex) => `:tenant(${regex})`))
  const right = pick('t.com', 't.:tld', ':site.com', ':site.:tld', '*.com', 't.*', '*name')
  const host = fc
    .tuple(left, right)
    .map((labels) => ({ source: labels.join('.'), parts: partsOf(labels.join('.')) }))
  // A tie is settled before routes are ranked by their other constraints, which the oracle does first.
  const terms = { method: pick('GET', 'GET', 'POST'), tests: noTests }
  return tables(options, list(path, 1, 1), list(fc.record({ ...terms, path: index, host }), 3, 70))
}
