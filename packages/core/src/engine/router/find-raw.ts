/** A match for a gateway, which has to pass on what it has routed, and spelt as it came. */
import { type Settings, UNLIMITED } from '../base/settings.ts'
import type { Match, Params, Route } from '../base/types.ts'
import type { CompiledRegExp } from '../lookup/matchers.ts'
import { depthOf, type Form } from '../pattern/forms.ts'
import { capture, type Marks } from '../regex/capture.ts'
import { withoutLabel } from '../table/compile-matcher.ts'
import { planRoute } from '../table/plan.ts'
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
  // Routed again, a path would lose another final slash.
  const slash = table.settings.ignoreTrailingSlash && /.\/$/.test(sent) ? '/' : ''
  return { ...match, path: safe(sent) + slash, rawParams }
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

/** The values as they stand in the path, but for those of the host. */
function spelt<T>(path: string, { route, params }: Match<T>, table: Table<T>): Params | undefined {
  const regExp = table.matchers?.shapes.get(route)?.regExp
  for (const form of formsOf(route, table)) {
    // A matcher's forms are those of its prefix, and it reads the rest.
    const depth = form.texts.join() === '/' ? 0 : depthOf(form)
    const head = route.matcher ? path.split('/', depth + 1).join('/') : path
    const values = along(head || '/', form, params, table.settings)
    if (values && !route.matcher) return values
    const rest = path.slice(head.length) || '/'
    const own = values && (regExp ? groupsIn(rest, regExp) : searchFor(rest, params))
    if (own) return { ...own, ...values }
  }
  return undefined
}

/** A path as text, and what gives a part of that text as it was sent. Escapes that fit `kept` stay. */
function decoded(path: string, kept?: RegExp): [string, (from: number, to: number) => string] {
  let text = ''
  /** For each unit of `text`, where it starts in `path`. */
  const starts: number[] = []
  for (const { 0: char, index } of path.matchAll(CHARACTER)) {
    const isKept = kept?.test(char)
    text += isKept ? char.toUpperCase() : char[0] === '%' ? decodeURIComponent(char) : char
    for (let at = 0; starts.length < text.length; at++) starts.push(isKept ? index + at : index)
  }
  return [text, (from, to) => path.slice(starts[from] ?? path.length, starts[to])]
}

/** Lays a form's text and the decoded values along the path. Text never matches an escaped slash. */
function along(
  path: string,
  { texts, parameters }: Form,
  params: Params,
  settings: Settings,
): Params | undefined {
  const [whole, raw] = decoded(path)
  const fold = (text: string): string => (settings.caseSensitive ? text : foldKey(toKey(text)))
  const values: Params = {}
  let at = 0
  for (const [index, text] of texts.entries()) {
    const end = at + text.length
    if (fold(whole.slice(at, end)) !== fold(text) || /%2f/i.test(raw(at, end))) return undefined
    at = end
    const { name, kind } = parameters[index] ?? {}
    if (name === undefined) break
    const value = params[name]
    if (value === undefined || !whole.startsWith(value, at)) return undefined
    values[name] = raw(at, at + value.length)
    if (kind === 'param' && values[name].includes('/')) return undefined
    at += value.length
  }
  return at === whole.length ? values : undefined
}

/** Runs a RegExp on the text that it was shown, for where its groups lie. */
function groupsIn(path: string, { names, whole, steps }: CompiledRegExp): Params | undefined {
  const [text, raw] = decoded(path, /^%2[f5]$/i)
  const marks: Marks | undefined = whole
    ? new RegExp(whole, `${whole.flags.replace('d', '')}d`)
        .exec(text)
        ?.indices?.slice(1)
        .flatMap((span) => span ?? [undefined, undefined])
    : capture(steps, text)
  if (!marks) return undefined
  const values: Params = {}
  names.forEach((name, group) => {
    const [from, to] = marks.slice(group * 2)
    if (to !== undefined) values[name] = raw(from as number, to)
  })
  return values
}

/** A function does not tell where its values lie. A value that has no single place in the path is encoded afresh. */
function searchFor(path: string, params: Params): Params {
  const [text, raw] = decoded(path)
  const entries = Object.entries(params).filter(([, value]) => typeof value === 'string' && value)
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const at = text.indexOf(value)
      const isSure = at >= 0 && at === text.lastIndexOf(value)
      return [
        name,
        isSure ? raw(at, at + value.length) : value.replace(/[%/?#]/g, encodeURIComponent),
      ]
    }),
  )
}

const forms = new WeakMap<Route<unknown>, Form[]>()

function formsOf<T>(route: Route<T>, { settings }: Table<T>): Form[] {
  if (!forms.has(route)) forms.set(route, planRoute(withoutLabel(route) || '/', settings).forms)
  return forms.get(route) as Form[]
}
