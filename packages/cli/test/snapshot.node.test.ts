import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { FrozenRouter } from '@trieway/core/frozen'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIMES } from '../../bench/dist/measure/runtimes.js'
import { cwd, frozenOf, IMPORT, MAIN, snapshot, trieway } from './support.ts'

test('a table file gives its lines as values, on every runtime', () => {
  const table = '\ufeff# Shop\r\nget /price\\ list/:id  # a note\r\n\r\n* /*\r\n'
  for (const runtime of RUNTIMES) {
    const router = frozenOf('a.txt', table, ['--options', '{"caseSensitive":false}'], runtime)
    assert.is(router.find('GET', '/Price%20list/7').value, 'GET /price\\ list/:id')
    assert.is(router.find('PUT', '/x').value, '* /*')
  }
  assert.ok(frozenOf('a.txt', Buffer.from(table, 'utf16le')).find('GET', '/price%20list/7'))
})

test('an OpenAPI document gives its operationIds, in JSON and YAML', () => {
  const paths = { '/pets/{pet-id}': { parameters: [], get: { operationId: 'show' }, put: {} } }
  const yaml =
    'openapi: 3.1.0\npaths:\n  /pets/{pet-id}:\n    get: {operationId: show}\n    put: {}'
  for (const router of [frozenOf('a.json', JSON.stringify({ paths })), frozenOf('api', yaml)]) {
    const { value, params } = router.find('GET', '/pets/7')
    assert.equal([value, params], ['show', { 'pet-id': '7' }])
    assert.is(router.find('PUT', '/pets/7').value, 'PUT /pets/{pet-id}')
  }
})

test('a module gives its one router, even if it leaves a timer running', () => {
  for (const start of ['export default', 'export const api =']) {
    const code = `${IMPORT}setInterval(() => {}, 1000)\n${start} new Router().get('/', { a: 1 })`
    assert.equal(frozenOf('a.mjs', code).find('GET', '/').value, { a: 1 })
  }
})

test('bad input says where it is, and leaves the old file', () => {
  frozenOf('a.txt', 'GET /old')
  const before = fs.readFileSync(join(cwd, 'out/routes.bin'))
  for (const [name, content, message] of [
    ['a.txt', 'GET /a\n/b', 'a.txt, line 2: "/b" is not a route'],
    ['a.txt', 'GET /:a\n\nGET /:b', 'a.txt, line 3: GET /:b conflicts with GET /:a'],
    ['a.txt', Buffer.from('# ä\nGET /ä', 'latin1'), 'a.txt, line 2: This is not UTF-8'],
    ['a.txt', '# none', 'a.txt has no routes'],
    ['a.json', '{', 'a.json is not valid JSON'],
    ['a.json', '{"paths":{"/{a":{"get":{}}}}', 'a.json, GET /{a: This "{" is not closed'],
    ['a.mjs', 'export default 1', 'a.mjs exports no Router or App'],
    [
      'a.mjs',
      `${IMPORT}export default new Router().get('/f', () => {})`,
      'GET /f cannot be stored',
    ],
  ]) {
    const { status, stderr } = snapshot(name, content)
    assert.equal([status, stderr.includes(message)], [1, true], stderr)
  }
  assert.equal(fs.readFileSync(join(cwd, 'out/routes.bin')), before)
})

test('the file is replaced and not written over, and no draft is left', () => {
  frozenOf('a.txt', 'GET /old')
  fs.linkSync(join(cwd, 'out/routes.bin'), join(cwd, 'held'))
  frozenOf('a.txt', 'GET /new')
  assert.ok(new FrozenRouter(fs.readFileSync(join(cwd, 'held'))).find('GET', '/old'))
  assert.is(trieway(['snapshot', 'a.txt', '-o', 'out']).status, 1)
  assert.equal(fs.readdirSync(cwd, { recursive: true }).sort(), [
    'a.txt',
    'held',
    'out',
    'out/routes.bin',
  ])
})

test('a signal while it writes leaves no draft', async () => {
  fs.writeFileSync(
    join(cwd, 'a.txt'),
    Array.from({ length: 30_000 }, (_, n) => `GET /t${n}/:id\n`).join(''),
  )
  fs.mkdirSync(join(cwd, 'out'))
  const child = spawn(process.execPath, [MAIN, 'snapshot', 'a.txt', '-o', 'out/a.bin'], { cwd })
  const watcher = fs.watch(join(cwd, 'out'), () => child.kill('SIGINT'))
  await once(child, 'exit')
  watcher.close()
  assert.equal(fs.readdirSync(join(cwd, 'out')), ['a.bin'])
})

test('a third column is left out and named, and a compiled default export is found', () => {
  assert.match(
    snapshot('a.txt', 'GET\t/a\tusers.index\nGET /b   other').stderr,
    /line 1, line 2: Its third column/,
  )
  assert.ok(frozenOf('a.txt', 'GET\t/a\tusers.index').find('GET', '/a'))
  const core = JSON.stringify(join(MAIN, '../../../core/dist/index.js'))
  const code = `const { Router } = require(${core})\nexports.other = new Router()\nexports.default = new Router().get('/', 1)`
  assert.is(frozenOf('a.cjs', code).find('GET', '/').value, 1)
})

test('--help explains, and a bad command line is exit code 2', () => {
  const { status, stdout } = trieway(['--help'])
  assert.equal([status, stdout.startsWith('Usage: trieway snapshot')], [0, true])
  for (const line of [
    '',
    'snapshot',
    'diff a',
    'match a',
    'match a GET users',
    'check a -o b',
    'snapshot a',
    'snapshot a -o ./a',
    'snapshot a -o b --x',
    'snapshot a -o b --options {',
  ]) {
    const { status, stderr } = trieway(line.split(' '))
    assert.equal([status, stderr.includes('See trieway --help')], [2, true], line)
  }
})

test.run()
