// What PostgreSQL and SQLite must answer alike, on tables that are less tidy than the contract's.
import { kyselyStore } from '@trieway/rest/kysely'
import { resource } from '@trieway/rest/resource'
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from 'kysely'
import * as assert from 'uvu/assert'
import type { Rule } from '../support/api.ts'

export function tables(rule: Rule, db) {
  const run = (text: string) => sql.raw(text).execute(db)

  rule('a write to a primary key that repeats changes no row', async ({ app, call, refused }) => {
    await run('create table loose (id integer, note text)')
    await run(`insert into loose values (1, 'a'), (1, 'a'), (2, 'b')`)
    const store = kyselyStore(db, 'loose', { id: 'integer', note: 'string?' })
    resource(store, { fields: ['id', 'note'], write: ['note'] }).mount(app, '/loose')
    const before = (await call('GET /loose')).body
    for (const method of ['PATCH', 'PUT', 'DELETE']) {
      assert.match(await refused(409, `${method} /loose/1`, { note: 'x' }), 'Several rows')
    }
    assert.equal((await call('GET /loose')).body, before)
    assert.is((await call('DELETE /loose/2')).status, 204)
  })

  rule('a new value for a generated column is a 400, and PUT may leave it out', async (api) => {
    await run(
      'create table twice (id integer primary key, n integer, m integer generated always as (n * 2) stored)',
    )
    const store = kyselyStore(db, 'twice', { id: 'integer', n: 'integer', m: 'integer' })
    resource(store, { fields: ['id', 'n', 'm'], write: ['id', 'n', 'm'] }).mount(api.app, '/t')
    await api.refused(400, 'POST /t', { id: 1, n: 1, m: 5 })
    const { body } = await api.call('POST /t', { id: 1, n: 1 })
    await api.refused(400, 'PATCH /t/1', { m: 5 })
    assert.equal((await api.call('PUT /t/1', { ...body, n: 2 })).body, { id: 1, n: 2, m: 4 })
    assert.equal((await api.call('PUT /t/1', { n: 3 })).body, { id: 1, n: 3, m: 6 })
  })

  rule('no row is stored without the key that its URL needs', async ({ app, call, refused }) => {
    await run(`create table keyless (id text unique, slug text, code text default 'c')`)
    const store = kyselyStore(db, 'keyless', { id: 'string', slug: 'string?', code: 'string' })
    const fields = ['id', 'slug', 'code']
    for (const key of fields) resource(store, { fields, write: fields, key }).mount(app, `/${key}`)
    assert.is(await refused(400, 'POST /id', { slug: 'a' }), '"id" is required')
    assert.is(await refused(400, 'POST /slug', { id: 'a' }), '"slug" is required')
    assert.is((await call('POST /code', { id: 'a' })).headers.get('location'), '/code/c')
    assert.is((await call('GET /id')).body.length, 1)
  })

  rule('plugins rename columns, and leave JSON as it is', async ({ app, call }) => {
    await run('create table snake_rows (id integer primary key, the_data json, own_name text)')
    const columns = { id: 'integer', theData: 'json', own_name: 'string' } as const
    const fields = Object.keys(columns)
    const store = kyselyStore(
      db.withPlugin(new CamelCasePlugin()).withPlugin(new ParseJSONResultsPlugin()),
      'snakeRows',
      columns,
    )
    resource(store, { fields, write: fields }).mount(app, '/s')
    const row = { id: 1, theData: { snake_key: [{ camelKey: 1, a_b: 2 }] }, own_name: 'a' }
    assert.equal((await call('POST /s', row)).body, row)
    assert.equal((await call('GET /s/1')).body, row)
  })

  rule(
    'a value that its declared type cannot carry is an error that names the column',
    async (api) => {
      await run('create table odd (id integer primary key, amount text)')
      await run(`insert into odd values (1, 'many')`)
      for (const amount of ['integer', 'number', 'boolean', 'date']) {
        resource(kyselyStore(db, 'odd', { id: 'integer', amount }), {
          fields: ['id', 'amount'],
        }).mount(api.app, `/${amount}`)
        await api.refused(500, `GET /${amount}/1`)
        assert.match(String(api.errors.pop()), `The column "amount" is declared as ${amount}`)
      }
    },
  )
}
