export { negotiated } from './negotiate/negotiated.ts'
export { offers } from './negotiate/offers.ts'
