/**
 * Files in and out, each format in a package of its own.
 *
 * <ul>
 *   <li>Under every format: {@code file} and {@code json}.
 *   <li>The product's own formats: {@code cases}, {@code tariff}, {@code learn}, {@code examples}, {@code settings} and
 *       {@code recovery}.
 *   <li>Users' tables coming in: {@code table} reads the cells, {@code cells} gives them meaning, and {@code portfolio}
 *       and {@code series} make items of them.
 *   <li>Published tariffs coming in: {@code document}.
 *   <li>Results going out: {@code report}, {@code excel}, {@code memo} and {@code pdf}, with {@code offer} for what an
 *       offer says in any of them.
 * </ul>
 */
@NullMarked
package pl.tariffworkbench.io;

import org.jspecify.annotations.NullMarked;
