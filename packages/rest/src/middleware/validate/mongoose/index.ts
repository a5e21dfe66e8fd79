// Only types are imported: the schema brings the copy of Mongoose that made it.
import type { Document, InferSchemaType, Mongoose, Schema } from 'mongoose'
import { checkKeys } from '../../../check-keys.ts'
import { beforeSetters } from '../../../checked-bodies.ts'
import { isRecord } from '../../../is-record.ts'
import { messageOf, throwFailures } from '../../../validator-errors.ts'
import type { Issue, Result, StandardSchema } from '../standard.ts'
import { copy, type Path } from './copy.ts'
import type { Omitted, Picked, Unmanaged } from './fields.ts'
import { countFields, hasField, isOutside, type Selection, type Shape, shapeOf } from './shape.ts'

interface Options<Pick, Omit> {
  /** The only fields that a client may send, as in `title` or `items.name`. */
  pick?: readonly Pick[]
  /** Fields that a client may not send. */
  omit?: readonly Omit[]
  /** Drops any other field, where the default is to report it. */
  stripUnknown?: boolean
  /** The most fields and array items in one value. Default: 1,000. */
  maxFields?: number
}

/** Mongoose's time is quadratic in the problems found: 0.4 s for 1,000, and 20 s for 8,000. */
const DEFAULT_MAX_FIELDS = 1000

type Source = { instanceOfSchema?: boolean; paths: object } | { schema: object; modelName: string }

type DocumentOf<S> = S extends { castObject(...given: never[]): infer T } ? T : InferSchemaType<S>

type Output<T, Pick, Omit> = Omitted<[Pick] extends [never] ? Unmanaged<T> : Picked<T, Pick>, Omit>

/** Whatever the schema's own `toObject` options say. */
const AS_STORED = {
  depopulate: true,
  flattenMaps: true,
  getters: false,
  minimize: false,
  transform: false,
  virtuals: false,
} as const

/** Makes a Standard Schema that casts and validates as a Mongoose schema or model does. */
export function fromMongoose<
  S extends Source,
  const Pick extends string = never,
  const Omit extends string = never,
>(
  source: S,
  options: Options<Pick, Omit> = {},
): StandardSchema<Output<DocumentOf<S>, NoInfer<Pick>, NoInfer<Omit>>> {
  const Model = modelOf(source)
  const { schema } = Model
  const shape = shapeOf(schema, readSelection(schema, options))
  const { stripUnknown = false, maxFields = DEFAULT_MAX_FIELDS } = options
  if (!(typeof maxFields === 'number' && maxFields > 0)) {
    throw new RangeError(`"maxFields" is a positive number, or Infinity, not "${maxFields}".`)
  }

  // A resource shows `_id` as `id`, so that is what its clients send.
  const takesId = hasField(shape, ['_id']) && !['real', 'nested'].includes(schema.pathType('id'))

  async function validate(input: unknown): Promise<Result<never>> {
    if (!isRecord(input)) return { issues: [{ message: 'Expected an object' }] }
    if (!takesId || !Object.hasOwn(input, 'id') || Object.hasOwn(input, '_id')) return check(input)
    const { id, ...others } = input
    const result = await check({ _id: id, ...others })
    const asSent = (issue: Issue): Issue =>
      issue.path?.[0] === '_id' ? { ...issue, path: ['id', ...issue.path.slice(1)] } : issue
    return result.issues ? { issues: result.issues.map(asSent) } : result
  }

  async function check(input: Record<string, unknown>): Promise<Result<never>> {
    const issues: Issue[] = []
    const misfits = new Set<string>()
    const fields = copy(shape, input, [], {
      // A field that is left out reads the same as one that does not exist.
      unknown(path) {
        if (!stripUnknown) issues.push({ path, message: 'Unknown field' })
      },
      misfit(path, message) {
        issues.push({ path, message })
        misfits.add(path.join('.'))
      },
    })
    if (countFields(shape, fields) > maxFields) {
      return { issues: [{ message: `More than ${maxFields} fields and items` }] }
    }
    const document = new Model(fields)
    for (const { path, message } of await problemsOf(document, shape)) {
      // What did not fit was not passed on, and is not to be called missing as well.
      const isTold = path.some((_, index) => misfits.has(path.slice(0, index + 1).join('.')))
      if (!isTold) issues.push({ path, message })
    }
    if (issues.length > 0) return { issues }
    // Defaults and hooks may have filled in fields that are left out.
    const value = copy(shape, document.toObject(AS_STORED), [], { unknown() {} }) as never
    beforeSetters.set(value, fields as Record<string, unknown>)
    return { value }
  }

  return { '~standard': { version: 1, vendor: 'trieway', validate } }
}

async function problemsOf(
  document: Document,
  shape: Shape,
): Promise<{ path: Path; message: string }[]> {
  const pathsToSkip = Object.keys(document.schema.paths).filter((path) =>
    isOutside(shape, path.split('.')),
  )
  try {
    await document.validate({ pathsToSkip })
    return []
  } catch (error) {
    const { name, errors }: { name?: string; errors?: Record<string, Error> } = Object(error)
    if (name !== 'ValidationError' || !errors) throw error
    throwFailures(errors)
    return (
      Object.entries(errors)
        // A subdocument's own error only repeats those of its fields.
        .filter(([, { name }]) => name !== 'ValidationError')
        .map(([path, problem]) => ({ path: path.split('.'), message: messageOf(problem) }))
        .filter(({ path }) => !isOutside(shape, path))
    )
  }
}

type AnyModel = { new (fields: unknown): Document; schema: Schema }

/** Validators may call a document's methods, which only a model has. This one is private and offline. */
function modelOf(source: Source): AnyModel {
  const given: { schema?: unknown; instanceOfSchema?: boolean; base?: Mongoose } = Object(source)
  if (typeof source === 'function' && given.schema) return given as AnyModel
  if (!given.instanceOfSchema || !given.base) {
    throw new TypeError('fromMongoose() takes a Mongoose schema or model.')
  }
  const offline = { autoCreate: false, autoIndex: false, bufferCommands: false }
  const schema = (source as Schema).clone()
  Object.assign(schema.options, offline)
  return new given.base.Mongoose().model('Input', schema) as unknown as AnyModel
}

/** A misspelt `omit` would leave its field open, so every path must exist. */
function readSelection(schema: Schema, options: Options<string, string>): Selection {
  checkKeys(
    options,
    ['pick', 'omit', 'stripUnknown', 'maxFields'],
    "fromMongoose()'s second argument",
  )
  const { pick, omit = [] } = options
  for (const [name, paths] of Object.entries({ pick: pick ?? [], omit })) {
    if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string')) {
      throw new TypeError(`"${name}" is a list of paths, such as ["title", "items.name"].`)
    }
    for (const path of paths) {
      if (hasField(shapeOf(schema, { pick: [path], omit: [] }), path.split('.'))) continue
      throw new RangeError(`"${name}" names "${path}", which is not a field of the schema.`)
    }
  }
  return { pick: pick && [...pick], omit: [...omit] }
}
