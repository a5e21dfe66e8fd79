import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { BUNDLES, bundleOf } from '../scripts/size.js'

/** Bytes, minified and gzipped. docs/reference/limits.md gives the figures. */
const BUDGETS = { Router: 30_000, App: 51_000, FrozenRouter: 13_000 }

const { text, folders } = bundleOf(BUNDLES.Router)

for (const [name, budget] of Object.entries(BUDGETS)) {
  test(`${name} is within its size budget`, () => {
    const { gzipped } = bundleOf(BUNDLES[name])
    assert.ok(
      gzipped <= budget,
      `${gzipped} bytes is over ${budget}. See \`node scripts/size.js\`.`,
    )
  })
}

test('what is measured is the whole engine, and neither the app nor the converters', async () => {
  const { Router } = await import(`data:text/javascript,${encodeURIComponent(text)}`)
  const router = new Router({ walker: 'simd' }).get('/:id(\\d+)', 1)
  assert.equal(router.find('GET', '/7').params, { id: '7' })
  assert.equal([folders.app, folders.syntax], [undefined, undefined])
})

// esbuild leaves a regex as it is written, and a browser may read the script as Latin-1.
test('a bundle is ASCII, so it needs no charset', () => {
  for (const entry of ['', '/app', '/syntax', '/snapshot']) {
    const bundle = bundleOf(`export * from '@trieway/core${entry}'`)
    assert.is(bundle.text.match(/[\u0080-\uffff]/g), null, entry)
  }
})

test('FrozenRouter holds neither the parser nor a builder', () => {
  const { files } = bundleOf(BUNDLES.FrozenRouter)
  const builds =
    /\/(pattern|router)\/|tree\/(?!read|child|spans)|regex\/(?!run|capture)|table\/(?!choose)/
  assert.ok(bundleOf(BUNDLES.Router).files.some((file) => builds.test(file)))
  assert.equal(
    files.filter((file) => builds.test(file)),
    [],
  )
})

test('href brings in the parser alone', () => {
  const { files } = bundleOf("export { href } from '@trieway/core'")
  const parser = /src\/engine\/(pattern\/|url\/|router\/fill|base\/limits)/
  // A top-level statement that declares nothing stays in every bundle. See scripts/pure.js.
  assert.equal(
    files.filter((file) => !parser.test(file)),
    [],
  )
})

test.run()
