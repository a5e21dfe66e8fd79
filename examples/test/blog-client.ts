// A client of the blog, typed by its document. The test writes blog-api.d.ts beside a copy of this file.
import createClient from 'openapi-fetch'
import type { paths } from './blog-api.js'

export async function run(baseUrl: string): Promise<unknown[]> {
  const client = createClient<paths>({ baseUrl })
  const created = await client.POST('/articles', {
    body: { slug: 'typed', title: 'Typed', body: 'Text' },
  })
  const params = { path: { slug: created.data?.slug ?? '' } }
  await client.POST('/articles/{slug}/comments', {
    params,
    body: { author: 'A', email: 'a@example.test', body: 'Hi' },
  })
  const comments = await client.GET('/articles/{slug}/comments', {
    params: { ...params, query: { select: ['id', 'author'], populate: ['article'] } },
  })
  const missing = await client.GET('/articles/{slug}', { params: { path: { slug: 'none' } } })
  return [comments.data?.[0].author, comments.data?.[0].article?.title, missing.error?.code]
}

export async function mistakes(client: ReturnType<typeof createClient<paths>>): Promise<unknown> {
  const params = { path: { slug: 'a' } }
  // @ts-expect-error: no such path
  await client.GET('/article/{slug}', { params })
  // @ts-expect-error: the title is text
  await client.PATCH('/articles/{slug}', { params, body: { title: 1 } })
  // @ts-expect-error: it lacks a title and a body
  await client.POST('/articles', { body: { slug: 'a' } })
  // @ts-expect-error: nobody reads an address back
  return (await client.GET('/articles/{slug}/comments', { params })).data?.[0].email
}
