// The routers that Hono offers for a quick start.
import { LinearRouter } from 'hono/router/linear-router'
import { PatternRouter } from 'hono/router/pattern-router'
import { TrieRouter } from 'hono/router/trie-router'
import type { Answer, Build } from './contestant.ts'
import { asHonoCalls } from './hono-app.ts'

export const linear: Build<Answer> = (routes) => asHonoCalls(new LinearRouter(), routes)
export const pattern: Build<Answer> = (routes) => asHonoCalls(new PatternRouter(), routes)
export const trie: Build<Answer> = (routes) => asHonoCalls(new TrieRouter(), routes)
