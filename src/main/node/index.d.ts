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

  /** The command line's long options, in camelCase. */
  export interface Options {
    /** They run in order, and the last is exported. */
    entryPoints?: string[];
    root?: string;
    /** The global that gets the last entry's exports, such as `App.Todos`. */
    export?: string;
    globalAliases?: string[];
    amdId?: string;
    /** Root-rooted files, packages or core modules, and what replaces each. */
    aliases?: Record<string, string | null | false>;
    /** By extension. */
    handlers?: Record<string, Handler>;
    /** Where the bundle is meant to go. It is not written; the map's paths start there. */
    output?: string;
    /** Links the code to this map file, or with `true` to `output` plus `.map`. */
    sourceMap?: string | boolean;
    map?: boolean;
    inlineSourceMap?: boolean;
    inlineSources?: boolean;
    npmSourceMaps?: boolean;
    sourceMappingUrlRoot?: string;
    minify?: boolean;
    compress?: boolean;
    target?: 'es5' | 'esnext';
    /** Whether Node's globals and core modules are supplied. On by default. */
    node?: boolean;
    ignoreMissing?: boolean;
    /** Free, possibly dotted, names, and the JavaScript literal that replaces each. */
    defines?: Record<string, string | number | boolean | null>;
    /** Packages left to the host, with the global that each falls back to. */
    externals?: string[] | Record<string, string>;
    ignores?: string[];
    includes?: (string | Include)[];
    additionalDependencies?: string[];
    trueDoge?: boolean;
    cachePath?: string;
    disableDiskCache?: boolean;
    /** Makes `code` the list of bundled files. */
    deps?: boolean;
    /** Makes `code` the chain of requires that leads to this file. */
    why?: string;
    config?: string;
    only?: string | string[];
    /** Names each compiled file on standard error. */
    verbose?: boolean;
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
