packages:
  - packages/*

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild

ignoredBuiltDependencies:
  # It would report the install.
  - "@scarf/scarf"
  # It may need a compiler, so only .ci/run builds it.
  - better-sqlite3
  - restana
  - workerd

# The root's development tools. When npm installs from git, it downloads every devDependency in the
# root's package.json and cannot read `workspace:`, so that file lists only what the build needs.
packageExtensions:
  trieway:
    dependencies:
      "@arethetypeswrong/cli": ^0.18.5
      "@biomejs/biome": 2.6.11
      "@electric-sql/pglite": ^0.6.3
      "@hono/node-server": 2.1.13
      "@hono/otel": ^1.1.2
      "@opentelemetry/sdk-trace-base": ^2.12.2
      "@opentelemetry/api": ^1.10.0
      "@oxc-node/core": ^1.0.3
      "@trieway/adapters": workspace:*
      "@trieway/core": workspace:*
      "@trieway/rest": workspace:*
      bun: 1.5.0
      crossws: ^0.4.17
      deno: 2.9.6
      express: 5.3.0
      "@koa/router": 15.7.0
      koa: 3.3.0
      minimatch: ^10.0.0
      path-to-regexp: ^8.0.0
      fast-check: ^4.3.0
      hono: 4.13.27
      iovalkey: ^0.4.0
      kysely: 0.28.21
      mongoose: ^9.13.6
      openapi-fetch: ^0.17.0
      pg: ^8.23.1
      playwright-core: ^1.66.1
      publint: ^0.3.25
      rate-limiter-flexible: ^11.6.2
      swagger-ui-dist: ^5.36.0
      turbo: ^2.11.14
      uvu: ^0.5.6
      valibot: ^1.6.0
      zod: ^4.6.7
  # The generator of its types needs the compiler's API, which the root's TypeScript 7 lacks.
  openapi-fetch:
    dependencies:
      openapi-typescript: ^7.13.0
      typescript: ^5.9.3
