// Compiled, never run. A line that must not compile is marked @ts-expect-error.
import type { Params } from '@trieway/core'
import { App, type Context, type Handler, type Middleware, type ParamsOf } from '@trieway/core/app'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function gives<Pattern extends string, Expected>(
  proof: Same<ParamsOf<Pattern>, Expected>,
): void

// @ts-expect-error: the check itself can fail
gives<'/:id', { id?: string }>(true)

// Names
gives<'/users/:id', { id: string }>(true)
gives<'/:$a_1B/:_', { $a_1B: string; _: string }>(true)
gives<'/:lat-:lng/:file.png/v:major', { lat: string; lng: string; file: string; major: string }>(
  true,
)
gives<'/:base...:head', { base: string; head: string }>(true)
gives<'/:"team-id"/:"a:b{"?', { 'team-id': string; 'a:b{'?: string }>(true)
gives<'/:stä', { st: string }>(true)

// Regex constraints
gives<'/:id(\\d+)/:n(\\d*)?', { id: string; n?: string }>(true)
gives<'/:a((?:x|(y:z))*)/:b', { a: string; b: string }>(true)
gives<'/:a(\\):no{2})/:b', { a: string; b: string }>(true)
gives<'/:a([)\\]:no(]*)?/:b', { a?: string; b: string }>(true)
gives<'/:a(\\\\)/:"b"(x?)', { a: string; b: string }>(true)

// Optional parts
gives<'/:lang?/docs/:page', { lang?: string; page: string }>(true)
gives<'/:file{.:format}', { file: string; format?: string }>(true)
gives<'{/:a{/:b}/:c}?/:d', { a?: string; b?: string; c?: string; d: string }>(true)
gives<'{/:a(x{2})/:b}/:c', { a?: string; b?: string; c: string }>(true)

// Wildcards
gives<'*', { '*': string }>(true)
gives<'/files/*path/raw/:rev', { path: string; rev: string }>(true)
gives<'/*.png', { '*': string }>(true)
gives<'/files{/*path}', { path?: string }>(true)

// Escapes
gives<'/a\\:b\\*c\\{/:id\\?', { id: string }>(true)
gives<'/:id\\(:unit', { id: string; unit: string }>(true)

// Patterns that are not one literal
gives<string, Params>(true)
gives<`/${string}/:id`, Params>(true)
gives<'/:a' | '/:b', { a: string } | { b: string }>(true)

const app = new App()
const anyRoute: Handler = (c) => c.params.whatever
const byId = (c: Context<{ id: string }>) => c.params.id

app.get('/:id', anyRoute).get('/:id?', anyRoute).get('/', anyRoute).get('/:id/:more', byId)
app.get('/:id', (c) => c.params.id.length)
app.get('/:id', { name: 'one' }, (c) => c.params.id.length)
app.on(['GET', 'PUT'], '/*', (c) => c.params['*'].length)
app.get(String('/:id'), (c) => c.params.whatever)
app.post('/', async (c) => (await c.json<{ text: string }>()).text)

// @ts-expect-error: no such parameter
app.get('/:id', (c) => c.params.name)
// @ts-expect-error: no parameters at all
app.get('/users', (c) => c.params.id)
// @ts-expect-error: it may be absent
app.get('/:id?', (c) => c.params.id.length)
// @ts-expect-error: the handler needs a parameter that the pattern lacks
app.get('/:name', byId)
// @ts-expect-error: a body is unknown until checked
app.post('/', async (c) => (await c.json()).text)

// State, middleware and mounts
const signedIn = new App<{ user: string }, '/orgs/:org'>()
const anywhere: Middleware = (c, next) => c.route?.pattern ?? next()
const needsUser: Middleware<{ user: string }> = (c, next) => c.state.user.length && next()

signedIn.use(needsUser).use('/teams/:team', (c) => c.params.org.length + c.params.team.length)
signedIn.get('/:id', { name: 'one' }, [needsUser], (c) => c.state.user + c.params.org + c.params.id)
signedIn.get('/:id?', anywhere, (c) => c.route.pattern).onAfter((_, c) => c.state.user.length)
app.use(anywhere).mount('/orgs/:org', signedIn)
app.get(/\/(\d)/, { constraints: { beta: (c) => c.header('beta') } }, (c) => c.params[0])

// @ts-expect-error: no such state
signedIn.get('/', (c) => c.state.other)
// @ts-expect-error: a miss has no route
app.use((c) => c.route.pattern)
