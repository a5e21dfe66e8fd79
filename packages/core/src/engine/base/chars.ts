/** The SIMD walker imports this file too, so it keeps to what AssemblyScript reads. */
export const enum Char {
  HASH = 0x23,
  PERCENT = 0x25,
  DOT = 0x2e,
  SLASH = 0x2f,
  QUESTION = 0x3f,
  UPPER_A = 0x41,
  UPPER_Z = 0x5a,
  LOWER_CASE_BIT = 0x20,
  ASCII_END = 0x80,
}
