// Both walkers import this file, so it keeps to what AssemblyScript reads as well.
export const HASH = 0x23
export const PERCENT = 0x25
export const DOT = 0x2e
export const SLASH = 0x2f
export const QUESTION = 0x3f
export const UPPER_A = 0x41
export const UPPER_Z = 0x5a
export const LOWER_CASE_BIT = 0x20
export const ASCII_END = 0x80
