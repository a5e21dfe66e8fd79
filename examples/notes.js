// A small API that runs unchanged on every runtime:
//   node examples/notes.js
//   bun run examples/notes.js
//   deno run --allow-net --allow-env=PORT examples/notes.js
import process from 'node:process'
import { serve } from '@trieway/adapters'
import { App, HttpError } from '@trieway/core/app'

const notes = new Map([['1', { id: '1', text: 'Read the docs' }]])
let lastId = 1

function findNote(id) {
  if (!notes.has(id)) throw new HttpError(404, `There is no note ${id}`)
  return notes.get(id)
}

const app = new App()

app.get('/notes', () => [...notes.values()])

app.get('/notes/:id(\\d+){.:format(txt)}', (c) => {
  const note = findNote(c.params.id)
  return c.params.format ? note.text : note
})

app.post('/notes', async (c) => {
  const body = await c.json()
  if (typeof body?.text !== 'string') throw new HttpError(422, 'A note needs a "text" string')
  const note = { id: String(++lastId), text: body.text }
  notes.set(note.id, note)
  return Response.json(note, { status: 201, headers: { location: `/notes/${note.id}` } })
})

app.delete('/notes/:id(\\d+)', (c) => {
  notes.delete(findNote(c.params.id).id)
})

const { url } = await serve(app, { port: Number(process.env.PORT || 3000) })
console.log(`Try: curl ${url}/notes`)
