/** One member of a union of problems, flattened for hovers. `command` is a path of real names. */
export type Tagged<Tag, Fields> = { readonly _tag: Tag; readonly command: string } & Readonly<Fields> extends infer All
  ? { [K in keyof All]: All[K] }
  : never
