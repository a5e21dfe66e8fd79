// A schema of the test's own: on the server at DATABASE_URL, or else in PGlite.
import { randomUUID } from 'node:crypto'
import { PGlite } from '@electric-sql/pglite'
import { citext } from '@electric-sql/pglite/contrib/citext'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import { pgliteDialect } from '../../../../../examples/blog/pglite.js'

export async function openPostgres(timeZone = 'UTC') {
  const connectionString = process.env.DATABASE_URL
  const schema = `trieway_test_${randomUUID().replaceAll('-', '')}`
  const options = `-c search_path=${schema},public -c timezone=${timeZone}`
  const dialect = connectionString
    ? new PostgresDialect({ pool: new pg.Pool({ connectionString, options }) })
    : pgliteDialect(new PGlite({ extensions: { citext } }))
  const db = new Kysely<Record<string, Record<string, unknown>>>({ dialect })
  const run = (text: string) => sql.raw(text).execute(db)
  await run(`create schema ${schema}`)
  if (!connectionString) {
    await run(`set search_path = ${schema}`)
    await run(`set time zone '${timeZone}'`)
  }
  async function close() {
    await run(`drop schema ${schema} cascade`)
    await db.destroy()
  }

  // The URL's own options win over the pool's, and would lead to other people's tables.
  const { rows } = await run('select current_schema() as name')
  if ((rows[0] as { name: string }).name !== schema) {
    await close()
    throw new Error('Take "options" out of DATABASE_URL: the tests set their own search_path.')
  }
  return { db, schema, run, close, isServer: Boolean(connectionString) }
}
