export {};
type Pick2<T, K extends keyof T = keyof T> = { readonly [P in K]-?: T[P] };
type Infer<T> = T extends (infer U extends string ? 1 : 2)[] ? U : T extends [infer A extends 1] ? A : never;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Guard = new (...parts: [first?: string, ...rest: number[]]) => asserts this is object;
type Nested = ((a) => (b?: 1) => void) | (({ x }: any) => 1) | (string | number)[] | `a${`b${1}`}`;
interface Odd { new?: 1; readonly: 2; get: 3; set(): 4; 'quoted'?(): 5; [Symbol.iterator](): 6 }
declare module 'x' { const text: `}${'{'}`; export = text }
declare function over<T>(value: T): value is T & {};
declare abstract class Far<T> extends Map<T, T> implements Odd { private constructor(); #own }
const id = <T,>(value: T) => value;
const pick = (a: boolean) => a ? (x: number): number => x + 1 : (y?: number, ...z: number[]) => z.length;
const chain = (a: boolean, b: string) => a ? (b) : c => a ? (c) : d => d;
const deep = (a: boolean) => a ? x => (x) : y => y;
let low = 1, high = 5;
console.log(id<Array<Array<1>>>([[1]]), pick(true)(1), pick(false)(1, 2, 3), chain(true, 'b'), (deep(true) as any)(2));
console.log(low < high, low < (high) || high > (low), low < high >> 1, <number><any>'2' + 1, low! + high!!);
switch (low) { case (low): console.log('case'); }
const async = <T>(...all: T[]) => all.length;
console.log(async<number>(1, 2), async(3), typeof async<string>, (async ({ a }: any = {}, [b]: any[] = []): Promise<void> => {}).length);
function withThis(this: unknown, a: number, b?: number) { return withThis.length; }
const object = { method<T>(value: T): T { return value; }, get size(): number { return 3; }, async *each<T>() {} };
abstract class Shape<in out T> {
  static #count(): number;
  static #count(extra?: number) { return 7; }
  abstract area(): number;
  protected static override async?: number;
  ['computed']?<U>(): string { return 'computed' + Shape.#count(); }
  static [key: string]: unknown;
}
console.log(withThis(1), object.method(2), object.size, (Shape.prototype as any).computed(), Object.keys(Shape));
const module = { exports: 1 }, type = 2;
(module as any).exports++;
for (const each: any of [1]) console.log(each, module.exports, type satisfies number);
console.log((class<T> implements Odd {}).name, (function <T>(a: T) {}).length, `${low as number}${<any>high}`);
