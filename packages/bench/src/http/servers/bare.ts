import { Buffer } from 'node:buffer'
import { createServer } from 'node:http'
import { listenOnBunOrDeno, listenOnNode, ON_NODE } from './listen.ts'
import { JSON_TYPE, type Start, typicalBody } from './server.ts'

/** It reads nothing of the request, but serialises an answer for each. */
export const start: Start = async () => {
  if (!ON_NODE) return listenOnBunOrDeno(() => Response.json(typicalBody()))
  return listenOnNode(
    createServer((_, res) => {
      const text = JSON.stringify(typicalBody())
      res.writeHead(200, { 'content-type': JSON_TYPE, 'content-length': Buffer.byteLength(text) })
      res.end(text)
    }),
  )
}
