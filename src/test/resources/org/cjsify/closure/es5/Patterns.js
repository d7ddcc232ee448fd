show(() => { const log = []; const [a, , b] = counting(log); return [a, b, log]; });
show(() => { const log = []; try { const [{missing: {x}}] = counting(log); } catch (e) { log.push(e.name); } return log; });
show(() => { let reads = 0; const key = 'b'; const {a, [key]: b, c = 3, ...rest} = {get a() { return ++reads; }, b: 2, d: 4}; return [a, b, c, rest, reads]; });
show(() => { const {} = null; });
show(() => { const pair = [1, 2]; const value = [pair[0], pair[1]] = [pair[1], pair[0]]; return [pair, value]; });
show(() => { try { throw {code: 1}; } catch ({code, other = code + 1}) { return other; } });
show(() => { const [first, ...others] = 'a\u{1F600}b'; return [first, others.length]; });
