// An operation's types are those of a client. A handler gets what a client sends, and gives what a client gets.
import type { InputOf, OperationSchema, OutputOf, StreamingInput, StreamingOutput } from "@swage/schema";

type Served<Op extends OperationSchema> = NonNullable<Op["~served"]>;
type Paths<Stated, Name extends string> = Name extends keyof Stated ? Extract<Stated[Name], string> : never;
type Under<Path, Name> = Path extends `${Name & string}.${infer Rest}` ? Rest : never;
type Flat<T> = { [Name in keyof T]: T[Name] } & {};

type Present<T, Names> = Flat<T & { [Name in Names & keyof T]-?: Exclude<T[Name], undefined> }>;
type Optional<T, Names> = Flat<Omit<T, Names & keyof T> & { [Name in Names & keyof T]?: T[Name] | undefined }>;

/** Makes the members at some dotted paths present or optional. Lists, maps and streams are no step. */
type Marked<T, Path, As extends "present" | "optional"> = [Path] extends [never]
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Marked<Item, Path, As>[]
    : T extends AsyncIterable<infer Event>
      ? AsyncIterable<Marked<Event, Path, As>>
      : T extends object
        ? string extends keyof T
          ? { [key: string]: Marked<T[string & keyof T], Path, As> }
          : MarkedMembers<{ [Name in keyof T]: Marked<T[Name], Under<Path, Name>, As> }, Path, As>
        : T;
type MarkedMembers<T, Path, As> = As extends "present" ? Present<T, Path> : Optional<T, Path>;

type Swap<Value, From, To> = 0 extends 1 & Value
  ? Value
  : [From] extends [Value]
    ? To | Extract<Value, undefined>
    : Value;
type SwapMembers<T, From, To> = { [Name in keyof T]: Swap<T[Name], From, To> };

/** An operation's input as its handler gets it. */
export type HandlerInput<Op extends OperationSchema> =
  Served<Op> extends { readonly input: infer Input }
    ? Input
    : SwapMembers<Marked<InputOf<Op>, Paths<Served<Op>, "filled">, "present">, StreamingInput, StreamingOutput>;

/** An operation's output as its handler may give it. */
export type HandlerOutput<Op extends OperationSchema> =
  Served<Op> extends { readonly output: infer Output }
    ? Output
    : SwapMembers<Marked<OutputOf<Op>, Paths<Served<Op>, "omissible">, "optional">, StreamingOutput, StreamingInput>;
