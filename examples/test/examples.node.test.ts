import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIMES } from '../../packages/bench/src/measure/runtimes.ts'

const [node, bun, deno] = RUNTIMES.map(({ command }) => command)
const COMMANDS = {
  node: [node],
  bun: [bun, 'run'],
  deno: [deno, 'run', '--no-lock', '--allow-net', '--allow-env=PORT'],
}

function start([command, ...flags]: string[], file: string, PORT: string) {
  const env = { ...process.env, PORT }
  return spawn(command, [...flags, file], { env, timeout: 60_000, killSignal: 'SIGKILL' })
}

/** Runs an example, and hands `use` the URL of the curl line that it prints. */
async function running(command: string[], file: string, use: (url: URL) => Promise<void>) {
  const child = start(command, file, '0')
  const errors = text(child.stderr)
  try {
    let output = ''
    for await (const chunk of child.stdout) {
      output += chunk
      const url = output.match(/curl (\S+)\n/)?.[1]
      if (url) return await use(new URL(url))
    }
    assert.unreachable(`${file} printed no curl line: ${output}${await errors}`)
  } finally {
    child.kill()
  }
}

async function failure(port: string) {
  const child = start(COMMANDS.node, 'examples/github.js', port)
  const [message, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  return { message, code }
}

test('the GitHub example prints a curl line that works', () =>
  running(COMMANDS.node, 'examples/github.js', async (url) => {
    assert.is(url.hostname, '127.0.0.1')
    assert.equal(await (await fetch(url)).json(), {
      route: 'GET /repos/:owner/:repo/issues/:issue_number',
      params: { owner: 'nodejs', repo: 'node', issue_number: '42' },
    })
  }))

test('the GitHub example serves every route of the table', () =>
  running(COMMANDS.node, 'examples/github.js', async (url) => {
    const routes = readFileSync('packages/bench/tables/github.txt', 'utf8').trim().split('\n')
    assert.is(routes.length, 1234)
    for (const route of routes) {
      const [method, pattern] = route.split(' ')
      const response = await fetch(url.origin + pattern.replace(/:("[^"]+"|\w+)/g, '7'), { method })
      assert.is((await response.json()).route, route)
    }
  }))

test('the GitHub example explains a port that is taken', () =>
  running(COMMANDS.node, 'examples/notes.js', async ({ port }) => {
    const { message, code } = await failure(port)
    assert.match(message, `Cannot listen on port ${port}. It is already in use.`)
    assert.is(code, 1)
  }))

test('the GitHub example explains a PORT that is no port', async () => {
  const { message, code } = await failure('http')
  assert.match(message, 'Cannot listen on port http. A port is a whole number')
  assert.is(code, 1)
})

for (const [runtime, command] of Object.entries(COMMANDS)) {
  test(`the notes example runs unchanged on ${runtime}`, () =>
    running(command, 'examples/notes.js', async (notes) => {
      const created = await fetch(notes, { method: 'POST', body: '{"text":"Grüße"}' })
      assert.is(created.status, 201)
      const note = new URL(created.headers.get('location') as string, notes)
      assert.equal(await (await fetch(note)).json(), { id: '2', text: 'Grüße' })
      assert.is(await (await fetch(`${note}.txt`)).text(), 'Grüße')
      assert.is((await fetch(notes, { method: 'POST', body: 'null' })).status, 422)
      assert.is((await fetch(note, { method: 'DELETE' })).status, 204)
      assert.is((await fetch(note)).status, 404)
    }))
}

test.run()
