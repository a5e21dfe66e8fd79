import { PostgresDialect } from 'kysely'

/** Lets Kysely use PGlite as a pool. It has one connection, so a transaction would not be private. */
export function pgliteDialect(pglite) {
  const client = { query: (text, values) => pglite.query(text, values), release() {} }
  return new PostgresDialect({ pool: { connect: async () => client, end: () => pglite.close() } })
}
