import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { cwd, MAIN, trieway } from './support.ts'

function run(line, files = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const { status, stdout, stderr } = trieway(line.split(' '))
  return [
    status,
    ...(stdout || stderr)
      .replace(/ {2,}/g, ' | ')
      .trimEnd()
      .split('\n')
      .filter((text) => !text.startsWith('Rule:')),
  ]
}

const taking = (name, schema, more?) => ({
  get: { parameters: [{ name, in: 'path', schema }], ...more },
})
const diffOf = (old, now, more = '') =>
  run(`diff a.json b.json${more}`, {
    'a.json': JSON.stringify({ paths: old }),
    'b.json': JSON.stringify({ paths: now }),
  })

test('a URL that the old document rules out has not moved', () => {
  const schemas = [
    { enum: ['on', 'o.f'] },
    { type: 'integer' },
    { type: ['integer', 'null'] },
    { pattern: '^[A-Z]+$' },
    { pattern: '\\d' },
    { allOf: [{ const: 'on' }] },
    { oneOf: [{ type: 'integer' }, { enum: ['last'] }] },
  ]
  for (const schema of schemas) {
    const old = { '/a/{x}': taking('x', schema) }
    assert.is(diffOf(old, { ...old, '/a/search': { get: {} } })[0], 0, JSON.stringify(schema))
  }
  const open = { '/a/{x}': taking('x', { oneOf: [{ type: 'integer' }, { type: 'string' }] }) }
  assert.is(diffOf(open, { ...open, '/a/search': { get: {} } })[0], 1)
})

test('a narrowed parameter is a loss, with a URL that the old document allows', () => {
  const narrow = { '/a/{x}': taking('x', { enum: ['on'] }) }
  const wide = { '/a/{y}': taking('y', { enum: ['on', 'off'] }) }
  assert.equal(diffOf(wide, narrow).slice(0, 2), [1, 'lost | GET /a/off | GET /a/:y -> nothing'])
  assert.is(diffOf(narrow, wide)[0], 0)
  assert.is(diffOf({ '/f/{key}': { get: {} } }, { '/f/{key+}': { get: {} } })[0], 0)
})

test('a value that goes to another parameter has moved', () => {
  assert.match(
    diffOf({ '/{a}/{b}': { get: {} } }, { '/{b}/{a}': { get: {} } })[1],
    /^moved .* goes to another parameter/,
  )
})

test('breaking changes come first, and accepted and deprecated ones are marked', () => {
  const old = { '/long/{id}': { get: { deprecated: true } }, '/longer/path': { get: {} } }
  writeFileSync(join(cwd, 'known.txt'), '# gone since May\r\nget /long/{id}\r\nGET /none')
  assert.equal(diffOf(old, { '/a': { get: {} } }, ' --accept known.txt'), [
    1,
    'lost | GET /longer/path | GET /longer/path -> nothing',
    'lost | accepted, deprecated | GET /long/x | GET /long/:id -> nothing',
    'gained | GET /a | nothing -> GET /a',
    '2 lost, 0 moved, 1 gained, 0 unknown. 1 accepted.',
    'known.txt, line 3: GET /none no longer applies. Remove it.',
  ])
  const files = { 'a.txt': 'GET /:a\nGET /b', 'known.txt': 'GET /b' }
  assert.equal(
    ['', ' --accept known.txt'].map((more) => run(`check a.txt --order added${more}`, files)[0]),
    [1, 0],
  )
})

test('an input may be standard input, or a pipe', () => {
  writeFileSync(join(cwd, 'b.txt'), 'GET /b')
  for (const name of process.platform === 'win32' ? [] : ['-', '/dev/stdin']) {
    for (const input of ['GET /a', '{"paths":{"/a":{"get":{}}}}']) {
      const line = `echo "$2" | "$0" "$1" diff ${name} b.txt`
      const { stdout, stderr } = spawnSync('sh', ['-c', line, process.execPath, MAIN, input], {
        cwd,
        encoding: 'utf8',
      })
      assert.match(stdout, '1 lost, 0 moved, 1 gained', stderr)
    }
  }
  assert.is(run('diff - -')[0], 2)
})

test('a line whose pattern may hold a third column stops the command', () => {
  assert.match(
    run('routes a.txt', { 'a.txt': 'GET /users users.index' })[1],
    'line 1: A space in a pattern',
  )
  assert.equal(run('routes a.txt', { 'a.txt': `${'\n'.repeat(300_000)}GET /a\\ b` }), [
    0,
    'GET | /a\\ b',
  ])
})

test.run()
