/** The real find-my-way is the oracle. `FUZZ_SCALE` and `FUZZ_SEED` widen the search. */
import process from 'node:process'
import { isDeepStrictEqual } from 'node:util'
import DropIn from '@trieway/adapters/find-my-way'
import fc from 'fast-check'
import Original from 'find-my-way'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { type Scenario, type Step, scenarios } from './scenarios.ts'

const numRuns = 400 * Number(process.env.FUZZ_SCALE ?? 1)
const seed = Number(process.env.FUZZ_SEED ?? 1)

/** Bound, as Fastify's hooks are when it prints them. */
const hook = function onRequest(): void {}.bind(null)

function tierStrategy(mustMatchWhenDerived: boolean): object {
  const deriveConstraint = (req: { headers: { tier?: string } }): unknown => req.headers.tier
  return { name: 'tier', mustMatchWhenDerived, storage: () => new Map(), deriveConstraint }
}

/** Everything that a caller could see, a line for each call. */
function play(create: typeof Original, scenario: Scenario): string[] {
  const { options, strictTier, padded, steps, probes } = scenario
  // biome-ignore lint/suspicious/noExplicitAny: the calls are not all well typed, on purpose
  const router: any = create({
    ...options,
    constraints: strictTier === undefined ? {} : { tier: tierStrategy(strictTier) as never },
    defaultRoute: () => 'miss',
    onBadUrl: (path) => `bad ${path}`,
    onMaxParamLength: (path) => `long ${path}`,
  })
  const lines: string[] = []
  function note(call: string, run: () => unknown): void {
    try {
      lines.push(`${call} => ${JSON.stringify(run())}`)
    } catch (error) {
      lines.push(`${call} throws ${(error as Error).message}`)
    }
  }
  const handler = (_req: unknown, _res: unknown, ...seen: unknown[]): unknown => ['hit', ...seen]

  for (let index = 0; padded && index < 32; index++) router.get(`/pad/${index}`, handler)
  for (const [index, { verb, method, path, constraints }] of steps.entries()) {
    const rest = verb === 'on' ? [{ constraints }, handler, { index, hook }] : [constraints]
    note(`${verb} ${method} ${path}`, () => router[verb](method, path, ...rest))
    // A refused route leaves bare nodes in find-my-way's tree, until any `off` rebuilds it.
    if (lines.at(-1)?.includes(' throws ')) router.off(method, '/none')
  }
  for (const probe of probes) {
    const { method, url, headers } = probe
    note(`lookup ${method} ${url} ${JSON.stringify(headers)}`, () => router.lookup(probe, {}))
    const derived = { version: headers['accept-version'], host: headers.host, tier: headers.tier }
    note(`find ${method} ${url}`, () => router.find(method, url, derived))
  }
  for (const { method, path, constraints } of steps) {
    const isThere = router.routes.some(
      (route: Step & { opts: object }) =>
        route.method === method &&
        route.path === path &&
        isDeepStrictEqual(route.opts, { constraints }),
    )
    // Known differences: there, `*` is never found, and one regex may be taken for another.
    if (path === '*' || (!isThere && /:[^/]*[(.-]/.test(path))) continue
    note(`findRoute ${method} ${path}`, () => router.findRoute(method, path, constraints))
  }
  note('routes', () => router.routes)
  for (const print of [{}, { commonPrefix: false }, { method: 'GET', includeMeta: true }]) {
    note(`prettyPrint ${JSON.stringify(print)}`, () => router.prettyPrint(print))
  }
  return lines
}

for (const constrained of [false, true]) {
  test(`it answers as find-my-way does, ${constrained ? 'with' : 'without'} constraints`, () => {
    const outcomes = { hit: 0, miss: 0, bad: 0, long: 0 }
    const property = fc.property(scenarios(constrained), (scenario) => {
      const expected = play(Original, scenario)
      const actual = play(DropIn as typeof Original, scenario)
      for (const [index, line] of expected.entries()) {
        const ours = actual[index]
        if (ours !== line) throw new Error(`find-my-way: ${line}\nthe drop-in: ${ours}`)
        const outcome = /^lookup.* => \[?"(hit|miss|bad|long)/.exec(line)?.[1]
        if (outcome) outcomes[outcome as keyof typeof outcomes]++
      }
    })
    fc.assert(property, { numRuns, seed, includeErrorInReport: true })
    for (const [outcome, count] of Object.entries(outcomes)) {
      assert.ok(count > numRuns / 10, `only ${count} lookups were a ${outcome}`)
    }
  })
}

test.run()
