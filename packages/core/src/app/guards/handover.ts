/**
 * Other code reads paths in its own way. None of these lies under `/admin` for the router, yet:
 *
 *   /admin\f   /admin/../f     a URL parser, or a router that resolves nothing, finds them there
 *   //admin/f  /admin%2Ff      a file server does
 *   /Admin/f                   Express does
 *
 * So such code is handed the path that was routed, and no path that could still slip past a guard.
 */
import type { RequestBody } from '../http/body.ts'
import { HttpError } from '../http/errors.ts'
import { originOf } from '../http/exchange.ts'
import { originForm, Target } from '../http/target.ts'
import type { Mount } from '../mounts.ts'
import type { RequestState, Routing } from '../state.ts'
import type { Prefix } from './prefix.ts'
import type { Covers } from './prefix-index.ts'
import { mountsOver } from './select.ts'

/** What may count as one slash, on POSIX and on Windows. */
const SEPARATORS = [/(?:\/|%2F)+/gi, /(?:\/|%2F|%5C)+/gi]
const DOT_SEGMENT = /\/\.\.?(?:\/|$)/
/** A backslash, a character that URL parsers drop, or a dot segment in any spelling. */
const READ_OTHERWISE = /^[^?#]*?(?:[\\\t\n\r]|\/(?:\.|%2e){1,2}(?:[/?#]|$))/i

/** Stands for a path that is ambiguous. No route or file has it. */
const NOWHERE = '/%00'

/** For each request, what `safeTarget` gave for its latest target. */
const known = new WeakMap<RequestState, { target: Target; safe: string | undefined }>()

/** The standard `Request`. If its path is ambiguous, reading its `url` is a 400, and the rest works. */
export function requestFor(routing: Routing, body: RequestBody): Request {
  const { state } = routing
  const safe = safeTarget(routing)
  const url = safe && originOf(state.exchange, state.pipeline.trustProxy) + safe
  const request = body.request(url)
  return safe === NOWHERE ? Object.defineProperty(request, 'url', { get: refuse }) : request
}

/** What to hand on in place of the target as it was sent, if that will not do. */
export function safeTarget(routing: Routing): string | undefined {
  const { state, target } = routing
  const last = known.get(state)
  if (last?.target === target) return last.safe
  let safe: string | undefined
  if (slipsPastGuard(routing, target)) safe = NOWHERE
  else if (isMisleading(routing)) safe = target.encodedPath + target.search
  known.set(state, { target, safe })
  return safe
}

/** The routed path, resolved and still encoded. A 400 if it is ambiguous. */
export function pathFor(routing: Routing): string {
  const { target } = routing
  const path = target.encodedPath
  const hidesDots = readingsOf(path).some((reading) => DOT_SEGMENT.test(reading))
  return hidesDots || slipsPastGuard(routing, target) ? refuse() : path
}

/** Whether the target as it was sent could be taken for another path than the routed one. */
function isMisleading(routing: Routing): boolean {
  const { exchange, pipeline } = routing.state
  if (routing.target.key === undefined) return false
  if (READ_OTHERWISE.test(exchange.target)) return true
  const sent = originForm(exchange.target)
  if (sent === routing.target.raw) return false
  return slipsPastGuard(routing, new Target(sent, pipeline.root.app.settings))
}

/** Whether some reading of `given` lies under a prefix that the routed target does not. */
function slipsPastGuard(routing: Routing, given: Target): boolean {
  const { root } = routing.state.pipeline
  const { prefixed } = root.app.totals
  if (prefixed === 0 || given.raw[0] !== '/') return false
  const missesAny = (): boolean => prefixesOver(root, routing.target).length < prefixed
  // A path that cannot be decoded met no prefix at all, and others may make something of it.
  if (given.key === undefined) return missesAny()

  return readingsOf(given.encodedPath).some((path) => {
    // Servers resolve a dot segment variously, so it is taken to lead anywhere.
    if (DOT_SEGMENT.test(path)) return missesAny()
    const prefixes = prefixesOver(root, new Target(path, root.app.settings), inAnyCase)
    return prefixes.some((prefix) => !prefix.match(routing.target))
  })
}

const inAnyCase: Covers = (prefix, target) => prefix.inAnyCase.match(target)

/** The prefix of each middleware that covers the path, unless that is empty. */
function prefixesOver(root: Mount, target: Target, covers?: Covers): Prefix[] {
  return mountsOver(root, target, covers)
    .flatMap((mount) => [...mount.pres, ...mount.uses.find(target, covers)])
    .map(({ prefix }) => prefix)
    .filter(({ source }) => source !== '')
}

/** Lower case is for a prefix's regexes, which see a value in its own case. */
function readingsOf(path: string): string[] {
  const readings = SEPARATORS.map((separator) => path.replace(separator, '/'))
  return [...new Set(readings.flatMap((reading) => [reading, reading.toLowerCase()]))]
}

function refuse(): never {
  throw new HttpError(400, 'The request path is ambiguous')
}
