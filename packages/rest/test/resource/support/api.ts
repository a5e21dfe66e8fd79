// The app that the contract is checked on, and a client for it.
import type { App } from '@trieway/core/app'
import { type ResourceOptions, resource, type Store } from '@trieway/rest/resource'
import * as assert from 'uvu/assert'
import { served } from '../../../../adapters/test/support/wire.ts'

export interface Stores {
  /** id, name, password, team */
  users: Store
  /** id, slug (unique), title, summary?, views, rating?, draft, at?, token?, meta?, authorId?, readers?, tenant?, secret? */
  posts: Store
  clear(): Promise<unknown>
}

export const COMPARABLE = ['slug', 'title', 'summary', 'views', 'rating', 'draft', 'at', 'token']
export const WRITABLE = [...COMPARABLE, 'meta', 'authorId', 'readers']
export const POSTS: ResourceOptions = {
  fields: ['id', ...WRITABLE],
  filter: ['id', ...COMPARABLE],
  sort: COMPARABLE,
  write: WRITABLE,
  key: 'slug',
}

function apiOf(stores: Stores, app: App, url: string, errors: unknown[]) {
  /** A string goes as it is, and any other body as JSON. */
  async function call(line: string, given?: unknown, headers?: Record<string, string>) {
    const [method, path] = line.split(/ (.*)/)
    const reply = await fetch(url + path, {
      method,
      body: typeof given === 'string' ? given : JSON.stringify(given),
      headers: { 'content-type': 'application/json', ...headers },
    })
    const text = await reply.text()
    return { status: reply.status, headers: reply.headers, text, body: text && JSON.parse(text) }
  }

  return {
    ...stores,
    app,
    errors,
    call,
    mount: (path: string, options?: Partial<ResourceOptions>) =>
      resource(stores.posts, { ...POSTS, ...options }).mount(app, path),
    /** Adds posts, hidden fields and all. The title is the slug unless it is given. */
    async seed(...rows: Record<string, unknown>[]) {
      for (const row of rows) await stores.posts.insert({ title: row.slug, ...row }, ['id'])
    },
    /** A stored post, hidden fields and all. */
    async stored(slug: string) {
      const where = { is: 'in' as const, field: 'slug', values: [slug] }
      const select = [...stores.posts.fields.keys()]
      return (await stores.posts.find({ where, select, sort: [], offset: 0, limit: 1 }))[0]
    },
    /** The slugs of a list, joined. */
    async slugs(path: string) {
      const { status, body, text } = await call(`GET ${path}`)
      assert.is(status, 200, `${path}: ${text}`)
      return body.map(({ slug }: { slug: string }) => slug).join('')
    },
    async refused(status: number, line: string, body?: unknown): Promise<string> {
      const reply = await call(line, body)
      assert.is(reply.status, status, `${line} ${JSON.stringify(body)}: ${reply.text}`)
      return reply.body.message
    },
  }
}

export type Api = ReturnType<typeof apiOf>

export type Rule = (name: string, body: (api: Api) => Promise<void>) => void

export const q = (filter: unknown) => `q=${encodeURIComponent(JSON.stringify(filter))}`

/** Makes a test body with empty stores and `/posts`. It fails if an error is left in the log. */
export function withApi(stores: Stores, body: (api: Api) => Promise<void>) {
  return served(async ({ app, url, errors }) => {
    await stores.clear()
    const api = apiOf(stores, app, url, errors)
    api.mount('/posts')
    await body(api).catch((error) => {
      throw errors[0] ?? error
    })
    assert.equal(errors, [])
  })
}
