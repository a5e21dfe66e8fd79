export { FindMyWay as default } from './find-my-way/factory.ts'
