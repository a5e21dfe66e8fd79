// tags: slow
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { legacyFields, rootFields, staleFields } from '../../scripts/derive.js'
import {
  mirroredPackages,
  publicPackages,
  readManifest,
  root,
  toRootNames,
} from '../../scripts/workspace.js'

const ADVICE = 'Run `pnpm run manifests`, then `pnpm install`.'
const packages = mirroredPackages()
const rootManifest = readManifest(root)

test("the root's manifest keeps up with the packages", () => {
  const stale = staleFields(rootManifest, rootFields(packages))
  assert.is(stale.length, 0, `The root's package.json lags behind in: ${stale}. ${ADVICE}`)
})

test("each package's main and types keep up with its exports", () => {
  for (const { manifest } of packages) {
    const stale = staleFields(manifest, legacyFields(manifest.exports))
    assert.is(stale.length, 0, `${manifest.name} lags behind its exports in: ${stale}. ${ADVICE}`)
  }
})

test('every manifest asks for a Node that can require an ES module', () => {
  for (const manifest of [rootManifest, ...publicPackages().map(({ manifest }) => manifest)])
    assert.equal(manifest.engines, { node: '^20.19.0 || >=22.12.0' }, manifest.name)
})

test("npm can read the root's manifest", () => {
  const advice = 'List workspace packages under packageExtensions in pnpm-workspace.yaml.'
  assert.not.match(JSON.stringify(rootManifest), '"workspace:', advice)
})

test('a new package brings its entry points, dependencies and optional peers', () => {
  const manifest = {
    name: '@trieway/extra',
    exports: { './client': { types: './dist/client.d.ts', default: './dist/client.js' } },
    dependencies: { '@trieway/core': 'workspace:^', one: '^1.0.0' },
    peerDependencies: { two: '^2.0.0' },
    peerDependenciesMeta: { two: { optional: true } },
  }
  const fields = rootFields([...packages, { id: 'extra', manifest }])
  assert.is(fields.exports['./extra/client'].default, './dist/extra/client.js')
  assert.equal(
    [fields.dependencies.one, fields.dependencies['@trieway/core']],
    ['^1.0.0', undefined],
  )
  assert.equal(fields.peerDependenciesMeta.two, { optional: true })
  assert.ok(staleFields(rootManifest, fields).includes('exports'))
})

test("the root's names mirror the packages'", () => {
  const code = `'@trieway/core' "@trieway/core/app" '@trieway/adapters/node' '@trieway/core-x'`
  assert.is(toRootNames(code), `'trieway' "trieway/app" 'trieway/adapters/node' 'trieway/core-x'`)
})

test.run()
