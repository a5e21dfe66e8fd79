// A blog API: `npm run blog`. It reads PORT, DATABASE_URL and BLOG_DATA; see docs/guides/database.md.
import { resolve } from 'node:path'
import process from 'node:process'
import { fileURLToPath } from 'node:url'
import { serve } from '@trieway/adapters'
import { blog } from './app.js'
import { openDatabase } from './database.js'

const { PORT, DATABASE_URL, BLOG_DATA } = process.env
const folder = resolve(BLOG_DATA || fileURLToPath(new URL('data', import.meta.url)))
const place = DATABASE_URL ? 'the database at DATABASE_URL' : folder

// Listening from the start, and more than once, so that no Ctrl-C cuts a write short.
const stopped = new Promise((stop) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)
})

const db = await openDatabase(DATABASE_URL, folder).catch((error) => {
  console.error(`Cannot open ${place}. ${error.message || error.code}`)
  process.exit(1)
})

const port = Number(PORT || 3000)
const server = await serve(blog(db), { port }).catch(async (error) => {
  const reason = error.code === 'EADDRINUSE' ? 'It is in use; set PORT to another.' : error.message
  console.error(`Cannot listen on port ${PORT || port}. ${reason}`)
  await db.destroy()
  process.exit(1)
})

const article = JSON.stringify({ slug: 'hello', title: 'Hello', body: 'A first article.' })
console.log(`The data is in ${place}. Try:
  curl -H 'content-type: application/json' -d '${article}' ${server.url}/articles
  curl ${server.url}/articles
The API's docs are at ${server.url}/docs`)

await stopped
await server.close()
await db.destroy()
