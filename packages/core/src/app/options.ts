/** Checks the options of an app, and of a route. */
import { checkKeys, type RouterOptions, readSettings } from '../internal.ts'

// biome-ignore lint/suspicious/noExplicitAny: the context is defined in terms of this file
type Callback = (first: any, second: any) => unknown

/** `AppOptions`, without the types that only users need. */
export interface Options extends RouterOptions {
  readonly bodyLimit?: number
  readonly trustProxy?: number
  readonly logError?: Callback
  readonly formatError?: Callback
}

const OWN = ['bodyLimit', 'trustProxy', 'logError', 'formatError']

const REFUSED = {
  resolveDots: 'An App always resolves dot segments, or they could lead around a guard.',
  escapesMatchReserved: 'An App always decodes escapes, or they could lead around a guard.',
}

/** Those that change answers, and that only the outermost app decides. */
const OUTERMOST = [
  'trustProxy',
  'caseSensitive',
  'ignoreTrailingSlash',
  'ignoreDuplicateSlashes',
  'allowEmptyParams',
  'maxParamLength',
  'maxUrlLength',
] as const

const warned = new WeakSet<Options>()

/** Gives a copy, and the part of it that is for the router. */
export function readOptions(given: Options): [Options, RouterOptions] {
  for (const [name, reason] of Object.entries(REFUSED)) {
    if (name in Object(given)) throw new TypeError(reason)
  }
  const ofRouter = Object.keys(readSettings({})).filter((name) => !(name in REFUSED))
  checkKeys(given, [...OWN, ...ofRouter], 'option')
  const { bodyLimit, trustProxy = 0, logError, formatError, ...routerOptions } = given
  if (!Number.isInteger(trustProxy) || trustProxy < 0) {
    const why = 'To trust them all would let a client choose its address.'
    throw new RangeError(`trustProxy is a count of proxies, not "${trustProxy}". ${why}`)
  }
  checkBodyLimit(bodyLimit)
  if (logError !== undefined) functionOf(logError, 'logError')
  if (formatError !== undefined) functionOf(formatError, 'formatError')
  return [
    { ...routerOptions, bodyLimit, trustProxy: given.trustProxy, logError, formatError },
    routerOptions,
  ]
}

export function checkBodyLimit(limit: number | undefined): void {
  if (limit === undefined || (typeof limit === 'number' && limit >= 0)) return
  throw new RangeError(`bodyLimit is a number of bytes, or Infinity, not "${limit}".`)
}

export function functionOf<F>(given: F, who: string): F {
  if (typeof given !== 'function') throw new TypeError(`${who} takes a function, not ${given}.`)
  return given
}

/** Says, once for each app, which of its options count for nothing now that it is mounted. */
export function warnOfIdleOptions(own: Options, outermost: Options, prefix: string): void {
  if (warned.has(own) || own.warnings === 'off' || outermost.warnings === 'off') return
  const usual = { ...readSettings({}), trustProxy: 0 }
  const idle: string[] = OUTERMOST.filter(
    (name) => own[name] !== undefined && own[name] !== (outermost[name] ?? usual[name]),
  )
  if (own.logError && !outermost.logError) idle.push('logError')
  if (idle.length === 0) return
  warned.add(own)
  console.warn(
    `Trieway: The app mounted at "${prefix || '/'}" sets ${idle.join(' and ')}, to no effect. Set that on the outermost app.`,
  )
}
