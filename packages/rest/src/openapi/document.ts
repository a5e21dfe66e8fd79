import { describeRoutes, type RouteDescription } from '@trieway/core/adapter'
import type { App } from '@trieway/core/app'
import { isRecord } from '../is-record.ts'
import { Draft } from './draft.ts'
import { joinOffers } from './offers.ts'
import { type Operation, operationOf } from './operation.ts'
import { type Json, Schemas, unique, warn } from './schemas.ts'
import { withSecurity } from './security.ts'
import { Templates } from './template.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

/** What a document has besides its paths. */
interface Fields {
  /** The API's name and version. */
  info: { title: string; version: string; [field: string]: unknown }
  /** Such as `securitySchemes`. Schemas that routes refer to are added. */
  components?: { schemas?: Json; [field: string]: unknown }
  /** Any other field of OpenAPI's, such as `servers`, `tags` or `security`. */
  [field: string]: unknown
}

/** An OpenAPI 3.1 document, as plain JSON. */
export interface OpenApiDocument extends Fields {
  /** The version of OpenAPI. */
  openapi: string
  /** The operations, by path and then by method. */
  paths: Record<string, Record<string, Json>>
}

/** Describes an app's routes as they are now. What OpenAPI cannot say is left out, with a warning. */
export async function toOpenApi(
  app: Pick<App, 'handle'>,
  fields: Fields,
): Promise<OpenApiDocument> {
  if (typeof fields?.info?.title !== 'string' || typeof fields.info.version !== 'string') {
    throw new TypeError("toOpenApi() takes an app, and { info: { title: 'Shop', version: '1' } }.")
  }
  const routes = describeRoutes(app).filter(({ meta }) => meta?.openapi !== false)
  const builder = new Builder(routes, fields)
  // A route for any method gets those that are left.
  for (const takesAll of [false, true])
    for (const route of routes) if ((route.method === '*') === takesAll) await builder.add(route)
  // So that no part is shared with another, or with the app.
  return JSON.parse(JSON.stringify(builder.finish()))
}

class Builder {
  readonly #paths: Record<string, Record<string, Operation>> = {}
  readonly #schemas: Schemas
  readonly #templates: Templates
  /** The user's paths as they were given, and the user's other fields with their schemas converted. */
  readonly #givenPaths: Record<string, Json | undefined>
  readonly #fields: Json
  readonly #components: Json
  readonly #securitySchemes: Json
  /** By method and path, the first route there. */
  readonly #owners = new Map<string, RouteDescription>()
  readonly #ids = new Set<string>()

  /** By method and shape, the paths that some route spells out in full. */
  readonly #whole: Set<string>

  constructor(
    routes: RouteDescription[],
    { paths = {}, components: { schemas, ...components } = {}, ...fields }: Fields,
  ) {
    this.#whole = new Set(
      routes.flatMap((route) =>
        route.paths.slice(0, 1).map(({ pieces }) => shapeOf(route, pieces)),
      ),
    )
    this.#schemas = new Schemas(schemas)
    this.#givenPaths = paths as Record<string, Json>
    this.#templates = new Templates(Object.keys(this.#givenPaths))
    this.#fields = this.#converted(fields, 'document')
    this.#components = this.#converted(components, 'components')
    this.#securitySchemes = { ...(this.#components.securitySchemes as Json) }
  }

  finish(): Json {
    const paths: Json = { ...this.#paths }
    for (const [path, item = {}] of Object.entries(this.#givenPaths)) {
      // What the user says of a route's operation is in that already.
      const others = Object.entries(item).filter(([key]) => !this.#paths[path]?.[key])
      paths[path] = { ...this.#converted(Object.fromEntries(others), path), ...this.#paths[path] }
    }
    const components = {
      ...this.#components,
      securitySchemes: unlessEmpty(this.#securitySchemes),
      schemas: unlessEmpty(Object.fromEntries(this.#schemas.components)),
    }
    return { openapi: '3.1.0', ...this.#fields, paths, components: unlessEmpty(components) }
  }

  async add(route: RouteDescription): Promise<void> {
    const title = `${route.method} ${route.pattern}`
    const methods = METHODS.filter(
      (method) => route.method === '*' || route.method === method.toUpperCase(),
    )
    if (route.paths.length === 0)
      warn(title, 'It is left out, since no path stands for a RegExp or a function.')
    else if (methods.length === 0)
      warn(title, 'It is left out, since OpenAPI 3.1 has no such method.')
    for (const { pieces, isShortened, middleware } of route.paths) {
      if (isShortened && this.#whole.has(shapeOf(route, pieces))) continue
      for (const method of methods) {
        const { path, parameters } = this.#templates.of(pieces)
        const owner = this.#owners.get(`${method} ${path}`)
        if (owner === route || (owner && route.method === '*' && owner.method !== '*')) continue
        if (owner && !(owner.constraints?.offers || route.constraints?.offers)) {
          warn(
            title,
            `It is left out at ${path}, since OpenAPI cannot tell it from ${owner.method} ${owner.pattern}.`,
          )
          continue
        }
        const draft = new Draft(title, this.#schemas, parameters, route.hasOwnErrors)
        const additions = [route.meta?.openapi, this.#givenPaths[path]?.[method]].filter(isRecord)
        const operation = withSecurity(
          await operationOf(draft, route, middleware, additions, this.#components),
          this.#securitySchemes,
          this.#fields.security,
        )
        this.#paths[path] ??= {}
        this.#paths[path][method] = owner
          ? joinOffers(this.#paths[path][method], this.#named(operation, route))
          : this.#named(operation, route)
        this.#owners.set(`${method} ${path}`, owner ?? route)
      }
    }
  }

  #converted(part: Json, name: string): Json {
    return this.#schemas.convertWithin(part, 'output', name) as Json
  }

  #named({ operationId, ...operation }: Operation, { name }: RouteDescription): Operation {
    const wanted = (operationId as string | undefined) ?? name
    if (wanted === undefined) return operation as Operation
    const id = unique(wanted, this.#ids)
    this.#ids.add(id)
    return { operationId: id, ...operation } as Operation
  }
}

function unlessEmpty(part: Json): Json | undefined {
  return Object.values(part).some((value) => value !== undefined) ? part : undefined
}

function shapeOf(
  { method, constraints }: RouteDescription,
  pieces: RouteDescription['paths'][0]['pieces'],
): string {
  const shape = pieces.map((piece) =>
    typeof piece === 'string' ? piece : [piece.isWildcard, piece.allowed.join()],
  )
  return JSON.stringify([method, Object.keys(constraints ?? {}), shape])
}
