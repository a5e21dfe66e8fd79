/** An operation, while its route's middleware adds to it. */
import type { StandardSchema } from '../middleware/validate/standard.ts'
import { bothInPath, merge } from './merge.ts'
import type { Direction, Json, Schemas } from './schemas.ts'

const TEXT = { type: 'string' }
const ISSUE = {
  type: 'object',
  properties: {
    location: { ...TEXT, enum: ['params', 'query', 'headers', 'body'] },
    path: TEXT,
    message: TEXT,
  },
  required: ['location', 'path', 'message'],
}
const PROBLEM = {
  type: 'object',
  properties: {
    code: TEXT,
    message: TEXT,
    issues: { description: 'What a validator has found', type: 'array', items: ISSUE },
    omitted: { description: 'How many more issues there are', type: 'integer' },
  },
  required: ['code', 'message'],
}

export class Draft {
  readonly schemas: Schemas
  /** Path parameters are under the route's own names, and the others under their place and name. */
  readonly parameters: Map<string, Json>
  readonly responses: Record<string, Json> = {}
  requestBody: { required: boolean; types: string[]; schema: Json } | undefined
  readonly title: string
  readonly #hasOwnErrors: boolean

  constructor(
    title: string,
    schemas: Schemas,
    parameters: Map<string, Json>,
    hasOwnErrors: boolean,
  ) {
    this.title = title
    this.schemas = schemas
    this.parameters = parameters
    this.#hasOwnErrors = hasOwnErrors
  }

  /** What several say of one parameter must all hold. */
  addParameter(place: string, name: string, fields: Json): void {
    const key = keyOf(place, name)
    this.parameters.set(
      key,
      merge(this.parameters.get(key), { name, in: place, ...fields }) as Json,
    )
  }

  /** Does nothing if this form of the route lacks that value. `name` is the route's own. */
  describePathValue(name: string, { schema = {}, name: _, ...fields }: Json): void {
    const own = this.parameters.get(name)
    if (!own) return
    const read = this.schemas.resolve(schema as Json)
    this.parameters.set(name, {
      ...own,
      ...fields,
      required: true,
      schema: bothInPath(own.schema as Json, read),
    })
  }

  addError(status: number, description: string): void {
    const content = this.#hasOwnErrors ? ANY_CONTENT : asJson(this.schemas.add('Problem', PROBLEM))
    this.responses[status] ??= { description, content }
  }

  convert(schema: StandardSchema, direction: Direction, what: string): Json {
    return this.schemas.convert(schema, direction, `${this.title} ${what}`)
  }
}

export function keyOf(place: string, name: string): string {
  return `${place}\0${place === 'header' ? name.toLowerCase() : name}`
}

export const ANY_CONTENT: Json = { '*/*': { schema: {} } }

export function asJson(schema: Json): Json {
  return { 'application/json': { schema } }
}
