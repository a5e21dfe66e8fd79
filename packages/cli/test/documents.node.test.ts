import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { frozenOf, snapshot } from './support.ts'

const get = (...parameters) => ({ get: { operationId: 'op', parameters } })
const path = (name, more) => ({ name, in: 'path', ...more })
const components = {
  item: get(),
  link: { $ref: '#/components/item' },
  parent: path('parent', { schema: { $ref: '#/components/shelf' } }),
  shelf: { pattern: 'shelves/[^/]+' },
}
const documentOf = (paths, more?) => JSON.stringify({ paths, components, ...more })

/** A document's paths, a real request, its params, and what shows it. */
const REAL_URLS = [
  [{ '/a': get() }, 'GET /v1/a', {}, '/v1', { basePath: '/v1/' }],
  [
    { '/a': get() },
    'GET /v2/a',
    {},
    '/v2',
    {
      servers: [
        { url: '/v1' },
        { url: '{scheme}://{host}/{v}?key=/x', variables: { v: { default: 'v2' } } },
      ],
    },
  ],
  [
    { '/a': { ...get(), servers: [{ url: 'example.test:81/own' }] } },
    'GET /own/a',
    {},
    '/own',
    { servers: [{ url: '/v1' }] },
  ],
  [
    { '/f/{path}/raw': get(path('path', { 'x-multi-segment': true })) },
    'GET /f/a/b/raw',
    { path: 'a/b' },
    '{path}',
  ],
  [
    { '/{parent}:list': get({ $ref: '#/components/parent' }) },
    'GET /shelves/7:list',
    { parent: 'shelves/7' },
    '{parent}',
  ],
  [
    { '/{a-rn}': get(path('a-rn', { pattern: '^a/\\w' })) },
    'GET /a/b-c',
    { 'a-rn': 'a/b-c' },
    '{a-rn}',
  ],
  [{ '/{p}': get(path('p', { pattern: '(?!x)a/b' })) }, 'GET /a/b', { p: 'a/b' }, '{p}'],
  [{ '/o/:id': get(path('id')) }, 'GET /o/7', { id: '7' }, ':id'],
  [{ '/s/*': get() }, 'GET /s/a/b', { '*': 'a/b' }, '/*'],
  [{ '/a': { $ref: '#/components/link' } }, 'GET /a', {}, 'second $ref'],
  [{ '/a': { 'x-amazon-apigateway-any-method': get().get } }, 'PUT /a', {}, 'any-method'],
  [{ '/a': { additionalOperations: { COPY: get().get } } }, 'COPY /a', {}, 'COPY /a'],
]

test('a document is read as its real URLs', () => {
  for (const [paths, request, params, shows, more] of REAL_URLS) {
    const text = documentOf({ '/x/y/z/other': { post: {} }, ...paths }, more)
    const match = frozenOf('a.json', text).find(...request.split(' '))
    assert.equal([match?.value, match?.params], ['op', params], `${request}: ${shows}`)
  }
})

test('--no-real-urls only leaves the base path off', () => {
  const text = documentOf(
    { '/f/{path}': get(path('path', { 'x-multi-segment': true })) },
    { basePath: '/v1' },
  )
  const found = (flag, url) => frozenOf('a.json', text, [flag]).find('GET', url)?.params.path
  assert.equal(
    [found('--no-real-urls', '/f/a/%0A'), found('--real-urls', '/v1/f/a/b')],
    ['a/\n', 'a/b'],
  )
})

test('YAML whose merges or keys would run away is refused, and plain aliases are not', () => {
  const head = 'openapi: 3.0.3\npaths: { /a: { get: {} } }\nx-0: &a0 { k: 1 }\n'
  const levels = (value) =>
    Array.from({ length: 40 }, (_, n) => `x-${n + 1}: &a${n + 1} ${value(`*a${n}`)}`).join('\n')
  assert.match(
    snapshot('a.yaml', head + levels((a) => `{ <<: [${a}, ${a}] }`)).stderr,
    'merge keys copy over',
  )
  assert.match(snapshot('a.yaml', `${head}paths: {}`).stderr, '"paths" is there twice')
  assert.ok(frozenOf('a.yaml', head + levels((a) => `[${a}, ${a}]`)).find('GET', '/a'))
})

test('a catch-all in a path needs no flag', () => {
  const rows = [
    ['/{proxy+}', '/a/b'],
    ['/{+proxy}', '/a/b'],
    ['/{*proxy}', '/a/b'],
    ['/{proxy=**}', '/a/b'],
    ['/{proxy=a/*}:get', '/a/b:get'],
  ]
  for (const [written, url] of rows) {
    const router = frozenOf('a.json', documentOf({ [written]: get() }))
    assert.equal(
      [router.find('GET', url).params, router.find('GET', '/')],
      [{ proxy: 'a/b' }, null],
    )
  }
})

test('a query or a fragment is cut off, and an operation that only it tells apart stops the command', () => {
  const written = [
    '/#A',
    '/#B',
    '/#C',
    '/#D',
    '/b',
    '/b?acl',
    '/c/{id}#keys',
    '/d{?q}',
    '/e/{id}(\\d?)?',
  ]
  const text = documentOf(Object.fromEntries(written.map((one) => [one, { post: {} }])))
  assert.is(snapshot('a.json', text).status, 1)
  const router = frozenOf('a.json', text, ['--skip-bad'])
  assert.equal(
    ['/', '/b?acl', '/c/7', '/d', '/e'].map((url) => router.find('POST', url)?.value),
    [undefined, 'POST /b', 'POST /c/{id}#keys', 'POST /d{?q}', 'POST /e/{id}(\\d?)?'],
  )
  const [first, ...others] = snapshot('a.json', text, ['--skip-bad']).stderr.trim().split('\n')
  assert.match(first, 'a.json, POST /#A, POST /#B, POST /#C and 2 more: Left out')
  assert.is(others.length, 1)
})

test('--skip-bad names each bad operation, and keeps the rest', () => {
  const text = documentOf({
    '/{a}': get(),
    '/{b}': get(),
    '/{c': get(),
    d: get(),
    '/e': { $ref: 'other.json' },
    '/f': { $ref: '#/paths/~1f' },
  })
  assert.match(snapshot('a.json', text).stderr, '--skip-bad')
  const { status, stdout, stderr } = snapshot('a.json', text, ['--skip-bad'])
  assert.equal([status, stderr.match(/\S+(?=: Left out)/g)], [0, ['/{b}', '/{c', 'd', '/e', '/f']])
  assert.match(stdout, 'Wrote 1 route')
})

test.run()
