export { kyselyStore } from './kysely/store.ts'
