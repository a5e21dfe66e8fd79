import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { bundleEngine } from '../scripts/size.js'

/** Bytes, minified and gzipped. docs/limits.md gives the figure. */
const BUDGET = 24_000

const { text, gzipped, folders } = bundleEngine()

test('the engine is within its size budget', () => {
  assert.ok(gzipped <= BUDGET, `${gzipped} bytes is over ${BUDGET}. See \`node scripts/size.js\`.`)
})

test('what is measured is the whole engine, and neither the app nor the converters', async () => {
  const { Router } = await import(`data:text/javascript,${encodeURIComponent(text)}`)
  const router = new Router({ walker: 'simd' }).get('/:id(\\d+)', 1)
  assert.equal(router.find('GET', '/7').params, { id: '7' })
  assert.equal([folders.app, folders.syntax], [undefined, undefined])
})

test.run()
