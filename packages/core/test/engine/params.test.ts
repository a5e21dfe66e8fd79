import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { WALKERS } from '../support/routers.ts'

/** Enough lookups to pass any threshold at which a route gets generated code. */
const LOOKUPS = 2000

const CODE_LIKE_NAMES = [
  "'];globalThis.ran=1;//",
  'a=globalThis.ran=1;this.b',
  'a:globalThis.ran=1,b',
  '}),globalThis.ran=1,({',
  `\${globalThis.ran=1}`,
  '`+(globalThis.ran=1)+`',
  '*/globalThis.ran=1/*',
  'a\nb\u2028c',
  '\ud800',
  '0',
  'a,b',
  'class',
  'constructor',
  'toString',
  'hasOwnProperty',
]

for (const walker of WALKERS) {
  test(`a name is only ever a key (${walker})`, () => {
    for (const name of CODE_LIKE_NAMES) {
      const router = new Router({ walker }).add('GET', `/:"${name}"/:last`, 1)
      for (let i = 0; i < LOOKUPS; i++) {
        const { params } = router.find('GET', `/${i}/z`)
        assert.equal(Object.entries(params).flat(), [name, `${i}`, 'last', 'z'])
      }
    }
    assert.not('ran' in globalThis)
  })

  test(`lists of names that read alike when joined stay apart (${walker})`, () => {
    for (const glue of [',', '/', '|', ' ', '\0']) {
      const router = new Router({ walker })
        .add('GET', `/one/:"a${glue}b"/:c`, 1)
        .add('GET', `/two/:a/:"b${glue}c"`, 2)
      for (let i = 0; i < LOOKUPS; i++) {
        assert.equal(Object.keys(router.find('GET', '/one/x/y').params), [`a${glue}b`, 'c'])
        assert.equal(Object.keys(router.find('GET', '/two/x/y').params), ['a', `b${glue}c`])
      }
    }
  })

  test(`each value has its name, however many there are and whenever they were added (${walker})`, () => {
    const router = new Router({ walker })
    for (let count = 1; count <= 8; count++) {
      const names = [...'abcdefgh'].slice(0, count)
      router.add('GET', `/:${names.join('/:')}`, count)
      for (let i = 0; i < LOOKUPS; i++) {
        const values = names.map((name) => (i % 7 ? `${name}${i}` : `${name} ${i}`))
        const { params } = router.find('GET', `/${values.map(encodeURIComponent).join('/')}`)
        assert.equal([Object.keys(params), Object.values(params)], [names, values])
      }
    }
  })

  test(`params is fresh on each call (${walker})`, () => {
    const router = new Router({ walker }).add('GET', '/a{/:id}', 1)
    for (const [target, expected] of [
      ['/a', {}],
      ['/a/7', { id: '7' }],
    ]) {
      Object.assign(router.find('GET', target).params, { id: 'changed', extra: 'added' })
      assert.equal({ ...router.find('GET', target).params }, expected)
    }
  })

  test(`an absent parameter has no key (${walker})`, () => {
    const router = new Router({ walker }).add('GET', '/:a/:b?', 1)
    assert.not('b' in router.find('GET', '/x').params)
  })
}

test.run()
