package pl.tariffworkbench.io.pdf;

import java.util.Optional;

/**
 * Who sends the quotes.
 *
 * @param details address, tax number and contact, on any number of lines
 */
public record Seller(String name, String details, Optional<SellerLogo> logo) {
    public static final Seller NONE = new Seller("", "", Optional.empty());
}
