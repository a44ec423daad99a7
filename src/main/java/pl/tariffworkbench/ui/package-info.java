/**
 * The window. This package holds its start, and the one place where its parts are wired together.
 *
 * <ul>
 *   <li>The screens, each with its views and view-models side by side: {@code start}, {@code quote}, {@code whatif},
 *       {@code casetable}, {@code tariffs}, {@code compare} and {@code learn}.
 *   <li>Windows of their own: {@code importing} and {@code glossary}.
 *   <li>The frame round the screens: {@code shell}, with {@code files} for the open case's file.
 *   <li>What screens are built from: {@code controls}, {@code form} and {@code grid}.
 *   <li>What view-models stand on: {@code state}, and {@code services}, which {@code desktop} implements.
 * </ul>
 */
@NullMarked
package pl.tariffworkbench.ui;

import org.jspecify.annotations.NullMarked;
