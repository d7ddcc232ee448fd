show(() => { const log = []; outer: for (const a of counting(log)) for (const b of counting(log)) { if (a) break outer; continue outer; } return log; });
show(() => { const log = []; try { for (const a of counting(log)) throw a; } catch (e) { log.push(e); } return log; });
show(() => { for (let n = 0, first = () => n; ; ) { n = 7; return first(); } });
show(() => { const reads = []; for (const [a, b] in {xy: 1, zw: 2}) reads.push(() => b + a); return reads.map((f) => f()); });
show(() => { for (const x of {length: 1}); });
show(async () => { const log = []; for await (const n of counting(log)) if (n) break; for await (const n of [Promise.resolve(5)]) log.push(n); return log; });
