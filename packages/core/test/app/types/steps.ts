// Compiled, never run, and with `declaration`. A line that must not compile is marked @ts-expect-error.
import {
  App,
  before,
  type Context,
  type Middleware,
  provide,
  UnauthorizedError,
} from '@trieway/core/app'

interface User {
  name: string
  message: string
}
interface State {
  trace?: string
}
declare function userOf(c: Context): Promise<User | undefined>

export const auth = provide('user', async (c) => (await userOf(c)) ?? new UnauthorizedError())
export const stamp = before((c) => c.setHeader('x-id', '1'))
const anywhere: Middleware<object> = (_, next) => next()

export const app = new App<State>().use(stamp, anywhere, auth)
export const signedIn = app.with(auth)
export const nested = signedIn.with(anywhere).with(
  provide('length', (c) => c.state.user.name.length),
  provide('twice', (c) => c.state.length * 2),
  (c, next) => (c.state.twice > 2 ? next() : c.state.trace),
)

signedIn
  .get('/:id', (c) => c.state.user.name + c.params.id)
  .post('/', { bodyLimit: 5 }, (c) => c.state.user.message)
nested.get('/', anywhere, (c) => c.state.twice.toFixed() + c.state.user.name + c.state.trace)
new App().with(auth).get('/', (c) => c.state.user.name + c.state.anything)
new App<{ user?: User }>().with(auth).get('/', (c) => c.state.user.name)
app.with([stamp, auth]).get('/', (c) => c.state.user.name)
app.with(stamp, stamp, stamp, stamp, stamp, auth).get('/', (c) => c.state.user.name)
app.use(before((c) => void c.state.trace?.length))

export function generic<Own extends State>(own: App<Own>, take: (state: Own) => void) {
  return own.use((c) => {
    c.state.trace = 'a'
    take(c.state)
  })
}

// @ts-expect-error: not behind it
app.get('/', (c) => c.state.user.name)
// @ts-expect-error: not behind it, in an app with no type of state
new App().use(auth).get('/', (c) => c.state.user.name)
// @ts-expect-error: provided only further in
signedIn.get('/', (c) => c.state.length.toFixed())
// @ts-expect-error: a user has no such field
signedIn.get('/', (c) => c.state.user.status)
// @ts-expect-error: the list may be empty
app.with(...([] as (typeof auth)[])).get('/', (c) => c.state.user.name)
// @ts-expect-error: it may be left out
app.with(stamp, Math.random() > 0.5 ? auth : stamp).get('/', (c) => c.state.user.name)
// @ts-expect-error: it needs what nothing has provided
app.with(provide('name', (c: Context<unknown, { user: User }>) => c.state.user.name))
