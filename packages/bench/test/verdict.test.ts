import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { judge, type Pair } from '../src/compare/verdict.ts'
import { Random } from '../src/random.ts'

const pairsOf = (base: number[], head: number[]): Pair[] =>
  base.map((figure, at) => ({ base: figure, head: head[at] }))

/** Of 1,000 comparisons, in which each process is off by up to a tenth and each pass by up to 3x. */
function flagged(slowdown: number, change: string): number {
  const random = new Random(1)
  const luck = (): number => random.integer(950, 1050) * random.integer(950, 1050)
  const pair = (): Pair => {
    const machine = random.integer(100, 300)
    return { base: machine * luck(), head: machine * luck() * slowdown }
  }
  const verdicts = Array.from({ length: 1000 }, () => judge(Array.from({ length: 8 }, pair)))
  return verdicts.filter((verdict) => verdict.change === change).length
}

test('equal builds pass 98 times in 100 or more', () => {
  assert.ok(flagged(1, 'none') >= 980)
})

test('a change of a fifth is caught, whichever way it goes', () => {
  assert.ok(flagged(1.2, 'worse') >= 990)
  assert.ok(flagged(1 / 1.2, 'better') >= 990)
})

test('one unlucky process widens the noise and flags nothing', () => {
  const { ratio, noise, change } = judge(pairsOf([100, 100, 100, 100], [100, 100, 100, 200]))
  assert.equal([ratio.toFixed(2), noise.toFixed(2), change], ['1.19', '1.75', 'none'])
})

test('a change under 2% is never flagged, and nor is a lone pair', () => {
  assert.is(judge(pairsOf([100, 100, 100], [101, 101, 101])).change, 'none')
  assert.is(judge(pairsOf([100, 100, 100], [103, 103, 103])).change, 'worse')
  assert.is(judge(pairsOf([100], [900])).change, 'none')
})

test.run()
