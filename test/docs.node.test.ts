import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { examplesIn, root, runExample } from './support/examples.ts'

const pages = [
  ...readdirSync(root).filter((name) => name === 'README.md'),
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'))

const examples = pages.flatMap((page) =>
  examplesIn(readFileSync(join(root, page), 'utf8')).map((example) => ({ page, ...example })),
)

for (const { page, line, code } of examples) {
  test(`the example at ${page}:${line} does what it says`, () => {
    const failure = runExample(code)
    assert.is(failure, null, failure)
  })
}

test('js blocks are examples, and other blocks are not', () => {
  const markdown = ['```json', '{}', '```', '', '```js', 'one()', '```', '```sh', 'ls', '```']
  assert.equal(examplesIn(markdown.join('\n')), [{ code: 'one()\n', line: 5 }])
  assert.ok(examples.length > 0)
})

test('an example that tells the truth passes', () => {
  const code = [
    "const url = 'http://example.test' // an ordinary comment",
    'url.split("//") // => ["http:", "example.test"]',
    'await Promise.resolve({ a: [1] })',
    '// => { a: [1] }',
    "JSON.parse('{') // throws SyntaxError",
    "await Promise.reject(new Error('No entry here')) // throws Error: No entry",
  ]
  assert.is(runExample(code.join('\n')), null)
})

test('an example that is wrong fails', () => {
  const rows = [
    ['1 + 1 // => 3', /AssertionError/],
    ["Array.of({ id: 7 })\n// => [{ id: '7' }]", /AssertionError/],
    ['1 + 1 // throws', /Missing expected rejection/],
    ["JSON.parse('{') // throws TypeError", /AssertionError/],
    ['const two = 2 // => 2', /SyntaxError/],
    ['missing()', /ReferenceError/],
  ]
  for (const [code, reason] of rows) assert.match(runExample(code) ?? 'passed', reason, code)
})

test('an example that never ends fails', () => {
  assert.match(runExample('setInterval(() => {}, 1000)', 500), /ETIMEDOUT/)
})

test.run()
