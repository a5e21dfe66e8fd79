import { type Chooser, choiceOf } from '@trieway/core/adapter'
import { App, HttpError } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

/** Picks the rival whose value is in the `pick` header, or else names the rivals. */
const choose: Chooser['choose'] = (c, rivals) => {
  const values = rivals.map((rival) => rival?.value ?? 'plain')
  const index = values.indexOf(c.header('pick') ?? '')
  const vary = ['Pick']
  return index < 0 ? { vary, refusal: new HttpError(409, values.join()) } : { vary, index }
}
const named = (value: string) => ({ constraints: { pick: { value, test: () => true, choose } } })

async function call(app: App, path: string, pick = '') {
  return app.fetch(new Request(`http://example.test${path}`, { headers: { pick } }))
}

test('rivals have one method and one shape, however it is spelt', async () => {
  const app = new App({ caseSensitive: false })
    .get('/a/:x', named('first'), () => '')
    .get('/A/:y', named('renamed'), () => '')
    .get('/a{/:z}', named('optional'), () => '')
    .get('/a/:x', () => '')
    .get('/a/*', named('wider'), () => '')
    .all('/a/:x', named('any method'), () => '')
    .get(/\/r\d/, named('one'), () => '')
    .get(/\/r\d/, named('two'), () => '')
    .get(/\/r./, named('other'), () => '')
  assert.is((await (await call(app, '/a/1')).json()).message, 'first,renamed,optional,plain')
  assert.is((await (await call(app, '/r1')).json()).message, 'one,two')
})

test('the chosen route answers, knows the choice, and varies', async () => {
  const app = new App().get('/', named('a'), () => 'a').get('/', named('b'), choiceOf)
  const reply = await call(app, '/', 'b')
  assert.equal(await reply.json(), { vary: ['Pick'], index: 1 })
  assert.is(reply.headers.get('vary'), 'Pick')
})

test("an index that is no rival's is a 500", async () => {
  const errors: unknown[] = []
  const pick = { test: () => true, choose: () => ({ vary: [], index: 1 }) }
  const app = new App({ logError: (error) => errors.push(error) })
  app.get('/', { constraints: { pick } }, () => '')
  assert.is((await call(app, '/')).status, 500)
  assert.match(String(errors), 'not that of a rival')
})

test.run()
