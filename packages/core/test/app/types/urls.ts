import { href, type ParamsOf, Router } from '@trieway/core'
import { App } from '@trieway/core/app'

interface Post {
  slug: string
  page?: number
}
declare const post: Post

new Router().url('post', post)
new App().get('/', (c) => [c.urlFor('post', post), c.reroute('post', post)]).url('post', post)
// @ts-expect-error An object has no form in a URL.
new Router().url('post', { slug: {} })

href('/health')
href('/:lang?')
href('/posts/:slug/:page?', post)
href('/files/*path', { path: ['a', 1] })
href('/any' as string, { id: 1 })
// @ts-expect-error The id is missing.
href('/users/:id')
// @ts-expect-error It is not optional.
href('/users/:id', { id: undefined })
// @ts-expect-error The key is misspelt.
href('/users/:id/:tab?', { id: 1, tabs: 2 })
// @ts-expect-error The pattern has no parameter.
href('/health', { id: 1 })
export const params: ParamsOf<'/users/:id'> = { id: '7' }

new App()
  .get('/:id', { constraints: { host: ':tenant.example.test' } }, (c) => {
    const known: string[] = [c.params.id, c.params.tenant]
    // @ts-expect-error Neither the host nor the path has it.
    return [known, c.params.other]
  })
  // @ts-expect-error A bare star in a host gives no key.
  .get('/a', { constraints: { host: '*.example.test' } }, (c) => c.params['*'])
  .get('/b', { constraints: { host: (c) => c.method === 'GET', secure: (c) => c.path } }, () => '')
  .get('/c', { constraints: { host: { test: (c) => c.method === 'GET' } } }, () => '')
