export { kyselyStore } from './store.ts'
