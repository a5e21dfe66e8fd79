/** Turns Standard Schemas into JSON Schemas, and keeps those that others refer to as components. */
import { isRecord } from '../is-record.ts'
import type { StandardSchema } from '../middleware/validate/standard.ts'
import { isStandardSchema, jsonSchemaOf } from './libraries.ts'
import { strictPattern } from './pattern.ts'

export type Json = Record<string, unknown>
export type Direction = 'input' | 'output'

const COMPONENT = '#/components/schemas/'
/** These keywords hold values, in which a `$ref` is only text. */
const DATA = ['const', 'default', 'enum', 'examples', 'example']
/** In these, a key is a name and not a keyword. */
const BY_NAME = ['properties', 'patternProperties', 'dependentSchemas', '$defs']

export class Schemas {
  readonly components = new Map<string, unknown>()
  /** By all that decides what a component is. */
  readonly #names = new Map<string, string>()
  readonly #converted = { input: new Map<object, Json>(), output: new Map<object, Json>() }

  constructor(given: Json = {}) {
    const entries = Object.entries(given)
    for (const [name, schema] of entries)
      if (!isStandardSchema(schema)) this.components.set(name, {})
    for (const [name, schema] of entries) {
      const reference = { $ref: COMPONENT + name }
      const converted = this.convertWithin(schema, 'output', name) as Json
      if (converted.$ref !== reference.$ref) this.components.set(name, converted)
      if (isStandardSchema(schema)) this.#converted.output.set(schema, reference)
    }
  }

  /** `name` is for a schema that refers to itself, and for the warning about one that cannot be converted. */
  convert(schema: StandardSchema, direction: Direction, name: string): Json {
    let converted = this.#converted[direction].get(schema)
    try {
      converted ??= this.#hoisted(jsonSchemaOf(schema, direction), direction, pascalCase(name))
    } catch (error) {
      warn(name, `Its schema is left out: ${(error as Error).message}`)
      return {}
    }
    this.#converted[direction].set(schema, converted)
    return converted
  }

  /** A part of a document, with each Standard Schema in it converted. */
  convertWithin(part: unknown, direction: Direction, name: string): unknown {
    if (isStandardSchema(part)) return this.convert(part, direction, name)
    if (Array.isArray(part)) return part.map((item) => this.convertWithin(item, direction, name))
    if (!isRecord(part)) return part
    return mapValues(part, (inner, key) => {
      const isInput = /^(parameters|requestBod(y|ies))$/.test(key)
      return this.convertWithin(
        inner,
        key === 'responses' ? 'output' : isInput ? 'input' : direction,
        name,
      )
    })
  }

  /** Gives a reference to a schema of our own. */
  add(name: string, schema: Json): Json {
    return this.#hoisted({ $ref: `#/$defs/${name}`, $defs: { [name]: schema } }, 'output', name)
  }

  /** What a reference leads to, or else the schema itself. */
  resolve(schema: Json): Json {
    const { $ref, ...beside } = schema
    const target = typeof $ref === 'string' && this.components.get($ref.slice(COMPONENT.length))
    return target ? { ...target, ...beside } : schema
  }

  #hoisted({ $schema, $id, $defs = {}, ...top }: Json, direction: Direction, name: string): Json {
    const defined = $defs as Json
    const contentOf = (own: string): unknown => (own === '' ? top : defined[own])
    /** `to` is given the key in `$defs`, or '' for the top. A reference out of the schema is the user's own. */
    const linked = (own: string, to: (target: string) => string): unknown =>
      withReferences(contentOf(own), (reference) => {
        const [pointer, escaped] = /^#\/\$defs\/([^/]+)/.exec(reference) ?? []
        if (pointer) return to(keyIn(defined, escaped)) + reference.slice(pointer.length)
        const isInner =
          reference === '#' || (reference[0] === '#' && reference.split('/')[1] in top)
        return isInner ? to('') + reference.slice(1) : reference
      })

    /** The same for equal schemas, whatever else the schema around them has. */
    function identityOf(own: string): string {
      const reached = [own]
      const placeOf = (target: string): string =>
        String(reached.includes(target) ? reached.indexOf(target) : reached.push(target) - 1)
      const parts: unknown[] = []
      for (const each of reached) parts.push(isNameless(each) || each, linked(each, placeOf))
      return JSON.stringify(parts)
    }

    const targets = new Map<string, string>()
    const hoist = (own: string): string => {
      const known = targets.get(own)
      if (known) return known
      const identity = identityOf(own)
      if (!this.#names.has(identity)) {
        const wanted = (isNameless(own) ? name : own).replace(/[^\w.-]/g, '_')
        // A default or a transform makes what is sent differ from what is given.
        const isOtherSide = this.components.has(wanted) && !isNameless(own)
        const free = unique(isOtherSide ? wanted + pascalCase(direction) : wanted, this.components)
        this.#names.set(identity, free)
        this.components.set(free, {})
        this.components.set(free, linked(own, hoist))
      }
      const reference = COMPONENT + this.#names.get(identity)
      targets.set(own, reference)
      return reference
    }
    const converted = linked('', hoist) as Json
    return targets.has('') ? { $ref: targets.get('') } : converted
  }
}

export function unique(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`
  return name
}

function mapValues(given: Json, convert: (value: unknown, key: string) => unknown): Json {
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, convert(value, key)]))
}

export function warn(title: string, reason: string): void {
  console.warn(`Trieway: toOpenApi(), ${title}: ${reason}`)
}

/** Libraries number the schemas that have no name. */
function isNameless(own: string): boolean {
  return /^(__schema)?\d*$/.test(own)
}

function keyIn(defined: Json, escaped: string): string {
  const text = Object.hasOwn(defined, escaped) ? escaped : decodeURIComponent(escaped)
  return text.replaceAll('~1', '/').replaceAll('~0', '~')
}

function pascalCase(text: string): string {
  const words = text.replace(/^[A-Z]+ /, (method) => method.toLowerCase()).split(/[\W_]+/)
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

function withReferences(schema: unknown, redirect: (reference: string) => string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => withReferences(item, redirect))
  if (!isRecord(schema)) return schema
  return mapValues(schema, (value, key) => {
    if (key === '$ref' && typeof value === 'string') return redirect(value)
    if (key === 'pattern' && typeof value === 'string') return strictPattern(value)
    if (DATA.includes(key)) return value
    return BY_NAME.includes(key)
      ? mapValues(value as Json, (inner) => withReferences(inner, redirect))
      : withReferences(value, redirect)
  })
}
