import { Router } from '@trieway/core'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../support/fuzz.ts'

const paramsOf = (regex: RegExp, path: string): object | undefined =>
  new Router().get(regex, 1).find('GET', path)?.params

test('a RegExp route captures by the rules of JavaScript', () => {
  const rows: [RegExp, string, object][] = [
    [/\/(?:(a)|(b))+/, '/ab', { 1: 'b' }],
    [/\/(a*)?b/, '/b', {}],
    [/\/(a*)+b/, '/b', { 0: '' }],
    [/\/(a+?)(a*)/, '/aaa', { 0: 'a', 1: 'aa' }],
    [/\/(a?b??)*/, '/ab', { 0: 'b' }],
    [/\/(?<\u0061>.)[(](.)/, '/😀(x', { a: '😀', 0: 'x' }],
  ]
  for (const [regex, path, params] of rows) assert.equal(paramsOf(regex, path), params, `${regex}`)
})

// JavaScriptCore departs from the standard on some empty rounds, so V8 is the reference.
const onV8 = 'Bun' in globalThis ? test.skip : test

onV8('captures agree with the runtime', () => {
  const counts = fc.constantFrom('', '', '?', '??', '*', '*?', '+', '+?', '{2}', '{0,2}', '{1,2}?')
  const atom = fc
    .tuple(fc.constantFrom('a', 'b', '-', '.', '[ab]'), counts)
    .map((it) => it.join(''))
  function sources(depth: number): fc.Arbitrary<string> {
    const items = [atom, atom, fc.constantFrom('\\b', '\\B', '$', '|', '|')]
    if (depth > 0) {
      const group = fc.tuple(fc.constantFrom('(', '(', '(?:'), sources(depth - 1), counts)
      items.push(...Array(3).fill(group.map(([open, body, count]) => `${open}${body})${count}`)))
    }
    return fc.array(fc.oneof(...items), { maxLength: 3 }).map((parts) => parts.join(''))
  }
  const paths = fc.array(fc.stringMatching(/^\/[ab-]{0,5}$/), { minLength: 8, maxLength: 8 })
  forAll(fc.tuple(sources(2), paths, fc.boolean()), 400, ([source, paths, withNotes]) => {
    // The first choice never fits. It takes so many branches that the rest runs with notes.
    const regex = new RegExp(`/(?:${withNotes ? '(?:|){10}!|' : ''}${source}|)(.*)`)
    const router = new Router()
    try {
      router.get(regex, 1)
    } catch (error) {
      fc.pre(error.code !== 'LIMIT')
      throw error
    }
    const native = new Router({ allowUnsafeRegex: true }).get(regex, 1)
    for (const path of paths) {
      assert.equal(router.find('GET', path)?.params, native.find('GET', path)?.params, path)
    }
  })
})

test.run()
