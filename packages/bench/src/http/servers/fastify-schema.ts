import type { FastifySchema } from 'fastify'
import { keysOf, type Route } from '../../tables.ts'
import { fastifyWith } from './fastify.ts'

const TEXT = { type: 'string' }

function schemaOf({ pattern }: Route): FastifySchema {
  const properties = Object.fromEntries(keysOf(pattern).map((key) => [key, TEXT]))
  const params = { type: 'object', properties }
  return { response: { 200: { type: 'object', properties: { route: TEXT, params } } } }
}

/** Fastify compiles a serialiser for each route. Whether that pays depends on how warm they get. */
export const start = fastifyWith({ schemaOf })
