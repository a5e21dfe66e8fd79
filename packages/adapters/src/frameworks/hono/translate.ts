/**
 * Writes a form for the engine. Values are named for their segment's place, so that forms which
 * differ only in names come out the same.
 *
 *   /users/:id/*          /users/:p1   and   /users/:p1/*
 *   /files/:path{.+}/raw  /files/*p1/raw, where p1 is .+
 *   /:a{.+}/to/:b{.+}     a RegExp, as the tree holds one wildcard
 */
import { escapePattern, type Params } from '@trieway/core'
import type { Indexes } from './entry.ts'
import type { Outline, Rest, Step } from './overlap.ts'
import { type Form, refuse, type Segment } from './parse.ts'

export interface TreeRoute {
  readonly pattern: string
  /** Not even an empty one, since a route with no options is added soonest. */
  readonly where: Record<string, RegExp> | undefined
  readonly outline: Outline
  /** Equal for equal routes. */
  readonly id: string
}

export interface RegExpRoute {
  /** The function takes Hono's own path as the request, since the engine's has `%25` for a `%`. */
  readonly matcher: (escaped: string, path: string) => Params | undefined
  readonly outline: Outline
  readonly id: string
}

const ANYTHING: Rest = { lead: '', free: true }
const SOMETHING: Rest = { lead: '', free: false }

export function keyAt(place: number): string {
  return `p${place}`
}

/** A final `*` has none. */
export function placeOf(key: string): number | undefined {
  return key === '*' ? undefined : Number(key.slice(1))
}

/** Words and parameters alone, in which nothing is refused or escaped. */
const PLAIN = /^(?:\/:?[\w.~-]+)+$/
const ANY_SEGMENT: Step = {}

/** The usual pattern, without the parser, whose objects would slow an app's start. It fills `places`. */
export function toPlainRoute(path: string, places: Indexes): TreeRoute | undefined {
  if (!PLAIN.test(path)) return undefined
  const steps: Step[] = path.slice(1).split('/')
  let pattern = ''
  for (let place = 0; place < steps.length; place++) {
    const text = steps[place] as string
    if (text[0] === ':') {
      places[text.slice(1)] ??= place
      steps[place] = ANY_SEGMENT
      pattern += `/:${keyAt(place)}`
    } else pattern += `/${text}`
  }
  return { pattern, where: undefined, outline: { steps, ranked: true }, id: pattern }
}

/** No path matches two of the routes. There are none if the tree cannot hold the form. */
export function toTreeRoutes({ segments, tail }: Form): TreeRoute[] {
  const where: Record<string, RegExp> = {}
  let head = ''
  let checks = ''
  let wildcards = tail === 'none' ? 0 : 1
  for (const [place, segment] of segments.entries()) {
    if (segment.kind === 'text') {
      head += `/${escapePattern(segment.text)}`
      continue
    }
    const { regex } = segment
    if (regex?.countsUnits || (regex?.spans && ++wildcards > 1)) return []
    head += `/${regex?.spans ? '*' : ':'}${keyAt(place)}`
    if (!regex) continue
    where[keyAt(place)] = new RegExp(regex.source)
    checks += `(${place}${where[keyAt(place)]})\n`
  }
  // A "(" in a pattern is escaped, so no two routes run together into one id.
  const route = (pattern: string, outline: Outline): TreeRoute => ({
    pattern,
    where: checks ? where : undefined,
    outline,
    id: pattern + checks,
  })
  if (tail === 'none') return [route(head, outlineOf(segments, true))]
  const last = segments.at(-1)
  if (tail === 'text' && last?.kind === 'text') {
    const rest = { lead: last.text, free: true }
    return [route(`${head}*`, { steps: stepsOf(segments.slice(0, -1)), rest, ranked: true })]
  }
  const longer = route(`${head}/*`, { steps: stepsOf(segments), rest: ANYTHING, ranked: true })
  return last ? [route(head, outlineOf(segments, true)), longer] : [longer]
}

function stepsOf(segments: readonly Segment[]): Step[] {
  return segments.map((segment) => (segment.kind === 'text' ? segment.text : segment))
}

function outlineOf(segments: readonly Segment[], ranked: boolean): Outline {
  const span = segments.findIndex((segment) => segment.kind === 'param' && segment.regex?.spans)
  if (span < 0) return { steps: stepsOf(segments), ranked }
  return { steps: stepsOf(segments.slice(0, span)), rest: SOMETHING, ranked }
}

/** A tail may begin within the last segment, so then that is left open too. */
function outlineOfRegExp({ segments, tail }: Form): Outline {
  if (tail === 'none') return outlineOf(segments, false)
  return { ...outlineOf(segments.slice(0, -1), false), rest: SOMETHING }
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
    outline: outlineOfRegExp(form),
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
