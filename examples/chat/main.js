// node examples/chat/main.js, or the same under `bun run` or `deno run --allow-net --allow-env`
import process from 'node:process'
import { serve } from '@trieway/adapters'
import { createChat } from './app.js'

const server = await serve(createChat(), { port: process.env.PORT, maxMessageSize: 4096 })
console.log(`Open ${server.url} in two browsers.`)
