export { negotiated } from './negotiate/choose.ts'
export { offers } from './negotiate/offers.ts'
