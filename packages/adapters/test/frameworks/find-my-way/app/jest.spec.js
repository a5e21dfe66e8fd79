test('Fastify routes with the drop-in', async () => {
  const app = require('fastify')().get('/users/:id', async ({ params }) => params.id)
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  const text = await (await fetch(`${url}/users/a%20b`)).text().finally(() => app.close())
  expect([text, require('find-my-way/package.json').name]).toEqual(['a b', '@trieway/find-my-way'])
})
