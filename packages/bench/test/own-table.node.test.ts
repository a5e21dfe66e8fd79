// tags: slow
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { readOwnTable } from '../src/own-table.ts'
import type { Table } from '../src/tables.ts'

const folder = mkdtempSync(join(tmpdir(), 'own-table-'))
test.after(() => rmSync(folder, { recursive: true }))

function read(name: string, content: string | Buffer): Table {
  writeFileSync(join(folder, name), content)
  return readOwnTable(join(folder, name))
}

const LINES = '# Pets\nget\t/pets  # all\n\nDELETE /pets/{pet-id}\nGET /pets/:id.json\n'
const YAML = `openapi: 3.1.0
paths:
  x-owner: { get: {} }
  /pets: { $ref: '#/components/pathItems/a~1b' }
  /pets/{pet-id}: { parameters: [], delete: {} }
  /files/{path+}/raw: { get: {} }
components: { pathItems: { a/b: { get: {} } } }
`
const PATHS = {
  '/pets': { get: {} },
  '/pets/{pet-id}': { delete: {} },
  '/pets/{id}': { delete: {} },
}

const SOURCES: Record<string, string | Buffer> = {
  'lines.txt': LINES,
  'windows.txt': Buffer.from(`\ufeff${LINES.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'api.yaml': YAML,
  'no-extension': YAML,
  'api.json': `\ufeff${JSON.stringify({ paths: PATHS })}`,
}

for (const [name, content] of Object.entries(SOURCES)) {
  test(`${name} gives its routes, and counts the one left out`, () => {
    const routes = [
      { method: 'GET', pattern: '/pets' },
      { method: 'DELETE', pattern: '/pets/:pet_id' },
    ]
    assert.equal(read(name, content), { name, routes, leftOut: 1 })
  })
}

test('a file that will not do is refused with the cause', () => {
  for (const [name, content, message] of [
    ['a.txt', '', /a.txt has no routes/],
    ['a.txt', 'GET /\nGET users', /a.txt, line 2: "GET users" is not a route/],
    ['a.txt', 'GET /:a-:b', /no route that every router can hold/],
    ['a.json', '{"paths":', /a.json is not valid JSON/],
    ['a.yml', 'paths: [\n', /a.yml is not valid YAML: .* line 2/],
    ['a.json', '[]', /has no "paths" object/],
    ['a.yml', 'paths: { pets: { get: {} } }', /"pets" must start with "\/"/],
    ['a.yml', 'paths: { /a: { $ref: b.yml } }', /refers to "b.yml", which is not in this file/],
  ] as const) {
    assert.throws(() => read(name, content), message)
  }
})

test.run()
