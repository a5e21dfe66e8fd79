import { App } from '@trieway/core/app'
import { kyselyStore } from '@trieway/rest/kysely'
import { resource } from '@trieway/rest/resource'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { contract } from './contract/index.ts'
import { tables } from './contract/tables.ts'
import { type Rule, withApi } from './support/api.ts'
import { sqlStores } from './support/sql-stores.ts'
import { DRIVERS, openSqlite } from './support/sqlite.ts'

for (const [driver, open] of Object.entries(DRIVERS)) {
  if (!open) {
    test.skip(`${driver} is not built`)
    continue
  }
  const { db, run } = openSqlite(open)
  test.after(() => db.destroy())
  await run('create table users (id integer primary key, name text, password text, team text)')
  await run(`create table posts (
    id integer primary key, slug text not null unique, title text not null,
    summary text, views integer not null default 0 check (views between 0 and 2147483647),
    rating real, draft boolean not null default false, at text, token text, meta text,
    "authorId" integer references users, readers text, tenant text, secret text)`)
  const stores = sqlStores(db)
  const rule: Rule = (name, body) => test(`${driver}: ${name}`, withApi(stores, body))

  contract(rule)
  tables(rule, db)

  rule('a UUID is one row, in whatever case it is stored', async (api) => {
    await run('create table phones (id text primary key not null, serial text unique)')
    const [upper, mixed] = [
      '7B1E5C2A-90AF-4D3B-8E6C-52FA0D14BC97',
      'aB1E5C2A-90af-4D3B-8E6C-52FA0D14BC97',
    ]
    function mount(path) {
      const store = kyselyStore(db, 'phones', { id: 'uuid', serial: 'uuid?' })
      resource(store, { fields: ['id', 'serial'], write: ['id', 'serial'] }).mount(api.app, path)
    }
    mount('/early')
    mount('/late')
    await run(`insert into phones values ('${upper}', '${upper}')`)
    await api.refused(409, 'POST /early', { id: upper })
    await run(`insert into phones values ('${mixed}', null)`)
    await api.call('GET /early')
    for (const path of ['/early', '/late']) {
      assert.is((await api.call(`GET ${path}/${mixed.toLowerCase()}`)).body.id, mixed)
      await api.refused(409, `POST ${path}`, { id: mixed })
      await api.refused(409, `PATCH ${path}/${mixed}`, { serial: upper })
    }
    assert.is((await api.call(`PATCH /late/${upper}`, { serial: upper.toLowerCase() })).status, 200)
  })

  rule("a trigger's refusal is a 400, and its changes are shown", async (api) => {
    await run('create table guarded (id integer primary key, n integer, seen integer)')
    await run(`create trigger guard before update of n on guarded when new.n < 0
      begin select raise(abort, 'inner words'); end`)
    await run(`create trigger stamp after insert on guarded
      begin update guarded set seen = 1 where id = new.id; end`)
    const store = kyselyStore(db, 'guarded', { id: 'integer', n: 'integer', seen: 'integer?' })
    resource(store, { fields: ['id', 'n', 'seen'], write: ['n'] }).mount(api.app, '/g')
    assert.equal((await api.call('POST /g', { n: 1 })).body, { id: 1, n: 1, seen: 1 })
    // Only a driver that gives the error's code tells a trigger's refusal from a fault.
    if (driver === 'node-sqlite3-wasm') return
    assert.is(await api.refused(400, 'PATCH /g/1', { n: -1 }), 'The database refused the change')
  })

  rule(
    'through a view, PUT takes a row back and resets no default, and DELETE says that it did',
    async (api) => {
      await run(
        `create table all_notes (id integer primary key, text text, state text default 'draft')`,
      )
      await run(`insert into all_notes values (1, 'Tea', 'live')`)
      await run(`create view notes as select * from all_notes where state <> 'gone'`)
      await run(`create trigger edit instead of update on notes begin
      update all_notes set text = new.text, state = new.state where id = old.id; end`)
      await run(`create trigger hide before delete on all_notes begin
      update all_notes set state = 'gone' where id = old.id; select raise(ignore); end`)
      const columns = { id: 'integer', text: 'string', state: 'string?' }
      const options = { fields: Object.keys(columns), write: ['text', 'state'] }
      resource(kyselyStore(db, 'notes', columns), options).mount(api.app, '/n')
      resource(kyselyStore(db, 'all_notes', columns), {
        ...options,
        scope: () => ({ state: 'live' }),
      }).mount(api.app, '/all')
      const row = { ...(await api.call('GET /n/1')).body, text: 'Coffee' }
      assert.equal((await api.call('PUT /n/1', row)).body, row)
      assert.is(await api.refused(400, 'PUT /n/1', { text: 'Milk' }), '"state" is required')
      assert.is((await api.call('DELETE /all/1')).status, 204)
      await api.refused(404, 'DELETE /all/1')
    },
  )

  rule('a UUID that is stored in capitals is reached, and populated', async (api) => {
    const id = '7B1E5C2A-90AF-4D3B-8E6C-52FA0D14BC97'
    await run('create table devices (id text primary key, twin text)')
    await run(`insert into devices values ('${id}', '${id}')`)
    const [store, fields] = [
      kyselyStore(db, 'devices', { id: 'uuid', twin: 'uuid?' }),
      ['id', 'twin'],
    ]
    const populate = { other: { from: resource(store, { fields }), by: 'twin' } }
    resource(store, { fields, write: ['twin'], populate }).mount(api.app, '/d')
    assert.is((await api.call(`GET /d/${id}?populate=other`)).body.other.id, id)
    assert.equal((await api.call(`PATCH /d/${id}`, { twin: null })).body, { id, twin: null })
  })

  rule(
    'a column that the table lacks is an error, and not its own name in every row',
    async (api) => {
      const store = kyselyStore(db, 'users', { id: 'integer', nmae: 'string' })
      resource(store, { fields: ['id', 'nmae'] }).mount(api.app, '/u')
      await api.refused(500, 'GET /u')
      assert.match(String(api.errors.pop()), 'has no column "nmae"')
    },
  )
}

test("a constraint is the client's fault in D1's wording too", async () => {
  const inner = DRIVERS['node-sqlite3-wasm']()
  const all = (text) => (values) => {
    try {
      return inner.prepare(text).all(values)
    } catch (error) {
      throw new Error(`D1_ERROR: ${error.message}: SQLITE_CONSTRAINT`)
    }
  }
  const { db, run } = openSqlite(() => ({
    ...inner,
    prepare: (text) => ({ reader: true, all: all(text) }),
  }))
  await run('create table seats (id integer primary key, label text not null unique)')
  const app = new App()
  resource(kyselyStore(db, 'seats', { id: 'integer', label: 'string' }), {
    fields: ['id'],
    write: ['label'],
  }).mount(app, '/')
  async function post(body) {
    const reply = await app.request('/', {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    })
    return [reply.status, (await reply.json()).message]
  }
  await post('{"label":"a"}')
  assert.equal(
    [(await post('{"label":"a"}'))[0], await post('{}')],
    [409, [400, '"label" is required']],
  )
  await db.destroy()
})

test.run()
