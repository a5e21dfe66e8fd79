/** One form of one route as an operation. */
import type { RouteDescription } from '@trieway/core/adapter'
import { actions, validators } from '../described.ts'
import { isRecord } from '../is-record.ts'
import type { Offer } from '../middleware/negotiate/choose.ts'
import { ANY_CONTENT, type Draft, keyOf } from './draft.ts'
import { isStandardSchema } from './libraries.ts'
import { bodyContent, replyContent } from './media.ts'
import { either, merge } from './merge.ts'
import { addOffer } from './offers.ts'
import { describeAction } from './resource.ts'
import type { Json } from './schemas.ts'
import { describeValidator } from './validator.ts'

export type Content = Record<string, { schema?: unknown }>

export interface Operation extends Json {
  parameters?: Json[]
  requestBody?: { required?: boolean; content?: Content }
  responses: Record<string, { content?: Content }>
}

/** `additions` are what the user says of the operation, and `components` the document's. */
export async function operationOf(
  draft: Draft,
  route: RouteDescription,
  middleware: readonly object[],
  additions: readonly Json[],
  components: Json,
): Promise<Operation> {
  const hasOwnParameters = additions.some(({ parameters }) => parameters)
  for (const each of middleware) {
    const validator = validators.get(each)
    const action = actions.get(each)
    if (validator) await describeValidator(draft, validator, hasOwnParameters)
    if (action) describeAction(draft, action)
  }
  let fields: unknown = generatedFields(draft, route)
  for (const { responses = {}, ...addition } of additions) {
    for (const [status, reply] of Object.entries(responses as Json))
      addResponse(draft, status, reply)
    const { parameters = [], ...others } = draft.schemas.convertWithin(
      addition,
      'input',
      draft.title,
    ) as Json
    for (const parameter of parameters as Json[]) addParameter(draft, parameter, components)
    fields = merge(fields, others)
  }
  const { responses, parameters } = draft
  if (Object.keys(responses).every((status) => !/^[123]/.test(status))) {
    responses['2XX'] = { description: 'The reply', content: ANY_CONTENT }
  }
  if (route.constraints?.offers) addOffer(draft, route.constraints.offers as Offer)
  return {
    ...(parameters.size > 0 && { parameters: [...parameters.values()] }),
    ...(fields as Json),
    responses,
  }
}

function generatedFields({ requestBody, schemas }: Draft, { constraints }: RouteDescription): Json {
  const host = constraints?.host
  const hasOneHost = typeof host === 'string' && !/[:*]/.test(host)
  const servers = hasOneHost && { servers: [{ url: `//${host}` }] }
  if (!requestBody) return { ...servers }
  const { required, schema, types } = requestBody
  return { ...servers, requestBody: { required, content: bodyContent(schemas, schema, types) } }
}

/** A reference stays one, unless it is to a parameter that the route has something to say of. */
function addParameter(draft: Draft, given: Json, components: Json): void {
  const [, component] = /^#\/components\/parameters\/(.+)/.exec(String(given.$ref)) ?? []
  const parameter: Json = Object(components.parameters)[component] ?? given
  const { name, in: place } = parameter as Record<string, string>
  if (place === 'path') {
    const renamed = [...draft.parameters].find(([, one]) => one.in === place && one.name === name)
    draft.describePathValue(draft.parameters.has(name) ? name : (renamed?.[0] ?? name), parameter)
  } else if (given.$ref && !(place && draft.parameters.has(keyOf(place, name)))) {
    draft.parameters.set(String(given.$ref), given)
  } else draft.addParameter(place, name, parameter)
}

function addResponse(draft: Draft, status: string, reply: unknown): void {
  const what = `reply ${status}`
  let given: Json
  if (isStandardSchema(reply)) {
    const schema = draft.convert(reply, 'output', what)
    given = /^(204|205|304)$/.test(status) ? {} : { content: replyContent(draft.schemas, schema) }
  } else if (isRecord(reply)) {
    given = draft.schemas.convertWithin(reply, 'output', `${draft.title} ${what}`) as Json
  } else {
    throw new TypeError(
      `meta.openapi.responses[${status}] is a Standard Schema, or OpenAPI's own response object.`,
    )
  }
  const own = { description: 'The reply', ...draft.responses[status] } as Json
  const isPlaceholder = own.content === ANY_CONTENT && given.content
  const merged = merge(isPlaceholder ? { ...own, content: undefined } : own, given) as Json
  // A handler's own error comes besides those of the middleware, and not as a detail of them.
  for (const [type, { schema }] of Object.entries((given.content ?? {}) as Content)) {
    const known = (own.content as Content | undefined)?.[type]?.schema
    if (known && schema && status >= '400')
      (merged.content as Content)[type].schema = either(known, schema)
  }
  draft.responses[status] = merged
}
