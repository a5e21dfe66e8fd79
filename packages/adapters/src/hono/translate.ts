/**
 * Writes a form for the engine. Values are named for their segment's place, so that forms which
 * differ only in names come out the same.
 *
 *   /users/:id/*          /users/:p1   and   /users/:p1/*
 *   /files/:path{.+}/raw  /files/*p1/raw, where p1 is .+
 *   /:a{.+}/to/:b{.+}     a RegExp, as the tree holds one wildcard
 */
import type { Params } from '@trieway/core'
import { type Form, refuse, type Segment } from './parse.ts'

export interface TreeRoute {
  readonly pattern: string
  readonly where: Record<string, RegExp>
  /** Equal for equal routes. */
  readonly id: string
}

export interface RegExpRoute {
  /** It takes Hono's own path as the request, since the engine's has `%25` for a `%`. */
  readonly matcher: (escaped: string, path: string) => Params | undefined
  readonly id: string
}

export function keyAt(place: number): string {
  return `p${place}`
}

/** No path matches two of the routes. There are none if the tree cannot hold the form. */
export function toTreeRoutes({ segments, tail }: Form): TreeRoute[] {
  const where: Record<string, RegExp> = {}
  let head = ''
  let checks = ''
  let wildcards = tail === 'none' ? 0 : 1
  for (const [place, segment] of segments.entries()) {
    if (segment.kind === 'text') {
      head += `/${segment.text.replace(/[:*(){}?\\]/g, '\\$&')}`
      continue
    }
    const { regex } = segment
    if (regex?.countsUnits || (regex?.spans && ++wildcards > 1)) return []
    head += `/${regex?.spans ? '*' : ':'}${keyAt(place)}`
    if (!regex) continue
    where[keyAt(place)] = new RegExp(regex.source)
    checks += `(${place}${where[keyAt(place)]})\n`
  }
  const patterns = { none: [head], text: [`${head}*`], segments: [head, `${head}/*`] }[tail]
  // A "(" in a pattern is escaped, so no two routes run together into one id.
  return patterns.filter(Boolean).map((pattern) => ({ pattern, where, id: pattern + checks }))
}

export function toRegExpRoute(pattern: string, form: Form): RegExpRoute {
  const { segments, tail } = form
  const captures: { key: string; group: number }[] = []
  let source = ''
  let group = 1
  for (const [place, segment] of segments.entries()) {
    if (segment.kind === 'text') {
      source += `/${segment.text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}`
      continue
    }
    checkEmbeddable(pattern, segment, tail === 'none' && place === segments.length - 1)
    source += `/(${segment.regex?.source ?? '[^/]+'})`
    captures.push({ key: keyAt(place), group })
    group += 1 + (segment.regex?.groups ?? 0)
  }
  const whole = compile(pattern, `^${source}${{ none: '$', text: '', segments: '(?=/|$)' }[tail]}`)
  return {
    id: whole.source,
    matcher(_, path) {
      const found = whole.exec(path)
      if (!found) return undefined
      return Object.fromEntries(captures.map(({ key, group }) => [key, found[group]]))
    },
  }
}

/** Within a RegExp for the whole path, a regex must still see no more than its own value. */
function checkEmbeddable(pattern: string, segment: Segment, endsPath: boolean): void {
  const regex = segment.kind === 'param' ? segment.regex : undefined
  if (!regex?.looksBack && (endsPath || !regex?.looksAhead)) return
  const reason =
    'This pattern needs one RegExp for the whole path, in which an anchor, a lookaround or a ' +
    'back-reference would see beyond its parameter. Simplify the regex, or check in the handler.'
  refuse(pattern, segment.index, reason)
}

/** Regexes that are sound alone may clash, by giving two groups one name. */
function compile(pattern: string, source: string): RegExp {
  try {
    return new RegExp(source)
  } catch (error) {
    return refuse(pattern, 0, `${(error as Error).message}.`)
  }
}
