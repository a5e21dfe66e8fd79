import { serve } from '@trieway/adapters'
import { fromHono } from '@trieway/adapters/hono'
import { upgrade } from '@trieway/adapters/websocket'
import { App } from '@trieway/core/app'
import { cors } from 'hono/cors'
import { jwt } from 'hono/jwt'

interface Bindings {
  NAME: string
}

const app = new App<{ user: string }, '', Bindings>({ trustProxy: 1 })
app.use(fromHono(cors(), [jwt({ secret: 'secret', alg: 'HS256' })]))
app.use((c, next) => (c.route?.meta?.public ? next() : c.redirect('/in', 303)))
app.get('/name', { meta: { public: true } }, (c) => c.env.NAME.toUpperCase())
// @ts-expect-error: there is no such binding
app.get('/other', (c) => c.env.OTHER)
app.get('/rooms/:id', (c) =>
  upgrade(c, { message: (peer, message) => void peer.send(message.text()) }),
)
app.get('/echo', (c) => upgrade(c, { message: (peer, message) => peer.send(message.text()) }))
new App().mount('/in', app)

await serve(app, { port: '0', tls: { key: '', cert: new Uint8Array() }, reusePort: true })

interface Session {
  user?: string
}
serve(new App<Session, '/base', Session>())
