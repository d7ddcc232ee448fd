import type { Program } from 'estree';

/** Builds one bundle in memory, and after the first time compiles only what has changed. */
declare class Powerbuild {
  /** Relative paths start at the folder that is current now. */
  constructor(options?: Powerbuild.Options);

  /** Read again by each build. */
  options: Powerbuild.Options;

  /**
   * Builds synchronously, and writes nothing but the cache. Warnings go to standard error.
   * @throws {Powerbuild.BuildError}
   */
  bundle(): Powerbuild.Bundle;

  /**
   * Builds synchronously, and writes the outputs as the command line does. A site needs this.
   * @returns the absolute paths of the files that were written
   * @throws {Powerbuild.BuildError}
   */
  build(): { written: string[] };

  /** Forgets what has been built, without waiting for the garbage collector. */
  close(): void;
}

declare namespace Powerbuild {
  export { Powerbuild };

  /**
   * Bundles an entry into an ESTree program. Each `loc` names its original file from the root.
   * @param entryPoint relative to the current folder
   * @param root the base of unqualified requires; the current folder by default
   * @throws {BuildError}
   */
  export function cjsify(entryPoint: string, root?: string | null, options?: Options): Program;

  /** Another name for {@link cjsify}. */
  export const cjsifySync: typeof cjsify;

  export interface Bundle {
    code: string;
    /** A version 3 source map, as JSON. */
    map: string;
    /** The stylesheet, if the bundle has one. A map that was asked for is held inline. */
    styles?: string;
  }

  /** JavaScript, an ESTree tree, or JavaScript with its source map. */
  export type Compiled = string | { type: string } | { code: string; map?: string | object | null };

  /** Gets a file's text and its name from the root. */
  export type Compile = (source: string, filename: string) => Compiled;

  /** A function, an object that has one, or the name of a built-in handler or a Node module. */
  export type Handler = Compile | { compile: Compile } | string;

  export interface Include {
    path: string;
    alias?: string;
    exported?: string;
  }

  /**
   * The command line's long options, in camelCase, with the defaults of `powerbuild`. Nothing but
   * the cache is written: `output` and `sourceMap` say where the two strings are meant to go, and
   * `deps` and `why` give their lists as `code`.
   * Generated from Option.java; see docs/development.md.
   */
  export interface Options {
    /** Files, folders or quoted globs to start from, or - for standard input. Default: the main of package.json. */
    entryPoints?: string[];
    /** Write the bundle there. Default: standard output. */
    output?: string;
    /** umd writes a script for a page, CommonJS or AMD, and esm an ES module. Default: umd. */
    format?: 'umd' | 'esm';
    /** Make the last entry's exports the global NAME, which may be dotted. */
    export?: string;
    /** The base of unqualified requires, aliases and printed names. Default: the current folder. */
    root?: string;
    /** Replace a file, package or core module. With no TO, requiring it throws. */
    aliases?: Record<string, string | null | false>;
    /** Compile files that end in EXT with a built-in handler or a Node module. */
    handlers?: Record<string, Handler>;
    /** Write a source map beside each output, as OUTPUT.map. */
    map?: boolean;
    /** Write a source map there. */
    sourceMap?: string | boolean;
    /** Put the source map in the bundle, as a data URL. */
    inlineSourceMap?: boolean;
    /** Put the sources' text in the map. Default: on for cjsify, off for powerbuild. */
    inlineSources?: boolean;
    /** Map the files in node_modules too. Default: on for cjsify, off for powerbuild. */
    npmSourceMaps?: boolean;
    /** Put PREFIX before the bundle's link to its map. */
    sourceMappingUrlRoot?: string;
    /** Minify quickly. */
    minify?: boolean;
    /** Minify, then optimise with Closure Compiler. Slow. */
    compress?: boolean;
    /** es5 lowers newer syntax with Closure Compiler, and esnext keeps it. Default: esnext. */
    target?: 'esnext' | 'es5';
    /** Keep the cache there. Default: .powerbuild-cache~. */
    cachePath?: string;
    /** Neither read nor write a cache file. */
    disableDiskCache?: boolean;
    /** Write nothing; list the files that would be bundled. */
    deps?: boolean;
    /** Write nothing; print the shortest chain of requires from an entry to FILE. */
    why?: string;
    /** With false, packages and core modules are left to the host's require. Default: on. */
    browserify?: boolean;
    /** Supply Node's globals and core modules to the code that uses them. Default: on. */
    node?: boolean;
    /** Let a require that resolves to nothing warn and give null. */
    ignoreMissing?: boolean;
    /** Replace each read of a free, possibly dotted, name with a literal. */
    defines?: Record<string, string | number | boolean | null>;
    /** Leave a package to the host: its require, an AMD dependency, or a global. */
    externals?: string[] | Record<string, string>;
    /** Replace a package or file with an empty object. */
    ignores?: string[];
    /** Use the npm packages in WebJars and mvnpm jars: a jar, a folder or a class path. */
    packages?: string[];
    /** Run a plain script before the entries. require(NAME) gives its GLOBAL. */
    includes?: (string | Include)[];
    /** Bundle these files too, without running them, for computed requires. */
    additionalDependencies?: string[];
    /** Another global for the same exports. */
    globalAliases?: string[];
    /** Name the AMD module. */
    amdId?: string;
    /** Name the AMD module as --export names the global, unless --amd-id is given. */
    amd?: boolean;
    /** Build pages, scripts and styles into DIR, split into chunks, for a web server. */
    site?: string;
    /** Where a site is served. With ./ it works under any path. Default: /. */
    base?: string;
    /** Copy the files of DIR into a site as they are. Default: public in the root. */
    public?: string;
    /** Write Vite's manifest of a site there, and put hashes in the entries' names. */
    manifest?: string;
    /** Read options and targets from a JSON file. */
    config?: string;
    /** Build only this target of the configuration. */
    only?: string | string[];
    /** Let three spaces separate dogescript statements. */
    trueDoge?: boolean;
    /** Name each compiled file, then sum up, on standard error. */
    verbose?: boolean;
    /** The entry that runs last and is exported. Default: the main of package.json. */
    main?: string;
    /** Files, folders or globs that are entries ahead of main. */
    src?: string[];
    /** The folder of src and main, and the default root of a directory build. */
    src_base?: string;
  }

  export interface Diagnostic {
    severity: 'error' | 'warning';
    /** Relative to the current folder. */
    file?: string;
    /** From 1, or 0 if it is about no one line. */
    line: number;
    column: number;
    text: string;
    /** As the command line prints it. */
    formatted: string;
  }

  /** Its message holds every error, each with its place and source line. */
  export interface BuildError extends Error {
    diagnostics: Diagnostic[];
  }
}

export = Powerbuild;
