/** Checks the options of an app, and of a route. */
import { checkKeys, type RouterOptions, readSettings } from '../engine/internal.ts'
import { type Origins, readOrigins } from './guards/origins.ts'

// biome-ignore lint/suspicious/noExplicitAny: the context is defined in terms of this file
type Callback = (first: any, second: any) => unknown

/** `AppOptions`, without the types that only users need. */
export interface Options extends RouterOptions {
  readonly bodyLimit?: number
  readonly trustProxy?: number
  readonly origins?: Origins
  readonly logError?: Callback
  readonly formatError?: Callback
}

const OWN = ['bodyLimit', 'trustProxy', 'origins', 'logError', 'formatError']

const REFUSED = {
  resolveDots: 'An App always resolves dot segments, or they could lead around a guard.',
  escapesMatchReserved: 'An App always decodes escapes, or they could lead around a guard.',
}

/** The options that only the outermost app decides. */
const OUTERMOST = [
  'trustProxy',
  'logError',
  'walker',
  'generateCode',
  'caseSensitive',
  'ignoreTrailingSlash',
  'ignoreDuplicateSlashes',
  'allowEmptyParams',
  'maxParamLength',
  'maxUrlLength',
] as const

/** Gives a copy, and the part of it that is for the router. */
export function readOptions(given: Options): [Options, RouterOptions] {
  for (const [name, reason] of Object.entries(REFUSED)) {
    if (name in Object(given)) throw new TypeError(reason)
  }
  const ofRouter = Object.keys(readSettings({})).filter((name) => !(name in REFUSED))
  checkKeys(given, [...OWN, ...ofRouter], 'option')
  const { bodyLimit, trustProxy = 0, origins, logError, formatError, ...routerOptions } = given
  if (!Number.isInteger(trustProxy) || trustProxy < 0) {
    const why = 'To trust them all would let a client choose its address.'
    throw new RangeError(`trustProxy is a count of proxies, not "${trustProxy}". ${why}`)
  }
  checkBodyLimit(bodyLimit)
  if (logError !== undefined) functionOf(logError, 'logError')
  if (formatError !== undefined) functionOf(formatError, 'formatError')
  const own = { bodyLimit, trustProxy: given.trustProxy, logError, formatError }
  return [{ ...routerOptions, ...own, origins: readOrigins(origins) }, routerOptions]
}

export function checkBodyLimit(limit: number | undefined): void {
  if (limit === undefined || (typeof limit === 'number' && limit >= 0)) return
  throw new RangeError(`bodyLimit is a number of bytes, or Infinity, not "${limit}".`)
}

export function functionOf<F>(given: F, who: string): F {
  if (typeof given !== 'function') throw new TypeError(`${who} takes a function, not ${given}.`)
  return given
}

/** Throws for an option of a mounted app that would count for nothing. */
export function checkMountedOptions(own: Options, outermost: Options): void {
  const usual: Options = { ...readSettings({}), trustProxy: 0 }
  const idle = OUTERMOST.filter(
    (name) => own[name] !== undefined && own[name] !== (outermost[name] ?? usual[name]),
  ).join(' and ')
  if (!idle) return
  throw new TypeError(
    `A mounted app cannot have its own ${idle}. Set the same on the app that mounts it, or leave it out.`,
  )
}
