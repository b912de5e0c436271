/** Where a value came from. `index` is that of the flag or positional in argv, and paths are absolute. */
export type Origin =
  | { readonly _tag: 'Argv'; readonly index: number }
  | { readonly _tag: 'Env'; readonly name: string }
  | { readonly _tag: 'File'; readonly path: string }
  | { readonly _tag: 'Config'; readonly path: string; readonly key: string }
  | { readonly _tag: 'Custom'; readonly id: string }
  | { readonly _tag: 'Default' }
  | { readonly _tag: 'Absent' }

/**
 * Where a value may be put, besides argv. A `path` is written as it was declared. If a flag names the file, the `path`
 * is that flag, such as `--config`.
 */
export type Place = Extract<Origin, { readonly _tag: 'Env' | 'File' | 'Config' | 'Custom' }>
