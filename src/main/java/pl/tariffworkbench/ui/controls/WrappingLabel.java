package pl.tariffworkbench.ui.controls;

import javafx.scene.control.Label;

/**
 * A label that wraps, and remembers its height. When one text changes, JavaFX asks every label near it for its height
 * several times, and each answer would lay the text out anew.
 */
class WrappingLabel extends Label {

    private double measuredWidth = Double.NaN;
    private double measuredHeight;

    WrappingLabel(String text) {
        super(text);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
    }

    @Override
    protected double computePrefHeight(double width) {
        // JavaFX itself remembers the height at no particular width.
        if (width < 0) {
            return super.computePrefHeight(width);
        }
        if (width != measuredWidth) {
            measuredHeight = super.computePrefHeight(width);
            measuredWidth = width;
        }
        return measuredHeight;
    }

    /** Called whenever the text, the font or the padding changes. */
    @Override
    public void requestLayout() {
        measuredWidth = Double.NaN;
        super.requestLayout();
    }
}
