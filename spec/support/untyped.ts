import * as library from 'clip-ts'

/** The library as JavaScript sees it, for definitions that the compiler would refuse. */
// biome-ignore lint/suspicious/noExplicitAny: the point is to get past the types
export const untyped: Record<keyof typeof library, any> = library
