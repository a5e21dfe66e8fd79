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

/** A document's paths, a real request, its params, and what is said without the flag. */
const BETTER_WITH_FLAG = [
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

test('where real URLs differ from the paths as written, it says so, and --real-urls reaches them', () => {
  for (const [paths, request, params, said, more] of BETTER_WITH_FLAG) {
    const text = documentOf({ '/x/y/z/other': { post: {} }, ...paths }, more)
    const { stderr } = snapshot('a.json', text)
    assert.ok(stderr.includes(said) && stderr.includes('--real-urls'), `${request}: ${stderr}`)
    const match = frozenOf('a.json', text, ['--real-urls']).find(...request.split(' '))
    assert.equal([match?.value, match?.params], ['op', params], request)
  }
})

test('without the flag, a good file gives the routes as written', () => {
  const text = documentOf(
    { '/f/{path}': get(path('path', { 'x-multi-segment': true })) },
    { basePath: '/v1' },
  )
  assert.is(frozenOf('a.json', text).find('GET', '/f/a').route.pattern, '/f/:path')
  assert.is(
    snapshot(
      'a.json',
      documentOf(
        { '/{id}': get(path('id', { pattern: '[^/]+' })) },
        { servers: [{ url: 'https://a.test/' }] },
      ),
    ).stderr,
    '',
  )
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

test('a query or a fragment is cut off, and an operation that only it tells apart is named as left out', () => {
  const paths = Object.fromEntries(
    ['/#A', '/#B', '/b', '/b?acl', '/c/{id}#keys', '/d{?q}', '/e/{id}(\\d?)?'].map((one) => [
      one,
      { post: {} },
    ]),
  )
  const router = frozenOf('a.json', documentOf(paths))
  assert.equal(
    ['/', '/b?acl', '/c/7', '/d', '/e'].map((url) => router.find('POST', url)?.value),
    [undefined, 'POST /b', 'POST /c/{id}#keys', 'POST /d{?q}', 'POST /e/{id}(\\d?)?'],
  )
  assert.equal(snapshot('a.json', documentOf(paths)).stderr.match(/\S+(?=: Left out)/g), [
    '/#A',
    '/#B',
    '/b?acl',
  ])
  const under = (warnings) =>
    snapshot('a.json', documentOf(paths), ['--options', JSON.stringify({ warnings })])
  assert.equal([under('off').stderr, under('error').status], ['', 1])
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
