export { mongooseStore } from './store.ts'
