// A chat room: a sign-in with a cookie, messages over a WebSocket, and arrivals as server-sent events.
import { on } from 'node:events'
import { fromHono } from '@trieway/adapters/hono'
import { upgrade } from '@trieway/adapters/websocket'
import { App, BadRequestError } from '@trieway/core/app'
import { deleteCookie, getCookie, setCookie } from '@trieway/rest/cookie'
import { sse } from '@trieway/rest/sse'
import { csrf } from 'hono/csrf'
import { secureHeaders } from 'hono/secure-headers'
import { ROOM_PAGE, SIGN_IN_PAGE } from './pages.js'
import { inMemory } from './stores.js'

const PUBLIC = { meta: { public: true } }

function html(c, page) {
  c.setHeader('content-type', 'text/html; charset=utf-8')
  return page
}

/** A real service would ask for a password. */
export function createChat({ store = inMemory(), trustProxy = 0 } = {}) {
  const app = new App({ trustProxy })

  app.use(fromHono(secureHeaders(), csrf()))
  app.use(async (c, next) => {
    c.state.name = await store.nameOf(getCookie(c, 'session'))
    return c.state.name || c.route?.meta?.public ? next() : c.redirect('/sign-in', 303)
  })

  app.get('/sign-in', PUBLIC, (c) => html(c, SIGN_IN_PAGE))
  app.post('/sign-in', PUBLIC, async (c) => {
    const name = String((await c.form()).get('name') ?? '').trim()
    if (name === '' || name.length > 40) throw new BadRequestError('A name has 1 to 40 characters')
    const session = crypto.randomUUID()
    await store.signIn(session, name)
    setCookie(c, 'session', session, { httpOnly: true, sameSite: 'lax' })
    return c.redirect('/', 303)
  })
  app.post('/sign-out', async (c) => {
    await store.signOut(getCookie(c, 'session'))
    deleteCookie(c, 'session')
    return c.redirect('/sign-in', 303)
  })

  app.get('/', (c) => c.redirect('/rooms/lobby'))
  app.get('/rooms/:room', (c) => html(c, ROOM_PAGE))

  app.get('/rooms/:room/arrivals', (c) =>
    sse(c, async function* () {
      const signal = AbortSignal.any([c.signal, c.closing])
      for await (const [name] of on(store.news, `/${c.params.room}`, { signal })) {
        yield { event: 'arrival', data: name }
      }
    }),
  )

  app.get('/rooms/:room/socket', (c) => {
    const { name } = c.state
    return upgrade(c, {
      open(peer) {
        peer.subscribe('talk')
        store.announce(`/${c.params.room}`, name)
      },
      message(peer, message) {
        const line = `${name}: ${message.text()}`
        peer.send(line)
        peer.publish('talk', line)
      },
    })
  })

  return app
}
