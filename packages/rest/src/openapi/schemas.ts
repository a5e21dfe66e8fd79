/** Turns Standard Schemas into JSON Schemas, and keeps those that others refer to as components. */
import { isRecord } from '../is-record.ts'
import type { StandardSchema } from '../middleware/validate/standard.ts'

export type Json = Record<string, unknown>
export type Direction = 'input' | 'output'

/** See https://standardschema.dev/json-schema. */
interface Convertible {
  readonly jsonSchema?: Record<Direction, (options: { target: string }) => Json>
}

const COMPONENT = '#/components/schemas/'
/** These keywords hold values, in which a `$ref` is only text. */
const DATA = ['const', 'default', 'enum', 'examples', 'example']
/** In these, a key is a name and not a keyword. */
const BY_NAME = ['properties', 'patternProperties', 'dependentSchemas', '$defs']

export function isStandardSchema(given: unknown): given is StandardSchema {
  return '~standard' in Object(given)
}

export class Schemas {
  readonly components: Map<string, unknown>
  /** By all that decides what a component is. */
  readonly #names = new Map<string, string>()

  constructor(given: Json = {}) {
    this.components = new Map(Object.entries(given))
  }

  /** Throws if the schema's library cannot convert it. `name` is for a schema that refers to itself. */
  convert(schema: StandardSchema, direction: Direction, name: string): Json {
    const { jsonSchema, vendor } = schema['~standard'] as StandardSchema['~standard'] & Convertible
    if (!jsonSchema)
      throw new Error(`this schema of ${vendor} does not implement Standard JSON Schema`)
    const whole = jsonSchema[direction]({ target: 'draft-2020-12' })
    const { $schema, $id, $defs = {}, ...top } = whole
    const targets = new Map<string, string>()

    const hoist = (pointer: string, wanted: string, content: unknown): string => {
      if (!targets.has(pointer)) {
        const text = JSON.stringify(content)
        const key = wanted + (text.includes('"$ref"') ? pointer + JSON.stringify(whole) : text)
        targets.set(pointer, this.#reserve(wanted, key))
        this.components.set(targets.get(pointer) as string, withReferences(content, redirect))
      }
      return COMPONENT + targets.get(pointer)
    }
    const redirect = (reference: string): string => {
      const [pointer, escaped] = /^#\/\$defs\/([^/]+)/.exec(reference) ?? []
      if (!pointer)
        return reference[0] === '#' ? hoist('#', name, top) + reference.slice(1) : reference
      const own = (Object.hasOwn($defs as Json, escaped) ? escaped : decodeURIComponent(escaped))
        .replaceAll('~1', '/')
        .replaceAll('~0', '~')
      // Libraries number the schemas that have no name.
      const wanted = /^(__schema)?\d+$/.test(own) ? name : own
      return hoist(pointer, wanted, ($defs as Json)[own]) + reference.slice(pointer.length)
    }
    const converted = withReferences(top, redirect) as Json
    return targets.has('#') ? { $ref: COMPONENT + targets.get('#') } : converted
  }

  /** Gives a reference to a schema of our own. */
  add(name: string, schema: Json): Json {
    const own = this.#reserve(name, name + JSON.stringify(schema))
    this.components.set(own, schema)
    return { $ref: COMPONENT + own }
  }

  /** What a reference leads to, or else the schema itself. */
  resolve(schema: Json): Json {
    const { $ref } = schema
    return (
      (typeof $ref === 'string' && (this.components.get($ref.slice(COMPONENT.length)) as Json)) ||
      schema
    )
  }

  #reserve(wanted: string, key: string): string {
    const name = this.#names.get(key) ?? unique(wanted.replace(/[^\w.-]/g, '_'), this.components)
    this.#names.set(key, name)
    if (!this.components.has(name)) this.components.set(name, {})
    return name
  }
}

export function unique(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`
  return name
}

function withReferences(
  schema: unknown,
  redirect: (reference: string) => string,
  isByName = false,
): unknown {
  if (Array.isArray(schema)) return schema.map((item) => withReferences(item, redirect))
  if (!isRecord(schema)) return schema
  return Object.fromEntries(
    Object.entries(schema).map(([key, value]) => {
      if (isByName) return [key, withReferences(value, redirect)]
      if (key === '$ref' && typeof value === 'string') return [key, redirect(value)]
      return [
        key,
        DATA.includes(key) ? value : withReferences(value, redirect, BY_NAME.includes(key)),
      ]
    }),
  )
}
