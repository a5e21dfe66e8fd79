import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { examplesIn, readPages, root, runExample } from './support/examples.ts'
import { publicNames } from './support/exports.ts'

const pages = readPages()
const examples = pages.flatMap(({ page, text }) =>
  examplesIn(text).map((example) => ({ page, ...example })),
)

test('every link leads to a file and a heading, and every page has a link from the README', () => {
  const anchorsOf = (file) =>
    readFileSync(file, 'utf8')
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-')
          .toLowerCase(),
      )
  for (const { page, text } of pages) {
    for (const [link, path, anchor] of text
      .replace(/```.*?```|`[^`\n]*`/gs, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const file = path ? join(root, dirname(page), path) : join(root, page)
      assert.ok(
        existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)),
        `${page}: ${link}`,
      )
    }
    assert.ok(page === 'README.md' || pages[0].text.includes(`](${page})`), page)
  }
})

test('the reference lists just the names that are exported', () => {
  const text = readFileSync(join(root, 'docs/reference/exports.md'), 'utf8')
  const listed = text
    .split(/^- /m)
    .slice(1)
    .map((item) => item.match(/(?<=`)[\w@/]+(?=`)/g))
  assert.equal(
    listed.map(([entry, ...names]) => [entry, names.sort()]),
    publicNames().map(([entry, names]) => [entry, [...names.keys()].sort()]),
  )
})

test('every public name has a doc comment', async () => {
  for (const [entry, names] of publicNames()) {
    for (const name of Object.keys(await import(entry)))
      assert.ok(names.has(name), `${entry}: ${name}`)
    assert.equal(
      [...names.values()].flatMap(({ undocumented }) => undocumented),
      [],
    )
  }
})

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
    ['// 1 + 1 // throws', /Missing expected rejection/],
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
