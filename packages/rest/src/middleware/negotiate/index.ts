export { negotiated } from './negotiated.ts'
export { offers } from './offers.ts'
