import type { Parsed } from 'clip-ts'

/** Whether two types are the same to the letter: `any`, an intersection or a lost `readonly` is a difference. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

type Proof<Actual, Expected> = Same<Actual, Expected> extends true ? [] : [differs: Actual]

/** Compiles only if the two types are the same. */
export declare const same: <Actual, Expected>(...proof: Proof<Actual, Expected>) => void

/** Compiles only if the value has exactly this type. */
export declare const is: <Expected>() => <Actual>(value: Actual, ...proof: Proof<Actual, Expected>) => void

/** Compiles only if the flag, positional or command has exactly this input. */
export declare const gives: <Expected>() => <Definition extends { readonly _input: unknown }>(
  definition: Definition,
  ...proof: Proof<Definition['_input'], Expected>
) => Definition

/** The results of a program that run a command. */
export type RunOf<App, Path = string> = Extract<Parsed<App>, { _tag: 'Run'; command: Path }>

/** Something that is only known when the program runs. */
export declare const unknownYet: { readonly yes: boolean; readonly name: string; readonly names: Array<string> }
