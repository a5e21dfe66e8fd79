export { FindMyWay as default } from './factory.ts'
