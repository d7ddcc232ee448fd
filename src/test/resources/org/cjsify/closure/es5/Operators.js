show(() => { const list = [2, 3]; let i = 0; list[i++] **= 3; list[i++] ||= 9; list[i++] ??= 4; return [list, i, 0 ?? 1, String(BigInt(2) ** BigInt(70))]; });
