/** What an action of a resource takes and gives. It reads the plan's lists, so no hidden field can show. */
import type { DescribedAction } from '../described.ts'
import { isRecord } from '../is-record.ts'
import type { Plan } from '../resource/plan.ts'
import type { Field, FieldType } from '../resource/store.ts'
import { ANY_CONTENT, asJson, type Draft } from './draft.ts'
import type { Json } from './schemas.ts'

const TYPES: Record<FieldType, Json> = {
  string: { type: 'string' },
  integer: { type: 'integer' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date-time' },
  uuid: { type: 'string', format: 'uuid' },
  objectId: { type: 'string', pattern: '^[0-9a-fA-F]{24}$' },
  json: {},
}

const { string: TEXT, integer: INTEGER } = TYPES
const PAGING = { page: 1_000_003, pageSize: 1_000_033, total: 1_000_037 }

export function describeAction(draft: Draft, described: DescribedAction): void {
  const { action, plan } = described
  const hasKey = action !== 'list' && action !== 'create'
  const writes = action !== 'list' && action !== 'read'
  if (action === 'list') addListing(draft, plan)
  if (action !== 'delete') addView(draft, plan)
  if (writes && action !== 'delete') addBody(draft, described)
  if (hasKey) {
    draft.describePathValue(plan.param, { schema: TYPES[fieldOf(plan, plan.key).type] })
    if (writes)
      draft.addParameter('header', 'If-Match', {
        description: 'An ETag that the row must still have',
        schema: TEXT,
      })
    draft.addParameter('header', 'If-None-Match', {
      description: 'ETags that the row must not have, or *',
      schema: TEXT,
    })
  }

  if (action === 'delete') draft.responses[204] = { description: 'The row is deleted' }
  else draft.responses[action === 'create' ? 201 : 200] = successOf(described)
  if (action === 'read')
    draft.responses[304] = { description: 'The copy with that ETag is current' }
  draft.addError(400, 'The request is not valid')
  if (hasKey || plan.scope) draft.addError(404, 'There is no such row')
  if (writes) draft.addError(409, 'The change conflicts with another row')
  if (writes && hasKey) draft.addError(412, 'If-Match or If-None-Match does not hold')
}

function addListing(draft: Draft, plan: Plan): void {
  const tests = [...plan.filterable].map(
    ([name, { operators }]) => `- \`${name}\`: ${operators.join(', ')}`,
  )
  if (tests.length > 0) {
    const description = `A filter, as JSON such as \`{"field":{"$eq":1}}\`. \`$and\` and \`$or\` join these:\n\n${tests.join('\n')}`
    draft.addParameter('query', 'q', {
      description,
      schema: TEXT,
    })
  }
  addWords(
    draft,
    'sort',
    'Fields to sort by. A "-" reverses one',
    plan.sortable.flatMap((name) => [name, `-${name}`]),
  )
  draft.addParameter('query', 'page', { schema: { ...INTEGER, minimum: 1, default: 1 } })
  draft.addParameter('query', 'pageSize', {
    description: `More than ${plan.maxPageSize} counts as that many`,
    schema: { ...INTEGER, minimum: 1, default: plan.pageSize },
  })
}

function addView(draft: Draft, { visible, relations }: Plan): void {
  const description =
    'Fields to keep, or with "-" to drop. The reply then lacks the others, required or not'
  addWords(
    draft,
    'select',
    description,
    visible.flatMap((name) => [name, `-${name}`]),
  )
  addWords(draft, 'populate', 'Related rows to add', [...relations.keys()])
}

/** Clients send a list as one field with commas, or as a field for each item. A resource takes both. */
function addWords(draft: Draft, name: string, description: string, words: string[]): void {
  const schema = { type: 'array', items: { ...TEXT, enum: words } }
  if (words.length > 0) draft.addParameter('query', name, { description, explode: false, schema })
}

/** A validator's body stands, since that is what the client must send. */
function addBody(draft: Draft, { action, plan }: DescribedAction): void {
  const names = plan.visible.filter((name) => action === 'replace' || plan.writable.has(name))
  const hasWriteOnly = [...plan.writable.keys()].some((name) => !plan.visible.includes(name))
  const isOpen = hasWriteOnly || (action === 'replace' && plan.relations.size > 0)
  const schema = {
    type: 'object',
    properties: propertiesOf(plan, names),
    additionalProperties: isOpen,
  }
  draft.requestBody ??= { required: true, types: ['application/json'], schema }
  draft.addError(415, 'The body has another type')
}

function successOf({ action, plan, wrap, hasAfter }: DescribedAction): Json {
  const row = rowOf(plan, true)
  const isList = action === 'list'
  const data = isList ? { type: 'array', items: row } : row
  const schema = hasAfter ? undefined : wrap ? envelopeOf(wrap, data, isList) : data
  const names = isList
    ? ['X-Total-Count', 'Link']
    : action === 'create'
      ? ['ETag', 'Location']
      : ['ETag']
  return {
    description: isList ? 'A page of rows' : 'The row',
    headers: Object.fromEntries(
      names.map((name) => [name, { schema: name === 'X-Total-Count' ? INTEGER : TEXT }]),
    ),
    content: schema ? asJson(schema) : ANY_CONTENT,
  }
}

function rowOf(plan: Plan, isPopulated: boolean): Json {
  const properties = propertiesOf(plan, plan.visible)
  for (const [name, { plan: related, by }] of isPopulated ? plan.relations : []) {
    const row = rowOf(related, false)
    const many = fieldOf(plan, by).type === 'json' ? [{ type: 'array', items: row }] : []
    const own = plan.visible.includes(name) ? [properties[name]] : []
    properties[name] = { anyOf: [...own, row, ...many, { type: 'null' }] }
  }
  return { type: 'object', properties, required: [...plan.visible] }
}

/** Calls `wrap` with data that throws if it is looked into, and so describes only one that just places it. */
function envelopeOf(
  wrap: NonNullable<DescribedAction['wrap']>,
  data: Json,
  isList: boolean,
): Json | undefined {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  function schemaOf(value: unknown): Json | undefined {
    if (value === proxy) return data
    if (Object.values(PAGING).includes(value as number)) return INTEGER
    if (!isRecord(value)) return undefined
    const fields = Object.entries(value).map(([name, inner]) => [name, schemaOf(inner)] as const)
    const properties = Object.fromEntries(fields.map(([name, schema]) => [name, schema ?? {}]))
    return {
      type: 'object',
      properties,
      required: fields.flatMap(([name, schema]) => (schema ? name : [])),
    }
  }
  try {
    const body = wrap(proxy, isList ? PAGING : undefined)
    if (body !== proxy && body instanceof Promise) body.catch(() => {})
    return schemaOf(body)
  } catch {
    return undefined
  }
}

function propertiesOf(plan: Plan, names: readonly string[]): Record<string, Json> {
  return Object.fromEntries(
    names.map((name) => {
      const { type, nullable } = fieldOf(plan, name)
      const schema = TYPES[type]
      return [name, nullable && schema.type ? { ...schema, type: [schema.type, 'null'] } : schema]
    }),
  )
}

function fieldOf(plan: Plan, name: string): Field {
  return plan.store.fields.get(name) as Field
}
