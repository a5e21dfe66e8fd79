// Compiled, never run. A line that must not compile is marked @ts-expect-error.
import {
  App,
  before,
  type Context,
  type Handler,
  type Middleware,
  provide,
} from '@trieway/core/app'

interface User {
  id: string
}
interface State {
  user: User
  trace?: string
}
declare const maybe: User | undefined
declare function takes(text: string): void

// Plain middleware fits any app.
const plain: Middleware = (c, next) => (c.state.seen ? undefined : next())
const handler: Handler = (c) => c.route.pattern
const agentOf = (c: Context) => c.header('user-agent')
new App<State, '/:org', { DB: number }>()
  .pre(plain)
  .use(plain, [plain])
  .use('/a', plain)
  .get('/:id', plain, handler, (c) => agentOf(c))
  .onNotFound(plain)
  .onError((_, c) => agentOf(c))
  .onAfter((_, c) => agentOf(c))
  .with(plain)
  .get('/', (c) => takes(c.state.user.id))
// @ts-expect-error: what it finds is unknown
export const trusting: Middleware = (c) => c.state.user.id

// What is provided fits the declared state, wherever it is added.
const app = new App<State>()
const right = provide('user', async () => ({ id: 'a', more: 1 }))
const wrong = provide('user', () => 5)
app.pre(right).use(right).use('/a', [right]).get('/', right, handler).with(right)
app.use(
  provide('trace', () => maybe?.id),
  provide('other', () => 5),
)
app.use(provide('user', (c) => maybe ?? c.redirect('/in')))
// @ts-expect-error: a number is no user
app.pre(wrong)
// @ts-expect-error: nor under a prefix, in a list
app.use('/a', [right, wrong])
// @ts-expect-error: nor on a route
app.get('/', wrong, handler)
// @ts-expect-error: nor in with()
app.with(plain, wrong)
// @ts-expect-error: the state has a user for certain
app.use(provide('user', () => maybe))

// A step has the types of its place.
app.get(
  '/orgs/:org',
  before((c) => takes(c.params.org + c.state.user.id)),
  handler,
)
app.get(
  '/orgs/:org',
  { name: 'org' },
  provide('trace', (c) => c.params.org),
  handler,
)
app.use(
  '/orgs/:org',
  before((c) => {
    const { org }: { org: string } = c.params
    takes(org)
  }),
)
app.get(
  '/orgs/:org',
  before((c) => {
    const { org }: { org: string } = c.params
    takes(org)
  }),
  handler,
)
app.get(
  '/orgs/:org',
  // @ts-expect-error: no such parameter
  before((c) => takes(c.params.team)),
  handler,
)
app.get(
  '/orgs/:org',
  // @ts-expect-error: nor for a provider
  provide('trace', (c) => c.params.team),
  handler,
)
app.use(
  '/orgs/:org',
  // @ts-expect-error: nor under a prefix
  before((c) => takes(c.params.team)),
)
// @ts-expect-error: no such state
app.use(before((c) => c.state.usr))

// with() keeps its types past plain middleware.
const loose: Middleware<object> = (_, next) => next()
const stamp = before(() => {})
const bare = new App<object>()
bare
  .with(
    loose,
    plain,
    stamp,
    right,
    provide('id', (c) => c.state.user.id),
  )
  .get('/', (c) => takes(c.state.id))
bare.with(
  loose,
  right,
  // @ts-expect-error: a user has no such field
  provide('name', (c) => c.state.user.name),
)
bare.with(
  stamp,
  right,
  // @ts-expect-error: nor after a step
  provide('name', (c) => c.state.user.name),
)
bare.with(
  (_, next) => next(),
  right,
  // @ts-expect-error: nor after an inline function
  provide('name', (c) => c.state.user.name),
)

// A mounted app agrees with the state and the prefix around it.
const inner = new App<State, '/orgs/:org'>()
app.mount('/orgs/:org', inner).mount('/v1/:org/:more', inner).mount(String('/:org'), inner)
new App().mount('/orgs/:org', inner).mount('/any', new App())
new App<{ user?: User & { more: 1 } }, '/:org'>().mount('/in', inner).mount('', new App())
// @ts-expect-error: another type of user
new App<{ user: number }>().mount('/orgs/:org', inner)
// @ts-expect-error: another parameter
app.mount('/teams/:team', inner)
// @ts-expect-error: it may be absent
app.mount('/:org?', inner)
