import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { SHORT_FIELDS } from '../scripts/short-fields.js'
import { BUNDLES, bundleOf } from '../scripts/size.js'
import { publicNames } from './support/exports.ts'

/** Bytes, minified and gzipped. docs/reference/limits.md gives the figure. */
const BUDGET = 26_000

const { text, gzipped, folders } = bundleOf(BUNDLES.Router)

test('the engine is within its size budget', () => {
  assert.ok(gzipped <= BUDGET, `${gzipped} bytes is over ${BUDGET}. See \`node scripts/size.js\`.`)
})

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

test('FrozenRouter is within 12 kB, and holds neither the parser nor a builder', () => {
  const { gzipped, files } = bundleOf(BUNDLES.FrozenRouter)
  assert.ok(gzipped <= 12_000, `${gzipped} bytes`)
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

test('no field that the build shortens is public', () => {
  const members = publicNames()
    .filter(([entry]) => entry.startsWith('@trieway/core'))
    .flatMap(([, names]) => [...names.values()].flatMap(({ fields }) => fields))
  assert.ok(members.includes('findAll'))
  assert.equal(
    SHORT_FIELDS.filter((name) => members.includes(name)),
    [],
  )
})

test.run()
