/**
 * Lets middleware that was written for `node:http` run on `node:http2`. Express replaces the prototypes
 * of `req` and `res` with its own, which lead to those of HTTP/1. So each keeps its members itself.
 */
import { http } from './builtins.ts'
import { hostOf, type Req, type Res } from './messages.ts'

/** Private to `node:http`, but express-session and others use them. */
const RESPONSE_INSIDES = Object.getOwnPropertyDescriptors({
  get _header(): boolean {
    return (this as unknown as Res).headersSent
  },
  _implicitHeader(this: Res): void {
    this.writeHead(this.statusCode)
  },
})

const kept = new WeakSet<Req>()
/** By prototype. */
const members = new WeakMap<object, [PropertyKey, PropertyDescriptor][]>()

export function passForHttp1(req: Req, res: Res): void {
  if (kept.has(req)) return
  kept.add(req)
  const host = hostOf(req)
  if (host !== undefined) req.headers.host = host
  keepMembers(req, http().IncomingMessage.prototype)
  keepMembers(res, http().ServerResponse.prototype)
  Object.defineProperties(res, RESPONSE_INSIDES)
}

function keepMembers(message: object, http1: object): void {
  const base = Object.getPrototypeOf(message)
  if (!members.has(base)) members.set(base, membersLost(base, http1))
  for (const [key, member] of members.get(base) ?? []) {
    if (!Object.hasOwn(message, key)) Object.defineProperty(message, key, member)
  }
}

/** The members that `other` lacks, or has in another form. */
function membersLost(base: object, other: object): [PropertyKey, PropertyDescriptor][] {
  const theirs = membersOf(other)
  return [...membersOf(base)].filter(([key, { value, get }]) => {
    const rival = theirs.get(key)
    return key !== 'constructor' && (!rival || rival.value !== value || rival.get !== get)
  })
}

function membersOf(object: object | null): Map<PropertyKey, PropertyDescriptor> {
  if (!object) return new Map()
  const all = membersOf(Object.getPrototypeOf(object))
  for (const key of Reflect.ownKeys(object)) {
    all.set(key, { ...Object.getOwnPropertyDescriptor(object, key), configurable: true })
  }
  return all
}
