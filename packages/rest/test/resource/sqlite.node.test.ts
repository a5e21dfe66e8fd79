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
    if (driver !== 'better-sqlite3') return
    assert.is(await api.refused(400, 'PATCH /g/1', { n: -1 }), 'The database refused the change')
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

test.run()
