import { existsSync, renameSync, rmSync } from 'node:fs'
import { PGlite } from '@electric-sql/pglite'
import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
import { lock } from './lock.js'
import { pgliteDialect } from './pglite.js'

const TABLES = [
  sql`create table if not exists articles (
    id integer primary key generated always as identity,
    slug text not null unique,
    title text not null,
    body text not null,
    tags jsonb not null default '[]',
    "createdAt" timestamptz not null default now()
  )`,
  sql`create table if not exists comments (
    id integer primary key generated always as identity,
    "articleId" integer not null references articles on delete cascade,
    author text not null,
    email text not null,
    body text not null,
    "createdAt" timestamptz not null default now()
  )`,
  sql`create index if not exists comments_by_article on comments ("articleId", id)`,
]

/** The PostgreSQL server at `url`, or without one PGlite in `folder`. */
export async function openDatabase(url, folder) {
  const db = new Kysely({ dialect: url ? onServer(url) : await onDisk(folder) })
  for (const statement of TABLES) await statement.execute(db)
  return db
}

function onServer(connectionString) {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 })
  // The pool replaces a connection that it loses, but without a listener the process would end.
  pool.on('error', (error) => console.error(`Lost a database connection: ${error.message}`))
  pool.on('connect', (client) => {
    // The pool does not listen to a connection that is in use. Its query gets the error.
    client.on('error', () => {})
    // The server says that it ends a connection before it closes it. The pool would lend it out meanwhile.
    client.connection.on('errorMessage', ({ code }) => code?.startsWith('57P') && client.end())
  })
  return new PostgresDialect({ pool })
}

async function onDisk(folder) {
  lock(folder)
  const data = `${folder}/postgres`
  if (!existsSync(`${data}/PG_VERSION`)) {
    // Made aside and then renamed, so that a first start that is killed leaves no half of a database.
    const draft = `${data}.new`
    rmSync(draft, { recursive: true, force: true })
    await (await PGlite.create(draft)).close()
    renameSync(draft, data)
  }
  return pgliteDialect(new PGlite(data))
}
