/** A match for a gateway, which has to pass on what it has routed, and spelt as it came. */
import { type Settings, UNLIMITED } from '../base/settings.ts'
import type { Match, Params, Route } from '../base/types.ts'
import type { Form } from '../pattern/forms.ts'
import type { Table } from '../table/table.ts'
import { foldKey, fromKey, toKey } from '../url/key.ts'
import { readPath } from '../url/target.ts'
import { Router, tableOf } from './router.ts'

/** A match, with the path and the values undecoded. */
export interface RawMatch<T> extends Match<T> {
  /** The path that was routed: without dot segments or a query, and with its escapes as they came. */
  path: string
  /** The values of `params`, as they stand in `path`. */
  rawParams: Params
}

const DOT_SEGMENT = /(?<=\/)(?:\.|%2e){1,2}(?=[/?#]|$)/gi
/** URL parsers take a backslash for a slash, and drop or refuse the rest. */
const UNSAFE = /[^!-~]|\\/gu
/** One character of a path, escaped or not. The escapes are known to be valid. */
const CHARACTER = /%[0-7].|%[c-f].(?:%[89ab].)+|./gis

/** As `router.find`, and also gives a path that is safe to forward, and the values as they were sent. */
export function findRaw<T, R>(
  router: Router<T, R>,
  method: string,
  url: string,
  request?: R,
): RawMatch<T> | null {
  if (!(router instanceof Router)) throw new TypeError('findRaw() takes a Router.')
  const match = router.find(method, url, request)
  if (!match) return null
  const table = tableOf(router)
  const sent = resolve(url, table.settings)
  const rawParams = { ...match.params }
  if (sent.includes('%')) Object.assign(rawParams, spelt(sent, match, table))
  for (const name in rawParams)
    if (typeof rawParams[name] === 'string') rawParams[name] = safe(rawParams[name])
  return { ...match, path: safe(sent), rawParams }
}

/** The router's own reading, with every escape kept from it but those of a dot segment. */
function resolve(url: string, settings: Settings): string {
  const plain = settings.resolveDots ? url.replace(DOT_SEGMENT, decodeURIComponent) : url
  return fromKey(
    readPath(plain.replaceAll('%', '%25'), { ...settings, maxUrlLength: UNLIMITED }) as string,
  )
}

function safe(text: string): string {
  return text.replace(UNSAFE, (char) =>
    encodeURIComponent(char.replace(/^[\ud800-\udfff]$/, '\ufffd')),
  )
}

/** Finds where each value lies, by laying the route's text and the decoded values along the path. */
function spelt<T>(path: string, { route, params }: Match<T>, table: Table<T>): Params {
  let decoded = ''
  /** For each unit of `decoded`, where it starts in `path`. */
  const starts: number[] = []
  for (const { 0: char, index } of path.matchAll(CHARACTER)) {
    decoded += char[0] === '%' ? decodeURIComponent(char) : char
    while (starts.length < decoded.length) starts.push(index)
  }
  const fold = (text: string): string =>
    table.settings.caseSensitive ? text : foldKey(toKey(text))
  const raw = (at: number, length: number): string =>
    path.slice(starts[at] ?? path.length, starts[at + length])

  /** Text never matches an escaped slash, and a parameter holds no other. */
  function along({ texts, parameters }: Form): Params | undefined {
    const values: Params = {}
    let at = 0
    for (const [index, text] of texts.entries()) {
      if (
        fold(decoded.slice(at, at + text.length)) !== fold(text) ||
        /%2f/i.test(raw(at, text.length))
      )
        return undefined
      at += text.length
      const { name, kind } = parameters[index] ?? {}
      if (name === undefined) break
      const value = params[name]
      if (value === undefined || !decoded.startsWith(value, at)) return undefined
      values[name] = raw(at, value.length)
      if (kind === 'param' && values[name].includes('/')) return undefined
      at += value.length
    }
    return at === decoded.length ? values : undefined
  }
  for (const form of formsOf(route, table)) {
    const values = along(form)
    if (values) return values
  }
  // A matcher does not tell where its values lie, so each is taken from the last place that has it.
  const found = Object.entries(params).filter(
    ([, value]) => typeof value === 'string' && decoded.includes(value),
  )
  return Object.fromEntries(
    found.map(([name, value]) => [name, raw(decoded.lastIndexOf(value), value.length)]),
  )
}

const forms = new WeakMap<Route<unknown>, Form[]>()

function formsOf<T>(route: Route<T>, table: Table<T>): Form[] {
  if (!forms.has(route)) forms.set(route, route.matcher ? [] : table.planOf(route).forms)
  return forms.get(route) as Form[]
}
