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
  const db = new Kysely({ dialect: url ? onServer(url) : onDisk(folder) })
  for (const statement of TABLES) await statement.execute(db)
  return db
}

function onServer(connectionString) {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 })
  // The pool replaces a connection that it loses, but without a listener the process would end.
  pool.on('error', (error) => console.error(`Lost a database connection: ${error.message}`))
  return new PostgresDialect({ pool })
}

function onDisk(folder) {
  lock(folder)
  return pgliteDialect(new PGlite(`${folder}/postgres`))
}
