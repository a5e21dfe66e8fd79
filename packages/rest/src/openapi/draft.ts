/** An operation, while its route's middleware adds to it. */
import type { StandardSchema } from '../middleware/validate/standard.ts'
import type { Direction, Json, Schemas } from './schemas.ts'

const PROBLEM = {
  type: 'object',
  properties: { code: { type: 'string' }, message: { type: 'string' } },
  required: ['code', 'message'],
}

export class Draft {
  readonly schemas: Schemas
  /** Path parameters are under the route's own names, and the others under their place and name. */
  readonly parameters: Map<string, Json>
  readonly responses: Record<string, Json> = {}
  requestBody: { required: boolean; types: string[]; schema: Json } | undefined
  readonly #title: string
  readonly #hasOwnErrors: boolean

  constructor(
    title: string,
    schemas: Schemas,
    parameters: Map<string, Json>,
    hasOwnErrors: boolean,
  ) {
    this.#title = title
    this.schemas = schemas
    this.parameters = parameters
    this.#hasOwnErrors = hasOwnErrors
  }

  addParameter(place: 'query' | 'header', name: string, fields: Json): void {
    this.parameters.set(`${place}\0${name}`, { name, in: place, ...fields })
  }

  addError(status: number, description: string): void {
    const content = this.#hasOwnErrors ? ANY_CONTENT : asJson(this.schemas.add('Problem', PROBLEM))
    this.responses[status] ??= { description, content }
  }

  /** A schema that cannot be converted is named in a warning, and gives nothing. */
  convert(schema: StandardSchema, direction: Direction, what: string): Json | undefined {
    try {
      return this.schemas.convert(
        schema,
        direction,
        pascalCase(`${this.#title.toLowerCase()} ${what}`),
      )
    } catch (error) {
      this.warn(`The schema of its ${what} is left out: ${(error as Error).message}`)
      return undefined
    }
  }

  warn(reason: string): void {
    warn(this.#title, reason)
  }
}

export const ANY_CONTENT: Json = { '*/*': { schema: {} } }

export function asJson(schema: Json): Json {
  return { 'application/json': { schema } }
}

export function warn(title: string, reason: string): void {
  console.warn(`Trieway: toOpenApi(), ${title}: ${reason}`)
}

function pascalCase(text: string): string {
  return text.replace(
    /[\W_]*([a-z\d]?)([a-z\d]*)/gi,
    (_, first, rest) => first.toUpperCase() + rest,
  )
}
