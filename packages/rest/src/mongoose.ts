export { mongooseStore } from './mongoose/store.ts'
