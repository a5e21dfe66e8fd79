import { serve } from '@trieway/adapters'
import { upgrade } from '@trieway/adapters/websocket'
import { App } from '@trieway/core/app'
import { redis } from 'crossws/sync'
import { Valkey } from 'iovalkey'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import {
  eventually,
  freePort,
  hasPrograms,
  startValkey,
} from '../../../../test/support/programs.ts'
import { connect } from '../support/sockets.ts'
import { bounded, sleep } from '../support/wire.ts'

const VALUES = { object: { a: 1 }, bytes: new Uint8Array([0, 255, 7]).subarray(1), number: 5 }

async function startRooms(valkeyPort: number) {
  const errors = []
  const app = new App({ logError: (error) => errors.push(error) }).get('/:room', (c) =>
    upgrade(c, {
      open: (peer) => [peer.subscribe(c.query.get('topic') ?? 'talk'), peer.send('in')],
      message(peer, message) {
        if (message.text() !== 'flood')
          return peer.publish('talk', VALUES[message.text()] ?? message)
        for (let n = 0; n < 100; n++) peer.publish('nobody', 'x'.repeat(1_000_000))
      },
      close: (peer) => c.query.has('polite') && peer.publish('talk', 'goodbye'),
    }),
  )
  const client = new Valkey(valkeyPort, '127.0.0.1', { maxRetriesPerRequest: 0 })
  client.on('error', () => {})
  // As the production guide has it.
  const forSync = {
    publish: client.publish.bind(client),
    duplicate: () => client.duplicate({ maxRetriesPerRequest: null }).on('error', () => {}),
  }
  const server = await serve(app, { port: 0, sync: redis({ client: forSync, channel: 'rooms' }) })
  async function join(path: string) {
    const member = await connect(server.url + path)
    member.socket.binaryType = 'arraybuffer'
    await member.next()
    return member
  }
  return { errors, client, join, close: () => server.close().then(() => client.disconnect()) }
}

function withTwoServers(name: string, body) {
  ;(hasPrograms(name, 'valkey-server') ? test : test.skip)(name, async () => {
    const port = await freePort()
    const valkey = { kill: await startValkey(port), port }
    const servers = [await startRooms(port), await startRooms(port)]
    try {
      await bounded(body(...servers, valkey))
    } finally {
      await bounded(Promise.all(servers.map((server) => server.close()))).finally(valkey.kill)
    }
  })
}

withTwoServers('a message arrives once on each server, and only in its room', async (one, two) => {
  const [sender, near, farA, farB] = await Promise.all(
    [one, one, two, two].map((at) => at.join('/a')),
  )
  const others = [
    await two.join('/b'),
    await two.join('/a?topic=news'),
    await one.join('/b'),
    sender,
  ]
  for (const text of ['Grüße', 'object', 'number', 'bytes', 'end']) sender.socket.send(text)
  for (const { messages } of [near, farA, farB]) {
    await eventually(() => messages.includes('end'))
    await sleep(30)
    const shown = messages.map((data) =>
      typeof data === 'string' ? data : [...new Uint8Array(data)],
    )
    assert.equal(shown, ['Grüße', '{"a":1}', '5', [255, 7], 'end'])
  }
  assert.equal([...others.flatMap(({ messages }) => messages), ...one.errors, ...two.errors], [])
})

withTwoServers('a closing server still passes on what its hooks publish', async (one, two) => {
  await one.join('/a?polite')
  const far = await two.join('/a')
  await one.close()
  assert.is(await far.next(), 'goodbye')
  assert.equal(await two.client.pubsub('NUMSUB', 'rooms'), ['rooms', 1])
})

withTwoServers(
  'without Valkey local delivery goes on, and the rest resumes',
  async (one, two, valkey) => {
    const [sender, near, far] = await Promise.all([one, one, two].map((at) => at.join('/a')))
    await valkey.kill()
    for (const text of ['lost', 'lost too']) {
      sender.socket.send(text)
      assert.is(await near.next(), text)
    }
    await eventually(() => one.errors.length > 0)
    await sleep(300)
    assert.is(one.errors.length, 1)
    assert.match(one.errors[0].message, 'other servers miss messages')

    valkey.kill = await startValkey(valkey.port)
    await eventually(
      async () => (await one.client.pubsub('NUMSUB', 'rooms').catch(() => []))[1] === 2,
    )
    sender.socket.send('back')
    assert.equal([await near.next(), await far.next()], ['back', 'back'])
    // It closes all the same.
    await valkey.kill()
  },
)

withTwoServers(
  'while Valkey is silent, what waits for it is capped, and that is logged once',
  async (one, two) => {
    const [sender, far] = await Promise.all([one, two].map((at) => at.join('/a')))
    let taken = 0
    const { sendCommand } = one.client
    one.client.sendCommand = (command) => {
      taken += command.name === 'publish'
      return sendCommand.call(one.client, command)
    }
    // Valkey would drop a subscriber that has this much to read.
    await two.client.config('SET', 'client-output-buffer-limit', 'pubsub 0 0 0')
    await two.client.client('PAUSE', 500)
    sender.socket.send('flood')
    await eventually(() => one.errors.length > 0)
    await one.client.ping()
    sender.socket.send('back')
    assert.equal([await far.next(), one.errors.length, taken < 80], ['back', 1, true])
  },
)

withTwoServers(
  'a subscriber outlives a second drop, which comes as it subscribes again',
  async (one, two) => {
    const [sender, far] = await Promise.all([one, two].map((at) => at.join('/a')))
    for (const until = performance.now() + 700; performance.now() < until; ) {
      await two.client
        .multi()
        .client('KILL', 'TYPE', 'pubsub')
        .client('KILL', 'TYPE', 'normal')
        .exec()
    }
    await eventually(
      async () => (await one.client.pubsub('NUMSUB', 'rooms').catch(() => []))[1] === 2,
    )
    sender.socket.send('back')
    assert.is(await far.next(), 'back')
  },
)

test('serve rejects if its driver cannot subscribe, and closes the driver if it cannot listen', async () => {
  const client = new Valkey(await freePort(), '127.0.0.1', {
    maxRetriesPerRequest: 0,
    retryStrategy: null,
  })
  client.on('error', () => {})
  const failure = (options) =>
    serve(new App(), { port: 0, ...options }).then(assert.unreachable, String)
  assert.match(await failure({ sync: redis({ client, channel: 'rooms' }) }), 'could not subscribe')
  for (const sync of [client, () => ({})])
    assert.match(await failure({ sync }), 'a driver of crossws/sync')

  const taken = await serve(new App(), { port: 0 })
  let closed = 0
  const sync = () => ({ subscribe() {}, publish() {}, close: () => closed++ })
  await failure({ port: new URL(taken.url).port, sync })
  await taken.close()
  assert.is(closed, 1)
})

test.run()
