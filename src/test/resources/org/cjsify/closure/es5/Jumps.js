show(() => { function* g() { for (;;) try { yield 1; break; } catch (e) { return 'caught late'; } yield 2; throw new RangeError(); } return [...g()]; });
show(() => { function* g() { for (;;) try { yield 1; } finally { break; } yield 2; } const it = g(); it.next(); return [it.return(5), it.next()]; });
