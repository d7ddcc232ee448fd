export {};
declare namespace Host.Api {
  function module(text: `${string}}`): void;
  const enum Level { Low = 1, High, Both = Low | Level.High }
  namespace Deep { export const enum Word { Hi = `hi${Level.Both}` } }
}
declare global { const enum Everywhere { First, 'the second' } }
import Level = Host.Api.Level;
enum Own { Copied = Host.Api.Level.High, Next }
const hidden = (Everywhere: { First: string }) => Everywhere.First;
console.log(Level.Both, Host.Api.Deep.Word.Hi, Everywhere['the second'], Own, hidden({ First: 'local' }));

namespace Shapes { export interface Round {} }
namespace Outer {
  namespace Inner { export type Id = string; }
  export import Round = Shapes.Round;
  export import Id = Inner.Id;
  export const kept = 1;
}
console.log(Outer);
