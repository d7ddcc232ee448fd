export {};
(Symbol as any).dispose ??= Symbol('dispose');
(Symbol as any).asyncDispose ??= Symbol('asyncDispose');
const steps: string[] = [];
const open = (name: string) => ({ [Symbol.dispose]() { steps.push('-' + name); } });
const failing = (name: string) => ({ async [Symbol.asyncDispose]() { throw name; } });
for (using a = open('for'); steps.length < 2; ) { steps.push('turn'); continue; }
function* lazy() { using a = open('generator'); yield hoisted(); function hoisted() { return 1; } }
for (const _ of lazy()) break;
class Parent {}
class Child extends Parent { static { using a = open('static'); } constructor() { using b = open('constructor'); super(); } }
new Child();
namespace Space { using a = open('namespace'); export const kept = 1; }
try { using none = undefined; throw undefined; } catch (error) { steps.push(String(error)); }
let using: any;
for (using of [1]) steps.push('name' + using);
console.log(steps.splice(0).join(' '), Space.kept);
(async () => {
  try { await using a = failing('a'), b = failing('b'); using c = open('c'); } catch (error: any) { steps.push(error.error + error.suppressed); }
  const pauses = async (reach: boolean) => { { if (!reach) return steps.push('at once'); await using a = null; } steps.push('later'); };
  const waiting = [pauses(true), pauses(false)];
  await Promise.all(waiting);
  for await (await using each of [open('each')]) steps.push('body');
  console.log(steps.join(' '));
})();
