// What an adapter is built from. Applications need none of it.
export type { Exchange, Reply } from './exchange.ts'
export { FetchExchange } from './fetch.ts'
