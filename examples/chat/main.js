// node examples/chat/main.js, or the same under `bun run` or `deno run --allow-net --allow-env`.
// For several processes behind a proxy, give each its PORT, the same VALKEY_URL, and PROXIES=1.
import process from 'node:process'
import { serve } from '@trieway/adapters'
import { createChat } from './app.js'
import { inMemory, inValkey } from './stores.js'

const { PORT, VALKEY_URL, PROXIES = 0 } = process.env
const store = VALKEY_URL ? await inValkey(VALKEY_URL) : inMemory()
const server = await serve(createChat({ store, trustProxy: Number(PROXIES) }), {
  port: PORT,
  maxMessageSize: 4096,
  // Longer than a proxy's. Deno never closes an idle connection.
  keepAliveTimeout: 'Deno' in globalThis ? undefined : 65_000,
  sync: store.sync,
})
process.once('SIGTERM', () => server.close().then(store.close))
console.log(`Open ${server.url} in two browsers.`)
