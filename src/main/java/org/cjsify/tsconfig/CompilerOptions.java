package org.cjsify.tsconfig;

/**
 * The options of a {@code tsconfig.json} that change the code of a file. A text that is not set is
 * empty.
 *
 * @param assignsFields whether {@code useDefineForClassFields} is off
 * @param legacyDecorators {@code experimentalDecorators}
 * @param verbatimModules {@code verbatimModuleSyntax}
 * @param alwaysStrict whether a file that is no module is strict too
 * @param jsx in lower case
 * @param jsxFactory what makes an element in the classic runtime
 * @param jsxFragmentFactory the tag of a fragment there
 * @param jsxImportSource the package of the automatic runtime
 */
public record CompilerOptions(
    boolean assignsFields,
    boolean legacyDecorators,
    boolean verbatimModules,
    boolean alwaysStrict,
    String jsx,
    String jsxFactory,
    String jsxFragmentFactory,
    String jsxImportSource) {

  public static final CompilerOptions DEFAULT =
      new CompilerOptions(false, false, false, false, "", "", "", "");

  /** Every option as text, to file cached results under. */
  public String key() {
    return String.join(
        "\n",
        Boolean.toString(assignsFields),
        Boolean.toString(legacyDecorators),
        Boolean.toString(verbatimModules),
        Boolean.toString(alwaysStrict),
        jsx,
        jsxFactory,
        jsxFragmentFactory,
        jsxImportSource);
  }
}
