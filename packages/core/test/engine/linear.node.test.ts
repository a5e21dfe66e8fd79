// tags: large-wasm
/**
 * Counts the steps of the SIMD walker, which linear.test.ts cannot see. Binaryen adds a call to
 * every function and loop of the very bytes that the engine compiles.
 */
import binaryen from 'assemblyscript/binaryen'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { routerOf } from '../support/routers.ts'

/** The walker takes targets of up to 2,048 characters. */
const LONG = 2000
/** What `walk` returns for a sure miss. With -1 it hands the target to the TypeScript walker. */
const MISS = 0
/** Ends a walk that might go on for ever. */
const MAX_STEPS = 1_000_000

let steps = 0
let verdicts: number[] = []

function step() {
  if (++steps > MAX_STEPS) throw new Error(`The walk took more than ${MAX_STEPS} steps.`)
}

WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct(Module, [bytes]) {
    const module = binaryen.readBinary(bytes)
    module.setFeatures(binaryen.Features.SIMD128)
    module.runPasses(['log-execution'])
    return new Module(module.emitBinary())
  },
})

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, [module, { env }]) {
    const { exports } = new Instance(module, { env: { ...env, log_execution: step } })
    function walk(...args) {
      verdicts.push(exports.walk(...args))
      return verdicts.at(-1)
    }
    return { exports: { ...exports, walk } }
  },
})

function stepsToMiss(lines: string[], target: string, options = {}): number {
  const router = routerOf(lines, { ...options, walker: 'simd' })
  steps = 0
  verdicts = []
  assert.is(router.find('GET', target), null)
  assert.equal(verdicts, [MISS], `${lines[0]}: the SIMD walker should decide this miss`)
  return steps
}

/** Four times the size may take four times the steps. A square would take sixteen. */
function assertLinear(short: number, long: number, story: string): void {
  assert.ok(short < long && long < short * 5, `${story}: ${short} steps, then ${long}`)
}

/** A route, and the text that is repeated between the head and the tail of a target. */
const NEAR_MISSES = [
  ['GET /:a/b', '/', 'x', '/c'],
  ['GET /:a.x', '/', '.x', '.y'],
  ['GET /v:a(\\d+).x', '/v', '1', 'a.x'],
  ['GET /:q((x+)+y)', '/', 'x', ''],
  ['POST /*w', '', '/a', ''],
  ['POST /:a/*w', '/a', '/.a', ''],
  ['GET /a/b', '', '/a', ''],
]

test("the SIMD walker's near misses take steps in proportion to their length", () => {
  for (const options of [{}, { caseSensitive: false, ignoreTrailingSlash: true }]) {
    for (const [line, head, unit, tail] of NEAR_MISSES) {
      const [short, long] = [LONG / 4, LONG].map((length) =>
        stepsToMiss([line], head + unit.repeat(length / unit.length) + tail, options),
      )
      assertLinear(short, long, `${line} ${JSON.stringify(options)}`)
    }
  }
})

test('the SIMD walker backs out of a dead end at every level in linear steps', () => {
  const [short, long] = [50, 200].map((depth) => {
    const lines = Array.from({ length: depth }, (_, level) => `GET ${'/a'.repeat(level)}/:p/b`)
    return stepsToMiss(lines, `${'/a'.repeat(depth)}/c`)
  })
  assertLinear(short, long, 'text and a parameter at every level')
})

test('where every route fits up to its last segment, the SIMD walker tries each once', () => {
  const prefixes = (depth) =>
    depth === 0 ? [''] : prefixes(depth - 1).flatMap((head) => [`${head}/a`, `${head}/:p${depth}`])
  const [short, long] = [7, 9].map((depth) => {
    const lines = prefixes(depth).map((prefix) => `GET ${prefix}/b`)
    return stepsToMiss(lines, `${'/a'.repeat(depth)}/c`)
  })
  assertLinear(short, long, '128 routes, then 512')
})

test.run()
