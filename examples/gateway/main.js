// node examples/gateway/main.js
// Two local services behind a gateway. One gains a route after five seconds, and is loaded again.
import { once } from 'node:events'
import process from 'node:process'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGateway } from './gateway.js'
import { startUpstream } from './upstream.js'

const payPaths = { '/charges/{id}': { get: {} } }
const pay = await startUpstream('pay', payPaths)
const shop = await startUpstream('shop', { '/items/{id}': { get: {}, put: {} } })

const { server, load } = createGateway()
await Promise.all([load('pay', pay.url), load('shop', shop.url)])
await once(server.listen(process.env.PORT ?? 3000, '127.0.0.1'), 'listening')
console.log(`Try http://127.0.0.1:${server.address().port}/pay/charges/7`)

await sleep(5000)
payPaths['/refunds/{id}'] = { get: {} }
for (const { kind, method, example } of await load('pay', pay.url)) {
  console.log(`Reloaded pay: ${kind} ${method} ${example}`)
}
