// tags: slow
/** accelerate() among the tools of a real project. It installs from the registry. */
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { root } from '../../../../../scripts/workspace.js'
import * as user from '../../../../../test/support/project.ts'

const TOOLS = `
  @koa/router@15 @nestjs/common@11 @nestjs/core@11 @nestjs/platform-express@11 @opentelemetry/api@1
  @opentelemetry/instrumentation-express @opentelemetry/instrumentation-http @opentelemetry/sdk-trace-node@2
  @types/express@5 @types/koa@3 express@5 express-4@npm:express@4 express-list-endpoints@7 jest@30 koa@3
  reflect-metadata@0.2 rxjs@7`

let project: string
const node = (...args: string[]) => user.run(project, process.execPath, ...args)

test('the packages install beside the tools', () => {
  const vendor = join(user.scratch, 'vendor')
  user.run(root, process.execPath, 'scripts/tarballs.js', vendor)
  const tarballs = readdirSync(vendor).filter((name) => /core|adapters/.test(name))
  project = user.installProject(
    ...tarballs.map((name) => join(vendor, name)),
    ...TOOLS.trim().split(/\s+/),
  )
  cpSync(new URL('app', import.meta.url), project, { recursive: true })
})

test('NestJS runs on it, guards included', () => {
  assert.is(node('nest.cjs'), '200 {"id":"7"} 403 404 quick\n')
})

test('OpenTelemetry makes the same spans, and a route lister sees every route', () => {
  const [stock, ours] = ['stock', 'ours'].map((side) => JSON.parse(node('traced.cjs', side)))
  assert.ok(
    stock.spans.some((name) => name.includes('/api/users99/:id')),
    `${stock.spans}`,
  )
  assert.equal([ours.spans, ours.listed], [stock.spans, 100])
  assert.ok(ours.tries < 10 && stock.tries > 100, `${ours.tries} and ${stock.tries} layers tried`)
})

test('Jest can require both entries', () => {
  assert.match(node('node_modules/jest/bin/jest.js', '--json'), '"numPassedTests":1')
})

test('the types hold under import and require', () => {
  assert.is(user.run(project, join(root, 'node_modules/.bin/tsc'), '--project', '.'), '')
})

test.run()
