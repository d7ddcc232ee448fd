package org.cjsify.lang.dogescript;

import java.util.List;
import java.util.Locale;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.parse.Name;
import org.cjsify.js.parse.Names;
import org.cjsify.js.parse.Token;
import org.jspecify.annotations.Nullable;

/** The words of dogescript. Each is a keyword only in its own position, and a name elsewhere. */
enum Word {
  /** Any other token. */
  NONE(Role.OTHER),

  VERY(Role.STATEMENT),
  WOW(Role.STATEMENT),
  AMAZE(Role.STATEMENT),
  RLY(Role.STATEMENT),
  BUT(Role.STATEMENT),
  MANY(Role.STATEMENT),
  SO(Role.STATEMENT),
  WOOF(Role.STATEMENT),
  TRAINED(Role.STATEMENT),
  BORK(Role.STATEMENT),
  PAWSE(Role.STATEMENT),
  DEBOOGER(Role.STATEMENT),
  LOUD(Role.STATEMENT),

  SUCH(Role.STATEMENT_OR_PREFIX),
  MUCH(Role.STATEMENT_OR_PREFIX),
  NOTRLY(Role.STATEMENT_OR_PREFIX),
  ASINK(Role.STATEMENT_OR_PREFIX),
  CLASSY(Role.STATEMENT_OR_PREFIX),

  AND(Operator.AND),
  OR(Operator.OR),
  SAME(Operator.STRICT_EQUAL),
  NOT(Operator.STRICT_NOT_EQUAL),
  LIKE(Operator.LOOSE_EQUAL),
  BIGGER(Operator.GREATER),
  BIGGERISH(Operator.GREATER_EQUAL),
  SMALLER(Operator.LESS),
  SMALLERISH(Operator.LESS_EQUAL),
  ISA(Operator.INSTANCEOF),
  IS(Operator.ASSIGN),
  AS(Operator.ASSIGN),
  MORE(Operator.ADD_ASSIGN),
  LESS(Operator.SUBTRACT_ASSIGN),
  LOTS(Operator.MULTIPLY_ASSIGN),
  FEW(Operator.DIVIDE_ASSIGN),

  GIV(Role.ACCESS),
  PROTO(Role.ACCESS),
  LEVL(Role.ACCESS),
  DOSE(Role.ACCESS),

  MAKER(Role.MEMBER),
  GIT(Role.MEMBER),
  SIT(Role.MEMBER),
  STAY(Role.MEMBER),

  DIS(Role.OTHER),
  SOOPER(Role.OTHER),
  BREED(Role.OTHER),
  MAYBE(Role.OTHER),
  WINDOGE(Role.OTHER),
  DOGEUMENT(Role.OTHER),
  DOGUMENT(Role.OTHER),
  PLZ(Role.OTHER),
  KINDOF(Role.OTHER),
  WAITE(Role.OTHER),
  YELDE(Role.OTHER),
  BIGIFY(Role.OTHER),
  SMALLIFY(Role.OTHER),
  BIGIFIED(Role.OTHER),
  SMALLIFIED(Role.OTHER),
  NEXT(Role.OTHER),
  THX(Role.OTHER),
  LAZY(Role.OTHER),
  GROWS(Role.OTHER),
  BE(Role.OTHER),
  OBJ(Role.OTHER),
  SHH(Role.OTHER),
  QUIET(Role.OTHER);

  /** The groups of words that the grammar treats alike. */
  enum Role {
    STATEMENT,
    STATEMENT_OR_PREFIX,
    OPERATOR,
    ACCESS,
    MEMBER,
    OTHER
  }

  private static final List<Word> BY_TAG = List.of(values());
  private static final Names VOCABULARY = vocabulary();

  final Role role;

  /** What it means between two operands, if anything. */
  final @Nullable Operator operator;

  Word(Role role) {
    this.role = role;
    this.operator = null;
  }

  Word(Operator operator) {
    this.role = Role.OPERATOR;
    this.operator = operator;
  }

  /** The word that a token of this kind and name is. */
  static Word of(int kind, Name name) {
    return kind <= Token.AS && name.tag != 0 ? BY_TAG.get(name.tag) : NONE;
  }

  /** A new table of both languages' words. */
  static Names names() {
    return VOCABULARY.copy();
  }

  /** Whether it stands between an operand and what applies to that. */
  boolean isInfix() {
    return role == Role.OPERATOR || role == Role.ACCESS;
  }

  private static Names vocabulary() {
    Names names = Names.keywords();
    for (int tag = 1; tag < BY_TAG.size(); tag++) {
      Word word = BY_TAG.get(tag);
      names.define(word.name().toLowerCase(Locale.ROOT), word == AS ? Token.AS : Token.NAME, tag);
    }
    return names;
  }
}
