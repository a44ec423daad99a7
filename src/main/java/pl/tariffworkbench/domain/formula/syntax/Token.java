package pl.tariffworkbench.domain.formula.syntax;

/** One word or sign of a formula. The text of a number has a decimal point, and that of a sign its plain spelling. */
record Token(Type type, String text, TextSpan span) {

    enum Type {
        NUMBER,
        TEXT,
        NAME,
        SIGN,
        END
    }

    boolean isSign(String sign) {
        return type == Type.SIGN && text.equals(sign);
    }
}
