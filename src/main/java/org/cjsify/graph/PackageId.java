package org.cjsify.graph;

/**
 * An installed package.
 *
 * @param name what its {@code package.json} calls it, or else its folder's name
 * @param version its version, or empty
 * @param folder its folder's path from the root
 */
public record PackageId(String name, String version, String folder) {}
