/**
 * The user interface. This package holds its start, and the one place where its parts are wired together.
 *
 * <ul>
 *   <li>The screens, each with its views and view-models side by side: {@code start}, {@code quote}, {@code whatif},
 *       {@code casetable}, {@code tariffs} with {@code formulas}, {@code compare} and {@code learn}.
 *   <li>Windows of their own: {@code importing}, {@code document}, {@code glossary} and {@code help}.
 *   <li>The frame round the screens: {@code shell}, with {@code screen} for what it asks of each, and {@code files} for
 *       the open case's file.
 *   <li>Views that screens share: {@code controls}, {@code form}, {@code grid}, {@code result}, {@code picture} and
 *       {@code repricing}.
 *   <li>What view-models stand on: {@code state}, {@code entry}, and {@code services}, which {@code desktop} implements.
 * </ul>
 */
@NullMarked
package pl.tariffworkbench.ui;

import org.jspecify.annotations.NullMarked;
