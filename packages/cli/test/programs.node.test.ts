// The command on programs of other frameworks.
import { once } from 'node:events'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIMES } from '../../bench/dist/measure/runtimes.js'
import { cwd, trieway } from './support.ts'

/** The benchmark has NestJS. */
function write(files, modules = '../node_modules') {
  symlinkSync(
    fileURLToPath(new URL(modules, import.meta.url)),
    join(cwd, 'node_modules'),
    'junction',
  )
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
}

function run(line, runtime) {
  const { status, stdout, stderr } = trieway(line.split(' '), runtime)
  const lines = stdout.trimEnd().split('\n')
  return { status, stderr, lines: lines.map((text) => text.replace(/ {2,}/g, ' | ')) }
}

const kindsIn = (file) =>
  JSON.parse(run(`check ${file} --json`).lines.join('').replaceAll('|', '')).map(
    ({ kind, route, isLikelyDead }) => `${kind}${isLikelyDead ? '!' : ''} ${route.pattern}`,
  )

for (const express of ['express', 'express-4', 'express-5.1']) {
  test(`${express}: a program that only listens is read through its mounts, and opens no port`, async () => {
    const taken = createServer()
    await once(taken.listen(0, '127.0.0.1'), 'listening')
    write({
      'users.cjs': `const router = require('${express}').Router()
        router.get('/:id', (req, res) => res.end())
        router.get('/me', function cached(req, res, next) {}, (req, res) => res.end())
        module.exports = router`,
      'bin/www': `#!/usr/bin/env node
        const express = require('${express}')
        const admin = express().use(function auth(req, res, next) {}).use('/users', require('../users.cjs'))
        const app = express().use(function log(req, res, next) {}).use('/orgs/:org', admin)
        setInterval(() => {}, 100)
        console.log('starting'), require('node:fs').writeSync(1, 'logged')
        setTimeout(() => require('node:http').createServer((req, res) => app(req, res)).listen(${taken.address().port}, '127.0.0.1', () => {
          app.post('/late', (req, res) => res.end()).use((req, res) => res.sendStatus(404))
        }), 50)`,
    })
    const [routes, check, match] = [
      'routes bin/www',
      'check bin/www',
      'match bin/www /ORGS/a%20b/users/me/',
    ].map((line) => run(line))
    taken.close()
    assert.equal(routes.lines, [
      'GET | /orgs/:org/users/:id | users.cjs:2 | log, auth',
      'GET | /orgs/:org/users/me | users.cjs:3 | log, auth, cached',
      'POST | /late | bin/www:8 | log',
      'Rule: the first match wins, as in Express.',
    ])
    assert.is(check.status, 1)
    assert.match(
      check.lines[0],
      /^unreachable \| GET \/orgs\/:org\/users\/me \| users.cjs:3 .* goes to GET \/orgs\/:org\/users\/:id \(users.cjs:2\)/,
    )
    assert.equal(match.lines.slice(2, 6), [
      'match | GET /orgs/:org/users/:id | users.cjs:2',
      ' | org = "a b"',
      ' | id = "me"',
      'not | GET /orgs/:org/users/me | It comes later.',
    ])
  })
}

test('a handler that might pass a request on fails only with a parameter in place of text', () => {
  const app = (body) => `const express = require('express'), app = (module.exports = express())
    const end = (req, res) => res.end(), pass = (req, res, next) => next()\n${body}`
  const cases = {
    "app.get('/u/:id', pass).get('/u/me', end)": ['shadowed! /u/me'],
    "app.get('/u/:id', pass, end).get('/u/me', end)": ['shadowed! /u/me'],
    "app.get('/u/:id', (...all) => pass(...all)).get('/u/me', end)": ['shadowed! /u/me'],
    "app.all('/u/:id', pass).get('/u/me', end)": ['shadowed /u/me'],
    "app.get('/u/me', pass).get('/u/me', end)": ['shadowed /u/me'],
    "app.param('id', (req, res, next) => next('route')).get('/u/:id', end).get('/u/me', end)": [
      'shadowed /u/me',
    ],
    "app.use(express.Router().use((req, res, next) => next('router')).get('/u', end)).get('/u', end)":
      ['shadowed /u'],
    "app.use(pass).use((error, req, res, next) => {}).get('/u/me', end).get('/u/:id', end)": [],
    "app.use(end).get('/u', end)": ['unreachable /u'],
    "app.get(/^\\/(?!x)\\w+\\/?$/i, end).get('/u', end).get('/x', end)": ['unknown /u'],
    "app.get(['/u/:id', '/u/me'], end)": [],
    "app.get('/u/:id', end).get(['/v', '/u/me'], end)": ['unreachable /u/me'],
    "app.route('/u').all(pass).get(end).post(end)": [],
  }
  write(Object.fromEntries(Object.keys(cases).map((body, at) => [`${at}.cjs`, app(body)])))
  for (const [at, [body, expected]] of Object.entries(cases).entries())
    assert.equal(kindsIn(`${at}.cjs`), expected, body)
  assert.equal(
    [0, 3].map((at) => run(`check ${at}.cjs`).status),
    [1, 0],
  )
})

test('routes marks a guard that only some spellings of a URL meet', () => {
  write({
    'a.cjs': `const express = require('express'), app = express().enable('case sensitive routing')
      app.use('/admin', function guard(req, res, next) {}).use(express.Router().get('/admin/keys', (req, res) => res.end()))
      app.listen(0)`,
  })
  assert.is(run('routes a.cjs').lines[0], 'GET | /admin/keys | a.cjs:2 | guard?')
})

test('diff compares two programs by their order, and a new route before a 404 handler is gained', () => {
  const app = (...paths) => `import express from 'express'
    const app = express().all('/*all', (req, res, next) => next())
    for (const path of ${JSON.stringify(paths)}) app.get(path, (req, res) => res.end())
    app.use((req, res) => res.sendStatus(404)).listen(0)`
  const plain = (...paths) => app(...paths).replace(/\.all\(.*/, '')
  write({
    'a.mjs': app('/u/me', '/u/:id'),
    'b.mjs': app('/u/:key', '/u/me'),
    'c.mjs': plain('/u/:id'),
    'd.mjs': plain('/u/:key', '/new'),
  })
  assert.equal(run('diff a.mjs b.mjs').lines.slice(0, 2), [
    'moved | GET /u/me | GET /u/me -> GET /u/:key',
    '0 lost, 1 moved, 0 gained, 0 unknown.',
  ])
  assert.equal([run('diff c.mjs d.mjs').status, run('diff d.mjs c.mjs').status], [0, 1])
})

test('Koa and Hono are read on each runtime', () => {
  write({
    'koa.mjs': `import { Router } from '@koa/router'
      import Koa from 'koa'
      const users = new Router().get('/:id', (c) => {})
      users.get('/me', (c) => {})
      new Koa().use(function log(c, next) {}).use(new Router().use('/users', users.routes()).routes()).listen(0)`,
    'hono.mjs': `import { createServer } from 'node:http'
      import { Hono } from 'hono'
      const users = new Hono().onError(() => {}).get('/:id', (c) => {})
      users.get('/me', (c) => {})
      const { fetch } = new Hono().use(function log(c, next) {}).route('/users', users)
      globalThis.Bun?.serve({ fetch }) ?? globalThis.Deno?.serve(fetch) ?? createServer(() => fetch()).listen(0)`,
  })
  for (const runtime of RUNTIMES) {
    for (const file of ['koa.mjs', 'hono.mjs']) {
      const { lines, stderr } = run(`routes ${file}`, runtime)
      assert.equal(
        lines.slice(0, 2),
        [`GET | /users/:id | ${file}:3 | log`, `GET | /users/me | ${file}:4 | log`],
        runtime.name + stderr,
      )
      assert.match(run(`check ${file}`, runtime).lines[0], /^unreachable \| GET \/users\/me/)
    }
  }
})

test("a NestJS app's routes are its controllers', at their decorators", () => {
  const main = `require('reflect-metadata')
    const { Controller, Get, Module, RequestMethod } = require('@nestjs/common')
    class Users { one() {} me() {} count() {} }
    const on = (key) => [Users.prototype, key, Object.getOwnPropertyDescriptor(Users.prototype, key)]
    Get(':id')(...on('one'))
    Get('me')(...on('me'))
    Get('all/count')(...on('count'))
    Controller('users')(Users)
    class Root {
      configure(consumer) {
        consumer.apply((req, res, next) => next()).forRoutes({ path: 'users/:a/:b', method: RequestMethod.GET })
      }
    }
    Module({ controllers: [Users] })(Root)
    require('@nestjs/core').NestFactory.create(Root).then((app) => app.setGlobalPrefix('api').listen(3000))`
  write({ 'main.cjs': main }, '../../bench/node_modules')
  assert.equal(kindsIn('main.cjs'), ['shadowed! /api/users/me'])
  assert.match(
    run('routes main.cjs').lines[1],
    /^GET \| \/api\/users\/me \| main.cjs:6 \| .*jsonParser/,
  )
})

test('a program that fails, leaves or has no one app is an error that says so', () => {
  const made = "const make = () => require('express')().get('/', (req, res) => res.end())\n"
  const cases = {
    'process.exit(0)': /ended its process before/,
    "setTimeout(() => { throw new Error('no database') }, 5)": /no database/,
    '': /builds no app of Express/,
    "module.exports = require('express')()": /has no routes/,
    'make(), make()': /has 2 routers or apps/,
  }
  write(Object.fromEntries(Object.keys(cases).map((body, at) => [`${at}.cjs`, made + body])))
  for (const [at, expected] of Object.values(cases).entries()) {
    const { status, stderr } = run(`check ${at}.cjs`)
    assert.equal([status, expected.test(stderr)], [1, true], stderr)
  }
})

test('--order added reads a list by its order, repeats included', () => {
  write({ 'a.txt': 'GET /u/:id\nGET /u/me\nGET /u/:key\nGET /*rest' })
  assert.equal(run('check a.txt --order added').lines.slice(2), [
    '4 routes: 2 unreachable, 0 other findings.',
    'Rule: the first match wins.',
  ])
  assert.is(run('match a.txt /u/me --order added').lines[0], 'match | GET /u/:id')
  assert.equal(
    ['snapshot a.txt -o b --order added', 'check a.txt --order last'].map(
      (line) => run(line).status,
    ),
    [2, 2],
  )
})

test.run()
