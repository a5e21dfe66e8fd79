// SQLite in memory: through better-sqlite3 if that has been built, and always through libSQL and WebAssembly.
import Native from 'better-sqlite3'
import { Kysely, SqliteDialect, sql } from 'kysely'
import { LibsqlDialect } from 'kysely-libsql'
import wasm from 'node-sqlite3-wasm'

/** As much of better-sqlite3's interface as Kysely uses. */
function inWasm() {
  const database = new wasm.Database()
  return {
    close: () => database.close(),
    prepare: (text: string) => ({ reader: true, all: (values) => database.all(text, values) }),
  }
}

function isBuilt(): boolean {
  try {
    return new Native().close() !== undefined
  } catch (error) {
    if (/Could not locate the bindings file/.test(error.message)) return false
    throw error
  }
}

export const DRIVERS = {
  'node-sqlite3-wasm': inWasm,
  libSQL: () => new LibsqlDialect({ url: ':memory:' }),
  'better-sqlite3': isBuilt() && (() => new Native()),
}

export function openSqlite(open) {
  const database = open()
  const dialect = database instanceof LibsqlDialect ? database : new SqliteDialect({ database })
  const db = new Kysely({ dialect })
  return { db, run: (text: string) => sql.raw(text).execute(db) }
}
