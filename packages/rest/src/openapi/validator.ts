/** The parameters and the body that a validator asks for. */
import type { DescribedValidator } from '../described.ts'
import { BODY_FORMATS } from '../middleware/validate/read.ts'
import type { StandardSchema } from '../middleware/validate/standard.ts'
import type { Draft } from './draft.ts'
import { asText } from './media.ts'
import { type Json, warn } from './schemas.ts'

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
        schema: earlier ? { allOf: [earlier.schema, schema] } : schema,
      }
    } else addParameters(draft, location, schema)
  }
  draft.addError(400, 'The request is not valid')
  if (schemas.has('body')) draft.addError(415, 'The body has another type')
}

function addParameters(draft: Draft, location: 'params' | 'query' | 'headers', given: Json): void {
  const {
    properties,
    required = [],
    allOf,
  } = draft.schemas.resolve(asText(draft.schemas, given)) as {
    properties?: Record<string, Json>
    required?: string[]
    allOf?: Json[]
  }
  for (const part of allOf ?? []) addParameters(draft, location, part)
  // An empty schema is one that has been warned of.
  if (!properties && !allOf && Object.keys(given).length > 0)
    warn(`${draft.title} ${location}`, 'Its schema is left out: it lists no fields.')
  for (const [name, schema] of Object.entries(properties ?? {})) {
    const fields = { schema, description: schema.description }
    if (location === 'params') draft.describePathValue(name, fields)
    else
      draft.addParameter(location === 'query' ? location : 'header', name, {
        required: required.includes(name),
        ...fields,
      })
  }
}

async function acceptsNothing(schema: StandardSchema): Promise<boolean> {
  try {
    return !(await schema['~standard'].validate(undefined)).issues
  } catch {
    return false
  }
}
