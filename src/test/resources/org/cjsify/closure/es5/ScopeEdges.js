show(() => { const a = 1; switch (a) { case 1: const a = 'inner'; return a; } });
show(() => { const before = e; try { throw 1; } catch (e) { var e = 2; } return [before, e]; });
show(() => { { let Math = 1; } let yield = 2, $jscomp = [3]; return [typeof Math, yield, ...$jscomp]; });
