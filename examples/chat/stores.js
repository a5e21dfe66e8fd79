// Where the chat keeps its sessions and spreads its news: in this process, or in Valkey for several.
import { EventEmitter } from 'node:events'

const MAX_SESSIONS = 10_000
const SESSION_SECONDS = 24 * 60 * 60

export function inMemory() {
  const names = new Map()
  const news = new EventEmitter().setMaxListeners(0)
  return {
    news,
    announce: (room, name) => news.emit(room, name),
    nameOf: (session) => names.get(session),
    signIn(session, name) {
      if (names.size === MAX_SESSIONS) names.delete(names.keys().next().value)
      names.set(session, name)
    },
    signOut: (session) => names.delete(session),
    close() {},
  }
}

export async function inValkey(url) {
  const [{ Valkey }, { redis }] = await Promise.all([import('iovalkey'), import('crossws/sync')])
  const client = new Valkey(url, { maxRetriesPerRequest: 0 })
  await client.ping()
  // Only what publishes may fail fast. A subscriber must keep trying.
  const duplicate = () => client.duplicate({ maxRetriesPerRequest: null })
  const listener = duplicate()
  const news = new EventEmitter().setMaxListeners(0)
  await listener.on('message', (_, text) => news.emit(...JSON.parse(text))).subscribe('chat:news')
  return {
    sync: redis({
      client: { publish: client.publish.bind(client), duplicate },
      channel: 'chat:topics',
    }),
    news,
    announce: (room, name) =>
      client.publish('chat:news', JSON.stringify([room, name])).catch(console.error),
    nameOf: (session) => client.get(`chat:session:${session}`),
    signIn: (session, name) => client.set(`chat:session:${session}`, name, 'EX', SESSION_SECONDS),
    signOut: (session) => client.del(`chat:session:${session}`),
    close() {
      client.disconnect()
      listener.disconnect()
    },
  }
}
