export {};
const note = (name: string): any => (target: any, key: any, third: any) => { console.log(name, typeof target, String(key), typeof third); };
const swap: any = (Class: any) => class extends Class { static swapped = true; };
let count = 0;
namespace Space {
  export const label = 'label';
  @swap export class Service {
    static self = Service.name;
    @note(label) [`key${++count}`] = 1;
    @note('accessor') accessor stored = 2;
    @note('abstract') declare missing: number;
    @note('setter') set only(@note('value') value: number) {}
    overloaded(a: string): void;
    @note('overloaded') overloaded(this: Service, @note('index') a: any) {}
    static later() { return (Service as any).swapped; }
  }
}
class Injected { constructor(@note('argument') readonly a: number) {} }
class Private { static #own = 'own'; @note(Private.#own) method() {} }
console.log(count, Space.Service.self, Space.Service.later(), new Injected(4).a, Object.keys(new Space.Service()));
