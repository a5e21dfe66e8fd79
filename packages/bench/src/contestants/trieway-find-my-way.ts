import DropIn from '@trieway/adapters/find-my-way'
import type FindMyWay from 'find-my-way'
import { lookupWith } from './lookup.ts'

export const lookup = lookupWith(DropIn as unknown as typeof FindMyWay, false)
