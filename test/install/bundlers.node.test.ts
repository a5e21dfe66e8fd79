// tags: slow
/** An installed app, bundled whole. It installs Vite from the registry. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { root } from '../../scripts/workspace.js'
import * as user from '../support/project.ts'

const APP = `
  import { serve } from '@trieway/adapters'
  import { Router } from '@trieway/core'
  import { App } from '@trieway/core/app'
  import { getCookie } from '@trieway/rest/cookie'

  const walkers = [10, 200].map((size) => {
    const router = new Router()
    for (let index = 0; index < size; index++) router.get('/' + index + '/:id', index)
    for (let count = 0; count < 20000; count++) router.find('GET', '/7/a')
    return router.walker + router.find('GET', '/7/%3A').params.id
  })
  const app = new App().get('/:id', (c) => getCookie(c, 'none') ?? c.params.id)
  const server = await serve(app, { port: 0 })
  console.log(...walkers, await (await fetch(server.url + '/a%20b')).text())
  await server.close()`
const EXPECTED = Array(3).fill('compiled: simd: a b\n')

const VITE_CONFIG = `export default {
  build: { ssr: 'app.js', outDir: 'out', minify: true },
  ssr: { noExternal: true },
}`
const BUNDLERS = {
  esbuild: [
    join(root, 'node_modules/.bin/esbuild'),
    ...'app.js --bundle --minify --format=esm --platform=node --outfile=out/app.js'.split(' '),
  ],
  'bun build': [
    user.ADD.bun[0],
    ...'build app.js --minify --target=node --outfile=out/app.js'.split(' '),
  ],
  Vite: ['npx', 'vite', 'build'],
}

let project: string

test('the app runs unbundled', () => {
  const vendor = join(user.scratch, 'vendor')
  user.run(root, process.execPath, 'scripts/tarballs.js', vendor)
  project = user.installProject(...readdirSync(vendor).map((name) => join(vendor, name)), 'vite@7')
  writeFileSync(join(project, 'vite.config.js'), VITE_CONFIG)
  assert.equal(user.runEverywhere(project, 'app.js', APP), EXPECTED)
})

for (const [name, command] of Object.entries(BUNDLERS)) {
  test(`bundled by ${name}, it runs with the same walkers and nothing installed`, () => {
    user.run(project, ...command)
    const bundle = readFileSync(join(project, 'out/app.js'), 'utf8')
    assert.equal(user.runEverywhere(user.newProject(name), 'bundle.js', bundle), EXPECTED)
  })
}

test.run()
