/**
 * JSON text to and from raw values, its strict reading, and the JSON files that come with the product or that it keeps
 * in the user's folder.
 */
@NullMarked
package pl.tariffworkbench.io.json;

import org.jspecify.annotations.NullMarked;
