// tags: large-wasm
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import { Client, ReplyError } from '@trieway/rest/client'
import { sql } from 'kysely'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { openPostgres } from '../../packages/rest/test/resource/support/postgres.ts'

type Row = Record<string, unknown>

const folder = mkdtempSync(join(tmpdir(), 'trieway-blog-'))
const server = process.env.DATABASE_URL ? await openPostgres() : undefined
const PGOPTIONS = server && `-c search_path=${server.schema}`

function launch(settings?: Record<string, string>) {
  const env = { ...process.env, PORT: '0', BLOG_DATA: folder, PGOPTIONS, ...settings }
  const options = { env, timeout: 200_000, killSignal: 'SIGKILL' } as const
  // PGlite starts sooner if V8 does not optimise it.
  return spawn(process.execPath, ['--liftoff-only', 'examples/blog/main.js'], options)
}

let child: ChildProcess
let url: string
let api: Client

async function start(settings?: Record<string, string>) {
  const started = launch(settings)
  child = started
  const errors = text(started.stderr)
  let output = ''
  for await (const chunk of started.stdout) {
    output += chunk
    url = output.match(/curl (\S+)\/articles\n/)?.[1] ?? ''
    if (!url) continue
    api = new Client(url)
    return
  }
  assert.unreachable(`The blog printed no curl line: ${output}${await errors}`)
}

async function stop(signal: NodeJS.Signals) {
  if (child.exitCode !== null || child.signalCode !== null) return child.exitCode
  child.kill(signal)
  return (await once(child, 'exit'))[0]
}

async function failure(call: Promise<unknown>): Promise<ReplyError> {
  const error = await call.catch((thrown) => thrown)
  assert.instance(error, ReplyError)
  return error as ReplyError
}

const write = (slug: string, more?: Row) =>
  api.post<Row>('/articles', { json: { slug, title: slug, body: 'Text', ...more } })

const COMMENT = { author: 'Reader', email: 'reader@example.test', body: 'Thanks' }

test.before(() => start())
test.after(async () => {
  await stop('SIGTERM')
  await server?.close()
  rmSync(folder, { recursive: true })
})

test('the blog listens on loopback, and uses the disk only without a server', () => {
  assert.is(new URL(url).hostname, '127.0.0.1')
  assert.is(existsSync(join(folder, 'postgres')), !server)
})

test('an article is stored as the validator converted it, then changed and removed', async () => {
  const { status, headers, body } = await write('tea', { title: '  Tea ', tags: ['Hot'] })
  assert.equal([status, body.title, body.tags], [201, 'Tea', ['hot']])
  const path = headers.get('location') as string
  assert.equal((await api.patch(path, { json: { body: 'New' } })).body, { ...body, body: 'New' })
  const json = { slug: 'tea', title: 'Green tea', body: 'Newer' }
  assert.equal((await api.put(path, { json })).body, { ...body, ...json, tags: [] })
  assert.is((await failure(write('tea'))).status, 409)
  await api.delete(path)
  assert.is((await failure(api.get(path))).status, 404)
})

test('an invalid article is a 400 that lists its problems', async () => {
  const { status, reply } = await failure(write('No Slug', { tags: ['a', 2] }))
  const paths = (reply.body as { issues: Row[] }).issues.map(({ path }) => path)
  assert.equal([status, paths], [400, ['slug', 'tags.1']])
})

test('a form, which any site can make a browser post, is a 415', async () => {
  await write('form')
  const form = { slug: 'forged', title: 'A', body: 'B' }
  assert.is((await failure(api.post('/articles', { form }))).status, 415)
  assert.is((await failure(api.patch('/articles/form', { form }))).status, 415)
  assert.is((await failure(api.post('/articles/form/comments', { form: COMMENT }))).status, 415)
})

test('the list is an array in version 1, and an object in version 2', async () => {
  for (const slug of ['list-a', 'list-b', 'list-c']) await write(slug)
  const query = { q: '{"slug":{"$startsWith":"list-"}}', select: 'slug', pageSize: 2 }
  const items = [{ slug: 'list-c' }, { slug: 'list-b' }]

  const first = await api.get('/articles', { query, version: '^1' })
  assert.equal(first.body, items)
  const next = first.headers.get('link')?.match(/<([^>]+)>; rel="next"/)?.[1] as string
  assert.equal((await api.get(next, { version: '^1' })).body, [{ slug: 'list-a' }])
  for (const version of ['^2', undefined]) {
    const { body } = await api.get('/articles', { query, version })
    assert.equal(body, { items, page: 1, pageSize: 2, total: 3 })
  }
  assert.is((await failure(api.get('/articles', { version: '^3' }))).status, 400)
})

test('comments belong to their article, and hide their email', async () => {
  const [{ body: article }] = [await write('one'), await write('two')]
  const { body } = await api.post<Row>('/articles/one/comments', { json: COMMENT })
  assert.equal(Object.keys(body), ['id', 'articleId', 'author', 'body', 'createdAt'])

  const listed = await api.get('/articles/one/comments', { query: { populate: 'article' } })
  assert.equal(listed.body, [{ ...body, article }])
  assert.equal((await api.get('/articles/two/comments')).body, [])
  assert.is((await failure(api.delete(`/articles/two/comments/${body.id}`))).status, 404)
  for (const slug of ['none', 'a\0']) {
    const options = { params: { slug }, json: COMMENT }
    assert.is((await failure(api.post('/articles/:slug/comments', options))).status, 404)
  }
  const query = { q: JSON.stringify({ email: COMMENT.email }) }
  assert.is((await failure(api.get('/articles/one/comments', { query }))).status, 400)
  assert.is((await api.delete('/articles/one')).status, 204)
})

test('a second blog says what the first one holds: the data folder, or the port', async () => {
  const second = launch({ PORT: new URL(url).port })
  const [message, [code]] = await Promise.all([text(second.stderr), once(second, 'exit')])
  assert.match(message, server ? 'It is in use' : `Process ${child.pid} is using it`)
  assert.is(code, 1)
})

for (const [signal, exitCode] of [
  ['SIGINT', 0],
  ['SIGKILL', null],
] as const) {
  test(`the data outlasts a restart by ${signal}`, async () => {
    const slug = signal.toLowerCase()
    const { body: article } = await write(slug)
    const { body: comment } = await api.post(`/articles/${slug}/comments`, { json: COMMENT })
    assert.is(await stop(signal), exitCode)
    await start()
    assert.equal((await api.get(`/articles/${slug}`)).body, article)
    assert.equal((await api.get(`/articles/${slug}/comments`)).body, [comment])
  })
}

const onServer = server ? test : test.skip
onServer('the blog outlives a connection that drops in the middle of a query', async () => {
  await server.db.transaction().execute(async (blocker) => {
    await sql`lock table articles`.execute(blocker)
    const blocked = failure(api.get('/articles'))
    const drop = sql`select pg_terminate_backend(pid) from pg_locks
      where pg_backend_pid() = any(pg_blocking_pids(pid))`
    while ((await drop.execute(blocker)).rows.length === 0) await sleep(10)
    assert.is((await blocked).status, 500)
  })
  assert.is((await api.get('/articles')).status, 200)
})

/** Restarts the blog on PGlite, in a folder that `prepare` has filled. */
async function restartIn(name: string, prepare: (settings) => unknown) {
  await stop('SIGTERM')
  const settings = { DATABASE_URL: '', BLOG_DATA: join(folder, name) }
  await prepare(settings)
  await start(settings)
}

test('the blog starts after a kill while it first made its database', async () => {
  await restartIn('killed', async (settings) => {
    const preload = `--import ${new URL('kill-during-setup.js', import.meta.url)}`
    const [, signal] = await once(launch({ ...settings, NODE_OPTIONS: preload }), 'exit')
    assert.is(signal, 'SIGKILL')
  })
  assert.is((await write('first')).status, 201)
})

test('a database of format version 1 opens whole', async () => {
  await restartIn('version-1', async ({ BLOG_DATA }) => {
    mkdirSync(BLOG_DATA)
    const pglite = new PGlite(join(BLOG_DATA, 'postgres'))
    await pglite.exec(readFileSync(new URL('blog-version-1.sql', import.meta.url), 'utf8'))
    await pglite.close()
  })
  const createdAt = '2026-01-02T03:04:05.678Z'
  const article = {
    id: 1,
    slug: 'tea',
    title: 'Tee für zwei',
    body: 'Text',
    tags: ['hot'],
    createdAt,
  }
  assert.equal((await api.get('/articles/tea')).body, article)
  const comment = { id: 1, articleId: 1, author: 'Reader', body: 'Thanks', createdAt }
  assert.equal((await api.get('/articles/tea/comments')).body, [comment])
  assert.is((await write('next')).body.id, 2)
})

test.run()
