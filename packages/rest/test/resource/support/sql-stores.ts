// The contract's stores, over the tables that each database's test creates.
import { kyselyStore } from '@trieway/rest/kysely'
import type { Stores } from './api.ts'

export function sqlStores(db): Stores {
  return {
    users: kyselyStore(db, 'users', {
      id: 'integer',
      name: 'string',
      password: 'string',
      team: 'string',
    }),
    posts: kyselyStore(db, 'posts', {
      id: 'integer',
      slug: 'string',
      title: 'string',
      summary: 'string?',
      views: 'integer',
      rating: 'number?',
      draft: 'boolean',
      at: 'date?',
      token: 'uuid?',
      meta: 'json?',
      authorId: 'integer?',
      readers: 'json?',
      tenant: 'string?',
      secret: 'string?',
    }),
    async clear() {
      for (const table of ['posts', 'users']) await db.deleteFrom(table).execute()
    },
  }
}
