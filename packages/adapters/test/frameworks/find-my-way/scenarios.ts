/** Tables, and requests for them, from few enough parts that they often meet. */
import fc from 'fast-check'

export interface Step {
  verb: 'on' | 'off'
  method: string
  path: string
  constraints: Record<string, unknown> | undefined
}

export interface Probe {
  method: string
  url: string
  headers: Record<string, string | undefined>
}

export interface Scenario {
  options: Record<string, unknown>
  /** Whether the strategy `tier` must match, if there is one. */
  strictTier: boolean | undefined
  /** Enough routes to bring in the SIMD walker. */
  padded: boolean
  steps: Step[]
  probes: Probe[]
}

const one = fc.constantFrom
const maybe = <T>(arbitrary: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
  fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary)

const TEXTS = [
  'a',
  'a',
  'b',
  'ab',
  'A',
  '1',
  '',
  '.',
  '..',
  'a::b',
  'a@b',
  'a;b',
  'é',
  '1%',
  'a b',
  '(a)',
  'a#',
]
const HOLES = [':x', ':x', ':y', ':z', 'a:x', 'a:::y', ':', ':a*', ':__proto__']
// biome-ignore format: one kind to a line
const SPLIT_HOLES = [
  ':x-:y', ':x.:y', ':x.:y.:z', ':x-a-:y', 'a:x-:y', ':x-:y(\\d+)', ':x(\\d+)-:y', ':x(a|ab):y',
  ':x.b', ':x.a.b', ':x-:y.b', ':x-B', ':x-::y', ':x(.*)@b', ':x-%',
  ':x(^\\d+$)', ':y(\\w+)', ':z([a-b]*)', ':x(.*?)-:y(.*)', ':x((?!a).+)', ':x([^/]+)', ':x(\\d{2})a',
]
// biome-ignore format: one kind to a line
const VALUES = [
  'a', 'b', 'ab', 'A', 'B', '1', '12', '', '', '.', '..', 'a-b', '1-2', 'a.b', 'a.a.b', '-', 'abababab',
  '%61', '%2e', '%2D', '%25', '%2525', '%2F', '%2f', '%3A', '%40', '%3B', '%23', '%3F', '%20', '%0A',
  'é', '%C3%A9', '%C3%89', ':', '@', ';', '+', '*', '\\',
]

const segment = fc.oneof(one(...TEXTS), one('a', 'b'), one(...HOLES), one(...SPLIT_HOLES))
const ending = one('', '', '', '', '', '/', '/*', '*', '/:o?', '/:o?/', '/:o-:p?')
const path = fc.oneof(
  { weight: 1, arbitrary: one('*', '/*', '/') },
  {
    weight: 12,
    arbitrary: fc
      .tuple(fc.array(segment, { minLength: 1, maxLength: 3 }), ending)
      .map(([segments, end]) => `/${segments.join('/')}${end}`),
  },
)
const method = one('GET', 'GET', 'GET', 'GET', 'GET', 'GET', 'HEAD', 'POST', 'SEARCH')
const value = fc.oneof(
  one(...VALUES),
  one('a', '1', '12'),
  fc.array(one(...VALUES), { maxLength: 3 }).map((parts) => parts.join('')),
)
const plainConstraints = fc.record(
  {
    version: one('1.0.0', '1.2.0', '1.2.3', '2.0.0'),
    host: one('a.test', 'b.test'),
    tier: one('gold', 'free'),
  },
  { requiredKeys: [], noNullPrototype: true },
)
/** A RegExp stands alone, since find-my-way loses the second of two equal ones on a path. */
const constraints = fc.oneof(
  plainConstraints,
  plainConstraints,
  one({ host: /^a\./ }, { host: /test$/ }),
)
const headers = fc.record({
  'accept-version': maybe(one('1.x', '1.2.x', '1.0.0', '*', '2.x', '3.x')),
  host: maybe(one('a.test', 'b.test', 'a.example', 'c.test')),
  tier: maybe(one('gold', 'free', 'none')),
})

/** A target made by filling in a route's path, and then perhaps spoiling it. */
function targetFor(paths: string[]): fc.Arbitrary<string> {
  const values = fc.array(value, { minLength: 4, maxLength: 4 })
  const origin = fc.oneof({ weight: 9, arbitrary: one('') }, one('http://h', 'http://', '/', 'x'))
  const tail = fc.oneof(one(''), one(''), one('/', '//', '?q=1/', '#f?g', ';s=1', '/a', '%', '?%'))
  const filled = fc
    .tuple(origin, one(...paths), values, tail, fc.nat(7))
    .map(([start, template, fills, end, spelling]) => {
      let next = 0
      const plain = template.replace(/::|:\w*(\((?:\([^)]*\)|[^)])*\))?\??|\*|%/g, (token) =>
        token === '::' ? ':' : token === '%' ? '%25' : fills[next++ % fills.length],
      )
      const escaped = plain.replace(/[@:;#b]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)
      return start + ([escaped, plain.toUpperCase()][spelling] ?? plain) + end
    })
  return fc.oneof({ weight: 30, arbitrary: filled }, one('*', '/', '//', '', 'http://h?q'))
}

export function scenarios(constrained: boolean): fc.Arbitrary<Scenario> {
  const flag = maybe(fc.constant(true))
  const options = fc.record({
    caseSensitive: maybe(fc.constant(false)),
    ignoreTrailingSlash: flag,
    ignoreDuplicateSlashes: flag,
    useSemicolonDelimiter: flag,
    allowUnsafeRegex: flag,
    maxParamLength: maybe(one(2, 5)),
  })
  return fc.array(path, { minLength: 1, maxLength: constrained ? 4 : 12 }).chain((paths) => {
    const step = fc.record({
      verb: one<Step['verb']>('on', 'on', 'on', 'on', 'on', 'on', 'off'),
      method,
      path: one(...paths),
      constraints: constrained ? fc.option(constraints, { nil: undefined }) : one(undefined),
    })
    const probe = fc.record({ method, url: targetFor(paths), headers })
    return fc.record({
      options,
      strictTier: constrained ? one(true, false, false, undefined) : one(undefined),
      padded: one(false, false, false, true),
      steps: fc.array(step, { minLength: 1, maxLength: 20, size: 'max' }),
      probes: fc.array(probe, { minLength: 1, maxLength: 50, size: 'max' }),
    })
  })
}
