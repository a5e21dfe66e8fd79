import { PatternError, Router } from '@trieway/core'
import { escapePattern, fromFilePath, toRegExp } from '@trieway/core/syntax'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample } from '../../support/fuzz.ts'

const FILES = {
  next: {
    'page.tsx': '/',
    '(shop)/items/[id]/page.tsx': '/items/:id',
    '.\\api\\[team-id]\\route.ts': '/api/:"team-id"',
    'docs/[...slug]/page.mdx': '/docs/*slug([^]+)',
    'docs/[[...slug]]/(a)/page.js': '/docs{/*slug([^]+)}',
    '@side/%5Fa:b/page.js': '/_a\\:b',
    '_parts/a/page.tsx': null,
    '@modal/(..)photo/page.tsx': null,
    'items/layout.tsx': null,
    'page.test.tsx': null,
  },
  sveltekit: {
    '+page.svelte': '/',
    '(app)/[[lang]]/_a/+page@(app).svelte': '{/:lang}/_a',
    '[org]/tree/[...file]/raw/+server.ts': '/:org/tree{/*file}/raw',
    '[a]-[b].json/+server.js': '/:a-:b.json',
    '[x+2e]well-known/[u+00e9]/+page.server.ts': '/.well-known/é',
    'a/+layout.svelte': null,
    'a/Button.svelte': null,
  },
  nuxt: {
    'index.vue': '/',
    '(site)/users-[group]/[id]/index.client.vue': '/users-:group/:id',
    'a/[[slug]].vue': '/a{/:slug}',
    '[...slug].vue': '{/*slug}',
    'a/-draft.vue': null,
    'a/b.spec.ts': null,
    'a/style.css': null,
  },
}

test("fromFilePath follows each framework's rules", () => {
  for (const [framework, files] of Object.entries(FILES))
    for (const [file, pattern] of Object.entries(files))
      assert.is(fromFilePath(file, framework), pattern, file)
})

test('fromFilePath refuses what has no exact pattern', () => {
  for (const [file, framework] of [
    ['[...a]/b/page.js', 'next'],
    ['[[a]]/page.js', 'next'],
    ['a[b]/page.js', 'next'],
    ['[id=integer]/+page.svelte', 'sveltekit'],
    ['[...a]/b/[...c]/+page.svelte', 'sveltekit'],
    ['[a.vue', 'nuxt'],
    ['[[a].vue', 'nuxt'],
  ])
    assert.throws(
      () => fromFilePath(file, framework),
      (error) => error instanceof PatternError,
      file,
    )
  assert.throws(() => fromFilePath('a.vue', 'toString'), /"next", "sveltekit" or "nuxt"/)
})

test('escapePattern gives the pattern of its text, which no router refuses', () => {
  const piece = fc.constantFrom(
    ...':id * ( ) { } ? \\ [a] <b> + %20 # = a d w / é $ " -'.split(' '),
    ' ',
  )
  for (const pieces of sample(fc.array(piece, { maxLength: 6 }), 2000)) {
    const text = `/${pieces.join('')}`
    const url = text.split('/').map(encodeURIComponent).join('/')
    const router = new Router().get(escapePattern(text), 0)
    assert.equal([router.find('GET', url)?.params, router.find('GET', `${url}x`)], [{}, null], text)
  }
})

test('a wildcard takes a regex, in a router and in toRegExp', () => {
  for (const [pattern, url, params] of [
    ['/f/*path(.+\\.png)', '/f/a/b.png', { path: 'a/b.png' }],
    ['/f/*path(.+\\.png)', '/f/a/b.gif', undefined],
    ['/f/*(a*)', '/f/', { '*': '' }],
    ['/*dir(a|a/ab|a/a):name', '/a/abc', { dir: 'a/ab', name: 'c' }],
    ['/f{/*path(.+)}', '/f/', undefined],
  ]) {
    assert.equal(new Router().get(pattern, 0).find('GET', url)?.params, params, pattern)
    assert.equal(
      toRegExp(pattern).pattern.exec(url)?.slice(1),
      params && Object.values(params),
      pattern,
    )
  }
})

test.run()
