import { App, type Middleware } from '@trieway/core/app'
import { kyselyStore } from '@trieway/rest/kysely'
import { mongooseStore } from '@trieway/rest/mongoose'
import { resource } from '@trieway/rest/resource'
import type { Generated, Kysely } from 'kysely'
import { model, Schema } from 'mongoose'

interface State {
  userId: number
}

declare const db: Kysely<{ notes: { id: Generated<number>; text: string; ownerId: number } }>
declare const signIn: Middleware<State>

const store = kyselyStore(db, 'notes', { id: 'integer', text: 'string?', ownerId: 'integer' })
const users = resource(mongooseStore(model('User', new Schema({ name: String }))), {
  fields: ['id'],
})

// The type of the state comes from the middleware.
const notes = resource(store, {
  before: signIn,
  fields: ['id', 'text', 'ownerId'],
  filter: { text: ['$contains'], id: true },
  scope: (c) => ({ ownerId: c.state.userId.toFixed() }),
  populate: { owner: { from: users, by: 'ownerId' } },
  after: { read: (row) => ({ ...row, isRead: true }) },
  wrap: (data, paging) => ({ data, total: paging?.total }),
})

const app = new App<State>()
notes.mount(app, '/notes')
notes.mount(new App<State, '/orgs/:org'>(), '/notes')
users.mount(app, '/users')
app.get('/archive/:id', signIn, notes.read).get('/people', users.list)

// @ts-expect-error: the table has no such column
kyselyStore(db, 'notes', { id: 'integer', title: 'string' })
// @ts-expect-error: no such type
kyselyStore(db, 'notes', { id: 'int' })
// @ts-expect-error: the store has no such field
resource(store, { fields: ['title'] })
// @ts-expect-error: no such operator
resource(store, { fields: ['text'], filter: { text: ['$regex'] } })
// @ts-expect-error: the app lacks the state that the resource reads
notes.mount(new App<{ other: string }>(), '/notes')
