import Fastify from 'fastify'
import type { ConstraintStrategy, HTTPVersion } from 'find-my-way'

declare const tier: ConstraintStrategy<HTTPVersion.V1>

const app = Fastify({ routerOptions: { constraints: { tier }, maxParamLength: 200 } })
app.addConstraintStrategy(tier)
app.findRoute({ method: 'GET', url: '/users/7' }).params.id satisfies string | undefined

// @ts-expect-error The options come from our types, which would be `any` if they were not found.
Fastify({ routerOptions: { maxParamLength: 'long' } })
