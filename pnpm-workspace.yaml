packages:
  - packages/*

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
