/** The parameters and the body that a validator asks for. */
import type { DescribedValidator } from '../described.ts'
import { BODY_FORMATS } from '../middleware/validate/read.ts'
import type { StandardSchema } from '../middleware/validate/standard.ts'
import type { Draft } from './draft.ts'
import type { Json } from './schemas.ts'

export async function describeValidator(
  draft: Draft,
  { schemas, formats }: DescribedValidator,
): Promise<void> {
  for (const [location, given] of schemas) {
    const schema = draft.convert(given, 'input', location)
    if (location === 'body') {
      const earlier = draft.requestBody
      const types = formats.flatMap((format) => BODY_FORMATS[format].names.split(', '))
      draft.requestBody = {
        required: earlier?.required || !(await acceptsNothing(given)),
        types: types.filter((type) => earlier?.types.includes(type) ?? true),
        schema: earlier ? { allOf: [earlier.schema, schema ?? {}] } : (schema ?? {}),
      }
    } else if (schema) addParameters(draft, location, schema)
  }
  draft.addError(400, 'The request is not valid')
  if (schemas.has('body')) draft.addError(415, 'The body has another type')
}

function addParameters(draft: Draft, location: 'params' | 'query' | 'headers', given: Json): void {
  const {
    properties,
    required = [],
    allOf,
  } = draft.schemas.resolve(given) as {
    properties?: Record<string, Json>
    required?: string[]
    allOf?: Json[]
  }
  for (const part of allOf ?? []) addParameters(draft, location, part)
  if (!properties && !allOf)
    draft.warn(`The schema of its ${location} is left out: it lists no fields.`)
  for (const [name, schema] of Object.entries(properties ?? {})) {
    const fields = {
      schema,
      ...(schema.description !== undefined && { description: schema.description }),
    }
    const own = draft.parameters.get(name)
    if (location !== 'params')
      draft.addParameter(location === 'query' ? location : 'header', name, {
        required: required.includes(name),
        ...fields,
      })
    else if (own) Object.assign(own, fields, { schema: { ...(own.schema as Json), ...schema } })
  }
}

async function acceptsNothing(schema: StandardSchema): Promise<boolean> {
  try {
    return !(await schema['~standard'].validate(undefined)).issues
  } catch {
    return false
  }
}
