/** One form of one route as an operation. */
import type { RouteDescription } from '@trieway/core/adapter'
import { actions, validators } from '../described.ts'
import { isRecord } from '../is-record.ts'
import type { Offer } from '../middleware/negotiate/choose.ts'
import { ANY_CONTENT, asJson, Draft } from './draft.ts'
import { describeAction } from './resource.ts'
import { isStandardSchema, type Json, type Schemas } from './schemas.ts'
import { describeValidator } from './validator.ts'

type Content = Record<string, { schema?: unknown }>

export interface Operation extends Json {
  parameters?: Json[]
  requestBody?: { required?: boolean; content?: Content }
  responses: Record<string, { content?: Content }>
}

export async function operationOf(
  route: RouteDescription,
  middleware: readonly object[],
  parameters: Map<string, Json>,
  schemas: Schemas,
): Promise<Operation> {
  const draft = new Draft(
    `${route.method} ${route.pattern}`,
    schemas,
    parameters,
    route.hasOwnErrors,
  )
  for (const each of middleware) {
    const validator = validators.get(each)
    const action = actions.get(each)
    if (validator) await describeValidator(draft, validator)
    if (action) describeAction(draft, action)
  }
  const {
    responses: given = {},
    parameters: more = [],
    ...fields
  } = (route.meta?.openapi ?? {}) as Json
  const { responses, requestBody } = draft
  for (const [status, reply] of Object.entries(given as Json))
    responses[status] = responseOf(draft, status, reply)
  if (Object.keys(responses).every((status) => !/^[123]/.test(status))) {
    responses['2XX'] = { description: 'The reply', content: ANY_CONTENT }
  }
  if (route.constraints?.offers) addOffer(draft, route.constraints.offers as Offer)

  const isOwn = (one: Json): boolean =>
    !(more as Json[]).some((other) => other.name === one.name && other.in === one.in)
  const all = [...[...parameters.values()].filter(isOwn), ...(more as Json[])]
  const host = route.constraints?.host
  return {
    ...(typeof host === 'string' && !/[:*]/.test(host) && { servers: [{ url: `//${host}` }] }),
    ...(all.length > 0 && { parameters: all }),
    ...(requestBody && {
      requestBody: {
        required: requestBody.required,
        content: Object.fromEntries(
          requestBody.types.map((type) => [type, { schema: requestBody.schema }]),
        ),
      },
    }),
    responses,
    ...fields,
  }
}

function responseOf(draft: Draft, status: string, given: unknown): Json {
  const known = { description: 'The reply', ...draft.responses[status] }
  if (isStandardSchema(given))
    return { ...known, content: asJson(draft.convert(given, 'output', `reply ${status}`) ?? {}) }
  if (isRecord(given)) return '$ref' in given ? given : { ...known, ...given }
  throw new TypeError(
    `meta.openapi.responses[${status}] is a Standard Schema, or OpenAPI's own response object.`,
  )
}

function addOffer(draft: Draft, { versions, types }: Offer): void {
  if (versions.length > 0) {
    const description = `A semver range, for ${versions.map(({ version }) => version).join(', ')}`
    draft.addParameter('header', 'Accept-Version', { description, schema: { type: 'string' } })
    draft.addError(400, 'The request is not valid')
  }
  if (types.length === 0) return
  for (const [status, response] of Object.entries(draft.responses)) {
    const [first] = Object.values(response.content ?? {})
    if (status[0] !== '2' || !first) continue
    const content = types.map((type) => [type, /json/.test(type) ? first : { schema: {} }])
    draft.responses[status] = { ...response, content: Object.fromEntries(content) }
  }
  draft.addError(406, 'No type fits')
}

/** OpenAPI has one operation for a path and a method, so it stands for all that are offered there. */
export function joinOffers(first: Operation, other: Operation): Operation {
  const parameters = new Map<string, Json>()
  for (const one of [...(first.parameters ?? []), ...(other.parameters ?? [])]) {
    const known = parameters.get(`${one.in} ${one.name}`)
    const isShared = [first, other].every((side) =>
      side.parameters?.some(({ name }) => name === one.name),
    )
    const isRequired = Boolean(isShared && one.required && (known?.required ?? true))
    parameters.set(`${one.in} ${one.name}`, {
      ...one,
      required: isRequired,
      description:
        [...new Set([known?.description, one.description])].filter(Boolean).join('\n\n') ||
        undefined,
      schema: known ? either(known.schema, one.schema) : one.schema,
    })
  }
  const statuses = Object.keys({ ...first.responses, ...other.responses })
  return {
    ...other,
    ...first,
    parameters: [...parameters.values()],
    ...(first.requestBody && { requestBody: joinContent(first.requestBody, other.requestBody) }),
    responses: Object.fromEntries(
      statuses.map((status) => [
        status,
        joinContent(first.responses[status], other.responses[status]),
      ]),
    ),
  }
}

function joinContent(
  first: { content?: Content } = {},
  other: { content?: Content } = {},
): { content?: Content } {
  const content = { ...other.content, ...first.content }
  for (const [type, { schema }] of Object.entries(other.content ?? {})) {
    content[type] = { ...content[type], schema: either(content[type].schema, schema) }
  }
  return { ...other, ...first, ...(Object.keys(content).length > 0 && { content }) }
}

function either(one: unknown, other: unknown): unknown {
  return JSON.stringify(one) === JSON.stringify(other) ? one : { anyOf: [one ?? {}, other ?? {}] }
}
