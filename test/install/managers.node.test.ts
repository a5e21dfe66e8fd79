// tags: slow
/** Both kinds of tarball with each package manager, by one command and with no override. */
import { cpSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { root, toRootNames } from '../../scripts/workspace.js'
import * as user from '../support/project.ts'

const asWritten = (code: string): string => code
const inVendor = (project: string) =>
  readdirSync(join(project, 'vendor')).map((name) => `./vendor/${name}`)

test('the parts and the single package can be packed', () => {
  user.run(root, process.execPath, 'scripts/tarballs.js', join(user.scratch, 'parts'))
  // Packing builds, so it is done in a copy, away from the other tests.
  const source = user.copySource('source')
  user.run(source, ...user.ADD.npm, '--ignore-scripts', '--omit=peer')
  user.run(source, 'npm', 'pack', '--pack-destination', user.scratch)
  cpSync(join(user.scratch, 'trieway-0.2.0.tgz'), join(user.scratch, 'single/trieway-0.2.0.tgz'))
})

for (const [kind, rename] of Object.entries({ parts: asWritten, single: toRootNames })) {
  for (const [manager, add] of Object.entries(user.ADD)) {
    test(`${manager} installs the ${kind}, which serve on every runtime`, () => {
      const project = user.newProject(`${manager}-${kind}`)
      cpSync(join(user.scratch, kind), join(project, 'vendor'), { recursive: true })
      user.run(project, ...add, ...inVendor(project))
      user.checkReadme(project, rename)
      user.checkCommand(project, rename)
    })
  }
}

test("two packages of a user's pnpm workspace share one Trieway", () => {
  const workspace = user.newProject('workspace')
  writeFileSync(join(workspace, 'pnpm-workspace.yaml'), 'packages: [routes, server]\n')
  cpSync(join(user.scratch, 'parts'), join(workspace, 'vendor'), { recursive: true })
  const routes = user.newProject('workspace/routes', { name: 'routes', exports: './index.js' })
  const server = user.newProject('workspace/server', {
    name: 'server',
    dependencies: { routes: 'workspace:*' },
  })
  for (const project of [routes, server]) {
    user.run(project, ...user.ADD.pnpm, ...inVendor(workspace).map((path) => `.${path}`))
  }
  writeFileSync(
    join(routes, 'index.js'),
    `import { App } from '@trieway/core/app'\nexport default new App().get('/', () => 'Hi')`,
  )
  const code = `
    import { serve } from '@trieway/adapters'
    import { App } from '@trieway/core/app'
    import routes from 'routes'
    const server = await serve(new App().mount('/a', routes), { port: 0 })
    console.log(await (await fetch(server.url + '/a')).text())
    await server.close()`
  assert.equal(user.runEverywhere(server, 'main.js', code), Array(3).fill('Hi\n'))
})

test.run()
