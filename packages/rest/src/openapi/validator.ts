/** The parameters and the body that a validator asks for. */
import type { DescribedValidator } from '../described.ts'
import { BODY_FORMATS } from '../middleware/validate/read.ts'
import type { StandardSchema } from '../middleware/validate/standard.ts'
import type { Draft } from './draft.ts'
import { asText } from './media.ts'
import { type Json, warn } from './schemas.ts'

/** `hasOwnParameters` tells whether the user lists some, which then stand for those that cannot be read. */
export async function describeValidator(
  draft: Draft,
  { schemas, formats }: DescribedValidator,
  hasOwnParameters: boolean,
): Promise<void> {
  for (const [location, given] of schemas) {
    const schema = draft.convert(given, 'input', location)
    if (location === 'body') {
      const earlier = draft.requestBody
      const types = formats.flatMap((format) => BODY_FORMATS[format].names.split(', '))
      draft.requestBody = {
        required: earlier?.required || !(await accepts(given, undefined)),
        types: types.filter((type) => earlier?.types.includes(type) ?? true),
        schema: earlier ? { allOf: [earlier.schema, schema] } : schema,
      }
      continue
    }
    const isListed = addParameters(draft, location, schema)
    if (isListed || location === 'params' || hasOwnParameters || (await accepts(given, {})))
      continue
    throw new TypeError(
      `${draft.title} needs ${location} that its schema does not list, so no request built from the document would pass. ` +
        "Use an object schema, wrapped in toStandardJsonSchema() if it is Valibot's, or write meta.openapi.parameters.",
    )
  }
  draft.addError(400, 'The request is not valid')
  if (schemas.has('body')) draft.addError(415, 'The body has another type')
}

/** Tells whether the schema lists its fields. */
function addParameters(
  draft: Draft,
  location: 'params' | 'query' | 'headers',
  given: Json,
): boolean {
  const {
    properties,
    required = [],
    allOf,
  } = draft.schemas.resolve(asText(draft.schemas, given)) as {
    properties?: Record<string, Json>
    required?: string[]
    allOf?: Json[]
  }
  const parts = allOf?.map((part) => addParameters(draft, location, part))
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
  return parts?.every(Boolean) ?? properties !== undefined
}

async function accepts(schema: StandardSchema, input: unknown): Promise<boolean> {
  try {
    return !(await schema['~standard'].validate(input)).issues
  } catch {
    return false
  }
}
