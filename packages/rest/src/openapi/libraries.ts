/** Asks a schema's own library for JSON Schema. See https://standardschema.dev/json-schema. */
import type { StandardSchema } from '../middleware/validate/standard.ts'
import type { Direction, Json } from './schemas.ts'

interface Convertible {
  readonly jsonSchema?: Record<Direction, (options: Json) => Json>
}

const DATE = { type: 'string', format: 'date-time' }

/** By vendor: what JSON Schema cannot say is left open, and a date or a file is given as it travels. */
const OPTIONS: Record<string, Json> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: Json } }; jsonSchema: Json }) {
      const { type, catchall } = zodSchema._zod.def
      if (type === 'date') Object.assign(jsonSchema, DATE)
      // Zod closes an object's output alone, which would make two components of one.
      if (type === 'object' && !catchall) delete jsonSchema.additionalProperties
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema({ valibotSchema, jsonSchema }: Record<string, Json>) {
      if (valibotSchema.type === 'date') return DATE
      const isFile = valibotSchema.type === 'file' || valibotSchema.type === 'blob'
      return isFile ? { ...jsonSchema, type: 'string', format: 'binary' } : undefined
    },
    overrideAction({ valibotAction: { type, requirement }, jsonSchema }: Record<string, Json>) {
      if (type !== 'mime_type') return undefined
      const anyOf = (requirement as string[]).map((contentMediaType) => ({ contentMediaType }))
      return { ...jsonSchema, anyOf }
    },
  },
  arktype: { fallback: { date: () => DATE, default: ({ base }: Json) => base } },
}

export function isStandardSchema(given: unknown): given is StandardSchema {
  return '~standard' in Object(given)
}

/** Throws if the library cannot convert it. */
export function jsonSchemaOf(schema: StandardSchema, direction: Direction): Json {
  const { jsonSchema, vendor } = schema['~standard'] as StandardSchema['~standard'] & Convertible
  if (!jsonSchema)
    throw new Error(`this schema of ${vendor} does not implement Standard JSON Schema`)
  return jsonSchema[direction]({ target: 'draft-2020-12', libraryOptions: OPTIONS[vendor] })
}
