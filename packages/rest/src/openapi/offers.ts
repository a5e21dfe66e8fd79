/** Routes that `offers` tells apart. */
import type { Offer } from '../middleware/negotiate/choose.ts'
import type { Draft } from './draft.ts'
import { either } from './merge.ts'
import type { Content, Operation } from './operation.ts'
import type { Json } from './schemas.ts'

export function addOffer(draft: Draft, { versions, types }: Offer): void {
  if (versions.length > 0) {
    const description = `A semver range, for ${versions.map(({ version }) => version).join(', ')}`
    draft.addParameter('header', 'Accept-Version', { description, schema: { type: 'string' } })
    draft.addError(400, 'The request is not valid')
  }
  if (types.length === 0) return
  for (const [status, response] of Object.entries(draft.responses)) {
    const [first] = Object.values(response.content ?? {})
    if (status[0] !== '2' || !first) continue
    const isText = 'text/plain' in Object(response.content)
    const content = types.map((type) => [
      type,
      /json/.test(type) !== isText ? first : { schema: {} },
    ])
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
