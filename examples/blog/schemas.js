import { validate } from '@trieway/rest/validate'
import { z } from 'zod'

const text = (max) => z.string().trim().min(1).max(max)

export const SLUG = /^[a-z\d]+(?:-[a-z\d]+)*$/

const article = z.strictObject({
  slug: text(80).regex(SLUG, 'Use lower-case words joined by hyphens'),
  title: text(200),
  body: text(100_000),
  tags: z.array(text(30).toLowerCase()).max(10).optional(),
})

const comment = z.strictObject({
  author: text(80),
  email: z.email().max(254).toLowerCase(),
  body: text(5000),
})

// Any site can make a visitor's browser post a form here, but not JSON.
const json = (body) => validate({ body }, { formats: ['json'] })

export const wholeArticle = json(article)
export const articleChanges = json(article.partial())
export const newComment = json(comment)
