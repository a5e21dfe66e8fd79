import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { faultOf } from '../src/http/load/judge.ts'
import { ReplyReader } from '../src/http/load/replies.ts'
import { Script } from '../src/http/load/script.ts'
import type { Result } from '../src/http/race.ts'
import { speedReport } from '../src/http/reports/speed.ts'
import { SERVERS } from '../src/http/servers/index.ts'
import { typicalBody } from '../src/http/servers/server.ts'
import { loadTable } from '../src/tables.ts'
import { uniform } from '../src/workloads/uniform.ts'

test('a request carries its number in its last param, or else in its query', () => {
  const rows = [
    [
      '/a/:x/:y/b',
      '/a/1/2/b?q=/',
      { x: '1', y: '2' },
      '/a/1/200000042/b?q=/',
      { x: '1', y: '200000042' },
    ],
    ['/:x', '/a%20', { x: 'a ' }, '/a%2000000042', { x: 'a 00000042' }],
    ['/a', '/a', {}, '/a?n=00000042', {}],
    ['/a', '/a?q=1', {}, '/a?q=1&n=00000042', {}],
  ] as const
  for (const [pattern, target, params, sent, answered] of rows) {
    const method = 'GET'
    const script = new Script({
      routes: [{ method, pattern }],
      probes: [{ method, target, route: 0, params }],
    })
    assert.is(script.describe(42), `GET ${sent}`)
    assert.equal(script.answerTo(42), { route: `GET ${pattern}`, params: answered })
  }
})

test('replies are read however they are split', () => {
  const wire = [
    'HTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\na\r\n\r\nb',
    'HTTP/1.1 204 No Content\r\n\r\n',
    'HTTP/1.1 404 Not Found\r\ntransfer-encoding: chunked\r\n\r\n1\r\nc\r\na\r\n0123456789\r\n0\r\n\r\n',
  ].join('')
  for (let size = 1; size <= wire.length; size++) {
    const reader = new ReplyReader()
    const read: string[] = []
    for (let at = 0; at < wire.length; at += size) {
      reader.push(wire.slice(at, at + size))
      for (let reply = reader.next(); reply; reply = reader.next())
        read.push(`${reply.status} ${reply.body}`)
    }
    assert.equal(read, ['200 a\r\n\r\nb', '204 ', '404 c0123456789'])
  }
})

test('a right reply is a 200 with the JSON, in any order, and its type', () => {
  const expected = { route: 'GET /', params: {} }
  const head = 'HTTP/1.1 200 OK\r\nContent-Type: application/json'
  const right = { status: 200, head, body: '{"params":{},"route":"GET /"}' }
  assert.is(faultOf(right, expected), undefined)
  const faults = [
    { status: 201 },
    { head: 'HTTP/1.1 200 OK' },
    { body: '{' },
    { body: '{"route":"GET /"}' },
  ]
  assert.is(faultOf(right, expected, [['x-a', '1']]), 'no header x-a: 1')
  for (const fault of faults) assert.type(faultOf({ ...right, ...fault }, expected), 'string')
})

test("the bare server's answer is as long as the mean answer", () => {
  const { routes } = loadTable('github')
  const probes = uniform(routes, 4096, 1)
  const script = new Script({ routes, probes })
  const total = probes.reduce(
    (sum, _, serial) => sum + JSON.stringify(script.answerTo(serial)).length,
    0,
  )
  const gap = JSON.stringify(typicalBody()).length - total / probes.length
  assert.ok(Math.abs(gap) < 5, `It is off by ${gap} characters.`)
})

test('the report compares with the best framework, and names a server that was not saturated', () => {
  const result = (id: string, requests: number, serverCpuMs: number): Result => ({
    contestant: SERVERS.filter((server) => server.id === id)[0],
    outcome: {
      status: 'right',
      startUpMs: 1,
      rounds: [{ status: 'right', requests, ms: 1000, serverCpuMs, generatorCpuMs: 600 }],
    },
  })
  const report = speedReport('title', [
    result('bare', 1000, 500),
    result('trieway', 950, 950),
    result('fastify', 500, 1000),
    result('fastify-schema', 800, 1000),
  ])
  assert.match(report, /Trieway .* 95% \| +1\.19x .* 50% \| +1\.25x /)
  assert.equal(report.match(/^- .*/gm)?.slice(), [
    '- Bare server was not saturated: it used 50% of a core, and the generator 60%. Go by its CPU time.',
  ])
})

test.run()
