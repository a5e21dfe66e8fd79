import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { toSnapshot } from '@trieway/core/snapshot'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { readCases, readTable, routerOf, splitLine } from '../support/routers.ts'

const NO_EVAL = '--disallow-code-generation-from-strings'
// What a Content-Security-Policy does: the API is there, and compiling throws.
const NO_COMPILE = `--import=data:text/javascript,${encodeURIComponent(`
  WebAssembly.Module = function () { throw new WebAssembly.CompileError('Forbidden') }
`)}`

const github = readTable('github').map(splitLine)
const filled = (text) => github.map(([method, pattern]) => [method, pattern.replaceAll(':', text)])
const tables = [
  ...readCases()
    .filter(({ expect }) => expect !== 'refused')
    .map(({ options, routes, request }) => ({
      options,
      routes: routes.map(splitLine),
      requests: [splitLine(request)],
    })),
  { routes: github, requests: ['x', '%C3%A9', '%', 'x/'].flatMap(filled) },
]

function runWith(...flags) {
  const script = fileURLToPath(new URL('../support/host.js', import.meta.url))
  const options = { input: JSON.stringify(tables), stdio: 'pipe', maxBuffer: 2 ** 26 }
  return JSON.parse(execFileSync(process.execPath, [...flags, script], options))
}

const usual = runWith()
const noSimd = { compile: false, forceSimd: false, usedSimd: false }
const noEval = { eval: false, forceCompiled: false, usedCompiled: false }

test('an ordinary host allows everything, and both fast walkers are used', () => {
  assert.equal(Object.values(usual.host), Array(7).fill(true))
  assert.ok(usual.answers.filter((answer) => answer.params).length > 2 * github.length)
})

const HOSTS = [
  ['eval is forbidden', [NO_EVAL], noEval],
  ['compiling WebAssembly throws', [NO_COMPILE], noSimd],
  [
    'eval and WebAssembly are both forbidden',
    [NO_EVAL, '--jitless'],
    { ...noEval, webAssembly: false, ...noSimd },
  ],
]

for (const [name, flags, differences] of HOSTS) {
  test(`the answers are the same where ${name}`, () => {
    const { host, answers } = runWith(...flags)
    assert.equal(host, { ...usual.host, ...differences })
    for (const [i, expected] of usual.answers.entries()) assert.equal(answers[i], expected)
  })
}

test('a router joins the memory of a snapshot that was read first, whether or not it may compile', () => {
  const router = routerOf(readTable('gmail'))
  const program = (between) => `
    import { Router } from '@trieway/core'
    import { FrozenRouter } from '@trieway/core/frozen'
    const frozen = new FrozenRouter(new Uint8Array([${toSnapshot(router)}]))
    const ask = (router) => router.find('GET', '/gmail/v1/users/me/profile').params.userId
    const before = ask(frozen)
    ${between}
    const router = new Router()
    for (let id = 0; id < 5000; id++) router.get('/' + id, id)
    router.get('/gmail/v1/users/:userId/profile', 1)
    console.log(before, ask(router), ask(frozen), router.walker)`
  for (const between of ['', 'WebAssembly.Module = undefined']) {
    const options = { input: program(between), encoding: 'utf8', cwd: import.meta.dirname }
    assert.is(execFileSync(process.execPath, ['--input-type=module'], options), 'me me me simd\n')
  }
})

test.run()
