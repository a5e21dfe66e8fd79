import type { Params } from '../base/types.ts'

/**
 * The parameters of a pattern, for the compiler:
 *
 *   ParamsOf<'/:lang?/docs/*path'>  is  { lang?: string; path: string }
 *
 * It only finds the names; refusing a bad pattern is the parser's job. A pattern that is not known
 * at compile time gives the general `Params`.
 */
export type ParamsOf<Pattern extends string> = Pattern extends unknown
  ? IsLiteral<Pattern> extends true
    ? ToObject<Scan<Pattern, [], never>>
    : Params
  : never

/** A literal makes a required key; `string` and `/${string}` make an index signature. */
type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, unknown> ? false : true

type Key = { name: string; optional: boolean }

/** One element for each `{` or `(` that is still open. */
type Depth = unknown[]
type Deeper<D extends Depth> = [...D, unknown]
type Shallower<D extends Depth> = D extends [unknown, ...infer Outer] ? Outer : []

/** Reads `Text` a character at a time, adding each parameter to the union `Found`. */
type Scan<Text, Groups extends Depth, Found> = Text extends `${infer Char}${infer Rest}`
  ? Char extends ':' | '*'
    ? ReadName<Rest> extends [infer Name, infer After]
      ? ScanModifier<SkipRegex<After>, Groups, Found, Name>
      : never
    : Char extends '{'
      ? Scan<Rest, Deeper<Groups>, Found>
      : Char extends '}'
        ? Scan<Rest, Shallower<Groups>, Found>
        : Scan<Char extends '\\' ? SkipOne<Rest> : Rest, Groups, Found>
  : Found

/** A parameter is optional if `?` follows it or a group holds it. */
type ScanModifier<Text, Groups extends Depth, Found, Name> = Text extends `?${infer Rest}`
  ? Scan<Rest, Groups, Found | { name: Name; optional: true }>
  : Scan<Text, Groups, Found | { name: Name; optional: Groups extends [] ? false : true }>

/** Gives `[name, rest]`. Only a wildcard can lack a name, and then its key is `*`. */
type ReadName<Text> = Text extends `"${infer Name}"${infer Rest}`
  ? [Name, Rest]
  : Text extends `${NameStart}${string}`
    ? ReadIdentifier<Text, ''>
    : ['*', Text]

type ReadIdentifier<Text, Name extends string> = Text extends `${infer Char}${infer Rest}`
  ? Char extends NameStart | Digit
    ? ReadIdentifier<Rest, `${Name}${Char}`>
    : [Name, Text]
  : [Name, '']

/** Gives what follows the `(regex)` that `Text` starts with, if it starts with one. */
type SkipRegex<Text> = Text extends `(${infer Rest}` ? SkipGroups<Rest, Deeper<[]>> : Text

type SkipGroups<Text, Open extends Depth> = Open extends []
  ? Text
  : Text extends `${infer Char}${infer Rest}`
    ? Char extends '('
      ? SkipGroups<Rest, Deeper<Open>>
      : Char extends ')'
        ? SkipGroups<Rest, Shallower<Open>>
        : Char extends '['
          ? SkipGroups<SkipClass<Rest>, Open>
          : SkipGroups<Char extends '\\' ? SkipOne<Rest> : Rest, Open>
    : ''

type SkipClass<Text> = Text extends `${infer Char}${infer Rest}`
  ? Char extends ']'
    ? Rest
    : SkipClass<Char extends '\\' ? SkipOne<Rest> : Rest>
  : ''

type SkipOne<Text> = Text extends `${infer _Char}${infer Rest}` ? Rest : ''

type ToObject<Found> = Flatten<
  { [Name in Names<Found, false>]: string } & { [Name in Names<Found, true>]?: string }
>
type Names<Found, Optional> = Extract<Found, Key & { optional: Optional }>['name']
type Flatten<T> = { [K in keyof T]: T[K] } & {}

type Chars<Text, Found = never> = Text extends `${infer Char}${infer Rest}`
  ? Chars<Rest, Found | Char>
  : Found
type Letter = Chars<'abcdefghijklmnopqrstuvwxyz'>
type NameStart = Letter | Uppercase<Letter> | '_' | '$'
type Digit = Chars<'0123456789'>
