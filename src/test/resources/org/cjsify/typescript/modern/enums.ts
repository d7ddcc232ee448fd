export {};
const base = 10, word = 'w';
function early() { return Late.B; }
enum Late { A = base, B, C = word, D = `${word}${B}`, E = -0, F = 1 / 0, G = NaN, H = 1 << 31, I = -1 >>> 0, J = 7 % -4 }
enum Mixed { A = <any>'back', B = 'text' + 1, C = [1, 2].length, D = ((x) => x + C)(1), E = Mixed.C }
enum Same { Same = 1, Other = [Same][0], __proto__x = 2, 'a b' = 3, ['c'] = 4 }
declare const enum Declared { A = 2, B = A * 2 }
enum Changed { A }
(Changed as any).A = 9;
function look() { return Object.keys(Seen).length; }
enum Seen { A = 5, B = look() }
for (const each of [Late, Mixed, Same, Seen]) console.log(Object.entries(each).join(' '));
console.log(early(), Declared.B, Changed.A, Late.I.toString(16));
for (let i = 0; i < 2; i++) { enum Turn { Now = i } enum Turn { Then = 7 } console.log(JSON.stringify(Turn)); }
switch (1) { case 1: enum InCase { A = 3 } console.log(InCase[3]); }
