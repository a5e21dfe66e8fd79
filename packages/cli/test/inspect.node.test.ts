import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { hasPrograms } from '../../../test/support/programs.ts'
import { cwd, MAIN, snapshot, trieway } from './support.ts'

const APP = new URL('../../core/dist/app/index.js', import.meta.url)
const TABLE = 'GET /u/:slug([a-z\\d]+)\nGET /u/:id(\\d+)\nDELETE /u/me\n'

function run(line: string, files = {}) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const { status, stdout } = trieway(line.split(' '))
  const lines = stdout.trimEnd().split('\n')
  if (!line.includes('--json')) assert.is(lines.pop(), 'Rule: the most specific route wins.')
  return [status, ...lines]
}

test('each command takes a table, a snapshot and an App alike', () => {
  snapshot('a.txt', TABLE)
  const verbs = ".get('/:slug([a-z\\\\d]+)', Date).get('/:id(\\\\d+)', Date).delete('/me', Date)"
  writeFileSync(
    join(cwd, 'a.mjs'),
    `import { App } from '${APP}'\nexport const app = new App().mount('/u', new App()${verbs})`,
  )
  for (const input of ['a.txt', 'out/routes.bin', 'a.mjs']) {
    assert.equal(run(`routes ${input}`), [
      0,
      'GET     /u/:slug([a-z\\d]+)',
      'GET     /u/:id(\\d+)',
      'DELETE  /u/me',
    ])
    const [status, first, last] = run(`check ${input}`)
    assert.equal([status, last], [1, '3 routes: 1 unreachable, 0 other findings.'])
    assert.match(first, /^unreachable {2}GET \/u\/:id.* \/u\/1 goes to GET \/u\/:slug/)
    assert.equal(run(`match ${input} delete /u/me`).slice(0, 2), [0, 'match  DELETE /u/me'])
    assert.equal(run(`diff a.txt ${input}`), [0, '0 lost, 0 moved, 0 gained, 0 unknown.'])
  }
})

test('match fails for a miss, and diff for a lost or moved URL, but not for a gained one', () => {
  const files = {
    old: 'GET /:org/:setting\nGET /a/keys',
    moved: 'GET /:org/:key',
    more: 'GET /:a/:b\nGET /a/keys\nGET /',
  }
  assert.equal(run('diff old moved', files), [
    1,
    'moved  GET /a/keys  GET /a/keys -> GET /:org/:key',
    '0 lost, 1 moved, 0 gained, 0 unknown.',
  ])
  assert.equal(
    ['diff old more', 'diff more old', 'check old'].map((line) => run(line)[0]),
    [0, 1, 0],
  )
  const [status, head] = run('match old PUT /a/keys')
  assert.equal([status, head], [1, '405  No route matches. It allows GET, HEAD.'])
})

test('--json is whole and holds nothing else, whatever a module prints', () => {
  const code = `import { App } from '${APP}'
    console.log('starting')
    export default new App().get('/h/:id', { name: 'h', constraints: { host: ':t.test' } }, Date)
      .mount('/m', Array.from({ length: 5000 }).reduce((app, _, n) => app.get('/' + n, Date), new App()))`
  const json = (line) => JSON.parse(run(`${line} --json`, { 'a.mjs': code }).slice(1).join(''))
  assert.is(json('routes a.mjs').length, 5001)
  assert.equal(json('match a.mjs /h/7 --host a.test'), {
    match: {
      route: { method: 'GET', pattern: '/h/:id', name: 'h', host: ':t.test' },
      params: { id: '7', t: 'a' },
    },
    others: [],
  })
  assert.equal(json('check a.mjs'), [])
})

const ON_TERMINAL =
  "on a terminal it has colour unless NO_COLOR is set, and none that a route's text asks for"

;(process.platform === 'linux' && hasPrograms(ON_TERMINAL, 'script') ? test : test.skip)(
  ON_TERMINAL,
  () => {
    writeFileSync(join(cwd, 'a.txt'), 'GET /\x1b')
    const shown = (NO_COLOR) => {
      const flags = ['-qc', `"${process.execPath}" "${MAIN}" routes a.txt`, '/dev/null']
      return spawnSync('script', flags, {
        cwd,
        env: { ...process.env, NO_COLOR },
        encoding: 'utf8',
      }).stdout.split(/\r?\n/)[0]
    }
    assert.equal([shown(''), shown('1')], ['\x1b[36mGET\x1b[39m  /%1B', 'GET  /%1B'])
  },
)

test.run()
