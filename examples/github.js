// Serves the routes of GitHub's REST API. Each one answers with its pattern and parameters.
import { readFileSync } from 'node:fs'
import process from 'node:process'
import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'

const table = new URL('../packages/bench/tables/github.txt', import.meta.url)
const routes = readFileSync(table, 'utf8').trim().split(/\r?\n/)

const app = new App()
for (const route of routes) {
  const [method, pattern] = route.split(' ')
  app.on(method, pattern, (c) => ({ route, params: c.params }))
}

const port = process.env.PORT || '3000'
try {
  const { url } = await serve(app, { port: Number(port) })
  console.log(`Serving ${routes.length.toLocaleString('en')} GitHub routes on ${url}. Try:`)
  console.log(`  curl ${url}/repos/nodejs/node/issues/42`)
} catch (error) {
  const reason = error.code === 'EADDRINUSE' ? 'It is already in use.' : error.message
  console.error(`Cannot listen on port ${port}. ${reason}`)
  console.error('Set PORT to another, or let the system pick one: PORT=0 npm start')
  process.exitCode = 1
}
