import { App, NotFoundError } from '@trieway/core/app'
import { kyselyStore } from '@trieway/rest/kysely'
import { offers } from '@trieway/rest/negotiate'
import { resource } from '@trieway/rest/resource'
import { addDocs } from './docs.js'
import { articleChanges, newComment, SLUG, wholeArticle } from './schemas.js'

const ARTICLES = { openapi: { tags: ['Articles'] } }

export function blog(db) {
  const articleStore = kyselyStore(db, 'articles', {
    id: 'integer',
    slug: 'string',
    title: 'string',
    body: 'string',
    tags: 'json',
    createdAt: 'date',
  })
  const commentStore = kyselyStore(db, 'comments', {
    id: 'integer',
    articleId: 'integer',
    author: 'string',
    email: 'string',
    body: 'string',
    createdAt: 'date',
  })

  const articleOptions = {
    key: 'slug',
    param: 'slug',
    fields: ['id', 'slug', 'title', 'body', 'tags', 'createdAt'],
    filter: ['slug', 'title', 'createdAt'],
    sort: ['title', 'createdAt'],
    defaultSort: '-id',
    write: ['slug', 'title', 'body', 'tags'],
    before: { create: wholeArticle, replace: wholeArticle, update: articleChanges },
    meta: ARTICLES,
    // The list is added below, once for each version.
    actions: ['read', 'create', 'update', 'replace', 'delete'],
  }
  const articles = resource(articleStore, articleOptions)
  const pagedArticles = resource(articleStore, {
    ...articleOptions,
    wrap: (items, paging) => ({ items, ...paging }),
  })

  const comments = resource(commentStore, {
    // A commenter gives an email address, and nobody reads it back.
    fields: ['id', 'articleId', 'author', 'body', 'createdAt'],
    write: ['author', 'email', 'body'],
    filter: ['author'],
    sort: ['createdAt'],
    populate: { article: { from: articles, by: 'articleId' } },
    scope: async (c) => ({ articleId: await articleIdOf(c.params.slug) }),
    before: { create: newComment },
    meta: { openapi: { tags: ['Comments'] } },
    actions: ['list', 'read', 'create', 'delete'],
  })

  async function articleIdOf(slug) {
    const query = db.selectFrom('articles').select('id').where('slug', '=', slug)
    const article = SLUG.test(slug) && (await query.executeTakeFirst())
    if (!article) throw new NotFoundError('No such article')
    return article.id
  }

  const app = new App()
  app.get('/articles', { constraints: offers({ version: '1.0.0' }), meta: ARTICLES }, articles.list)
  app.get(
    '/articles',
    { constraints: offers({ version: '2.0.0' }), meta: ARTICLES },
    pagedArticles.list,
  )
  articles.mount(app, '/articles')
  comments.mount(app, '/articles/:slug/comments')
  addDocs(app)
  return app
}
