package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.lang.spider.Term.Name;
import org.jspecify.annotations.Nullable;

/** Which names are visible at each point of the text, and which declaration each use means. */
final class Scopes {
  /** A file, block, function, loop or comprehension. */
  static final class Scope {
    private final @Nullable Scope parent;
    private Map<String, Symbol> declared = Map.of();

    /** Where its symbols start in {@link Scopes#open}. */
    private final int firstSymbol;

    private Scope(@Nullable Scope parent, int firstSymbol) {
      this.parent = parent;
      this.firstSymbol = firstSymbol;
    }
  }

  /** What is known of one spelling. */
  private static final class Spelling {
    private @Nullable Symbol visible;
    private int declarations;
    private int lastUse = -1;
  }

  /**
   * A use that declarations further down may bear on.
   *
   * @param searchFrom for a name that has no declaration yet, the scope where the search starts
   * @param excluded a symbol that cannot be meant, since the use is in its own initialiser
   */
  private record Use(
      Name name, Scope scope, @Nullable Scope searchFrom, @Nullable Symbol excluded) {}

  private final Findings findings;
  private final Map<String, Spelling> spellings = new HashMap<>();
  private final List<Symbol> open = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Scope top = new Scope(null, 0);
  private Scope current = top;

  /** How many functions enclose the point being checked. */
  int functionDepth;

  Scopes(Findings findings) {
    this.findings = findings;
  }

  void enter() {
    current = new Scope(current, open.size());
  }

  void leave() {
    for (int i = open.size() - 1; i >= current.firstSymbol; i--) {
      Symbol symbol = open.remove(i);
      spelling(symbol.name).visible = symbol.hidden;
    }
    current = current.parent == null ? top : current.parent;
  }

  /** Whether any scope of the file declares {@code name}. */
  boolean isDeclared(String name) {
    Spelling spelling = spellings.get(name);
    return spelling != null && spelling.declarations > 0;
  }

  @Nullable Symbol topLevel(String name) {
    return top.declared.get(name);
  }

  @Nullable Symbol visible(String name) {
    Symbol symbol = spelling(name).visible;
    return symbol != null && symbol.initialisingAt == functionDepth ? symbol.hidden : symbol;
  }

  void use(String name) {
    if (visible(name) == null) {
      show(new Symbol(name, current, true));
    }
  }

  /** Declares the name of a {@code var} or {@code fn}, which may hide no other. */
  Symbol declareUnique(Name name) {
    Symbol other = visible(name.text);
    if (other != null) {
      findings.add(name, other.used ? "is already visible through 'use'" : "is already declared");
    } else if (Globals.PREDEFINED.contains(name.text)) {
      findings.add(name, "is predefined, and cannot be declared again");
    }
    return declare(name);
  }

  /** Declares a name that may hide one of an enclosing scope. */
  Symbol declare(Name name) {
    if (name.text.equals("eval") || name.text.equals("arguments")) {
      findings.add(name, "cannot be declared");
    }
    if (current.declared.isEmpty()) {
      current.declared = new HashMap<>();
    }
    Symbol symbol = new Symbol(name.text, current, false);
    if (current.declared.put(name.text, symbol) != null) {
      findings.add(name, "is already declared");
    }
    show(symbol).declarations++;
    name.symbol = symbol;
    return symbol;
  }

  /** Declares a loop's name. JavaScript would let it capture a use in the loop's source. */
  void declareAfter(Name name, Term source) {
    declare(name).captures = spelling(name.text).lastUse >= source.start();
  }

  /** Notes that an outer {@code name} is going to be written inside the current scope. */
  void keepClear(Name name) {
    Symbol symbol = current.declared.get(name.text);
    if (symbol != null) {
      symbol.captures = true;
    }
  }

  private Spelling show(Symbol symbol) {
    Spelling spelling = spelling(symbol.name);
    symbol.hidden = spelling.visible;
    spelling.visible = symbol;
    open.add(symbol);
    return spelling;
  }

  private Spelling spelling(String name) {
    Spelling spelling = spellings.get(name);
    if (spelling == null) {
      spelling = new Spelling();
      spellings.put(name, spelling);
    }
    return spelling;
  }

  /** Checks a use of a name. What it means is final only after {@link #finish}. */
  void refer(Name name) {
    Spelling spelling = spelling(name.text);
    spelling.lastUse = Math.max(spelling.lastUse, name.start());
    Symbol symbol = spelling.visible;
    Symbol excluded = null;
    if (symbol != null && symbol.initialisingAt == functionDepth) {
      excluded = symbol;
      symbol = symbol.hidden;
    }
    if (name.unchecked) {
      uses.add(new Use(name, current, current, excluded));
    } else if (symbol != null && !symbol.used) {
      name.symbol = symbol;
      if (symbol.scope != current) {
        uses.add(new Use(name, current, null, null));
      }
    } else if (symbol != null || Globals.PREDEFINED.contains(name.text)) {
      uses.add(new Use(name, current, symbol == null ? top : symbol.scope, excluded));
    } else {
      String hint = "; declare or 'use' it first, or write '::" + name.text + "'";
      findings.add(name, "is not defined" + hint);
    }
  }

  /** Settles every use, now that all declarations are known. */
  void finish() {
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      if (spelling(use.name().text).declarations > (use.searchFrom() == null ? 1 : 0)) {
        settle(use);
      }
    }
  }

  /** Follows JavaScript's own search for a name, and marks each symbol that it must not find. */
  private static void settle(Use use) {
    Name name = use.name();
    boolean searching = false;
    for (Scope scope = use.scope(); scope != null; scope = scope.parent) {
      searching |= scope == use.searchFrom();
      Symbol symbol = scope.declared.get(name.text);
      if (symbol != null) {
        if (symbol == name.symbol || (searching && symbol != use.excluded())) {
          name.symbol = symbol;
          return;
        }
        symbol.captures = true;
      }
    }
  }
}
