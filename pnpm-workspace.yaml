packages:
  - packages/*

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild

ignoredBuiltDependencies:
  - restana
  - workerd
